import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { aliasesOf, findField, namesOf } from '../fields.ts';
import type { LyraState } from '../types.ts';
import { toFieldValue } from './field-values.ts';
import { choicesOf, withChoices, withoutField } from './lists.ts';
import { usableChoicesOf } from './usable.ts';

function own<T>(table: Record<string, T> | undefined, key: string): T | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The first label that an alias has for a value of its target. */
export function aliasLabel(
  manifest: LyraManifest | null,
  alias: string | undefined,
  value: Scalar,
): string | undefined {
  if (alias === undefined || value === null) return undefined;
  const labels = own(manifest?.lookups, alias)?.idToAliases;
  const target = findField(manifest, alias)?.aliasTarget;
  const isDate = target !== undefined && findField(manifest, target)?.type === 'date';
  // A table may spell a date as the records do, while a facet's value is milliseconds.
  const id = isDate
    ? Object.keys(labels ?? {}).find((key) => toFieldValue(key, 'date') === value)
    : String(value);
  return id === undefined ? undefined : own(labels, id)?.[0];
}

/** The state with the ticks and exclusions on a field's aliases restated as the field's own. */
export function resolveAliasChoices(
  state: LyraState,
  manifest: LyraManifest | null,
  field: string,
): LyraState {
  const type = findField(manifest, field)?.type;
  const typed = (values: Scalar[]) => values.map((value) => toFieldValue(value, type));
  const ticks = typed(usableChoicesOf(state, manifest, 'equal', field));
  const excluded = typed(choicesOf(state, 'notEqual', field));
  let required = ticks.length > 0 ? ticks : undefined;
  let next = state;

  for (const alias of aliasesOf(manifest, field)) {
    const ids = own(manifest?.lookups, alias)?.aliasToIds;
    const resolve = (labels: Scalar[]) =>
      typed(
        labels.flatMap((label): Scalar[] =>
          label === null ? [null] : (own(ids, String(label)) ?? []),
        ),
      );
    const ticked = choicesOf(state, 'equal', alias);
    if (ticked.length > 0) {
      // An alias and its target are ANDed.
      const values = resolve(ticked);
      required = required?.filter((value) => values.includes(value)) ?? values;
    }
    excluded.push(...resolve(choicesOf(state, 'notEqual', alias)));
    next = withoutField(next, alias, ['equal', 'notEqual']);
  }
  next = withChoices(next, 'equal', field, required ?? []);
  return withChoices(next, 'notEqual', field, excluded);
}

/** The state with nothing chosen on a field, under its own name or an alias. */
export function withFieldCleared(
  state: LyraState,
  manifest: LyraManifest | null,
  name: string,
): LyraState {
  return namesOf(manifest, name).reduce((next, field) => withoutField(next, field), state);
}
