import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { findField } from '../fields.ts';
import type { LyraState } from '../types.ts';
import { resolveAliasChoices } from './aliases.ts';
import { toFieldValue } from './field-values.ts';
import { withChoices, type ValueOperator } from './lists.ts';
import { usableChoicesOf } from './usable.ts';

/** How ticked values combine: a record needs `any` of them or `all`, or only `one` can be ticked. */
export type FacetMode = 'any' | 'all' | 'one';

/** What is chosen on one facet, in the type of its values. */
export interface FacetChoices {
  selected: Scalar[];
  excluded: Scalar[];
}

/** What is chosen on a facet, directly or through its aliases. */
export function facetChoices(
  state: LyraState,
  manifest: LyraManifest | null,
  field: string,
): FacetChoices {
  const type = findField(manifest, field)?.type;
  const resolved = resolveAliasChoices(state, manifest, field);
  const read = (...operators: ValueOperator[]) => {
    const values = operators.flatMap((operator) =>
      usableChoicesOf(resolved, manifest, operator, field),
    );
    return [...new Set(values.map((value) => toFieldValue(value, type)))];
  };
  return { selected: read('equal', 'containsAll'), excluded: read('notEqual') };
}

/** The state with exactly these choices on a facet. */
export function withFacetChoices(
  state: LyraState,
  field: string,
  mode: FacetMode,
  { selected, excluded }: FacetChoices,
): LyraState {
  // No record has both a value and none, so under `all` the later tick replaces the other kind.
  const isAlone = mode === 'one' || (mode === 'all' && selected.at(-1) === null);
  const needsAll = mode === 'all' && !isAlone;
  let next = withChoices(state, 'equal', field, needsAll ? [] : selected.slice(isAlone ? -1 : 0));
  next = withChoices(
    next,
    'containsAll',
    field,
    needsAll ? selected.filter((value) => value !== null) : [],
  );
  return withChoices(next, 'notEqual', field, excluded);
}
