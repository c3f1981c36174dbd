import type { LyraManifest } from '../../contract/manifest.ts';
import type { SortKey } from '../../contract/query.ts';
import { findField } from '../fields.ts';
import type { LyraState } from '../types.ts';
import { choicesOf, OPERATORS, withChoices, type Operator } from './lists.ts';
import { searchOf } from './search.ts';

function canApply(manifest: LyraManifest, operator: Operator, field: string): boolean {
  if (operator === 'ranges') return manifest.capabilities.ranges.includes(field);
  const kind = findField(manifest, field)?.kind;
  return kind !== undefined && (operator === 'notEqual' || kind !== 'meta');
}

/** The state's filters, less those that the bundle cannot apply. With no manifest, all of them. */
export function usableChoices(state: LyraState, manifest: LyraManifest | null): LyraState {
  let usable: LyraState = {};
  for (const operator of OPERATORS) {
    for (const field of Object.keys(state[operator] ?? {})) {
      if (manifest && !canApply(manifest, operator, field)) continue;
      usable = withChoices(usable, operator, field, choicesOf(state, operator, field));
    }
  }
  const search = searchOf(state);
  return search.trim() && (!manifest || manifest.search) ? { ...usable, search } : usable;
}

/** The state's sort, less the fields that the bundle lacks. */
export function usableSort(state: LyraState, manifest: LyraManifest): SortKey[] | undefined {
  const sort = [state.sort ?? []].flat().filter((key) => findField(manifest, key?.field));
  return sort.length > 0 ? sort : undefined;
}
