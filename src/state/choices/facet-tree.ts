import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { resolveFacet } from '../fields.ts';
import type { LyraState } from '../types.ts';
import { resolveAliasChoices } from './aliases.ts';
import { facetChoices, withFacetChoices } from './facet.ts';

/** The values that are ticked on each level. */
export function levelTicks(
  state: LyraState,
  manifest: LyraManifest | null,
  levels: readonly string[],
): Scalar[][] {
  return levels.map(
    (name) => facetChoices(state, manifest, resolveFacet(manifest, name).field).selected,
  );
}

/** The open branch: the ticks from the top down, for as long as each level has exactly one. */
export function pathOf(ticks: readonly Scalar[][]): Scalar[] {
  const end = ticks.findIndex((values) => values.length !== 1);
  return ticks.slice(0, end < 0 ? undefined : end).flat();
}

/** The state with this branch ticked, and nothing else on any level. Exclusions stay. */
export function withPath(
  state: LyraState,
  manifest: LyraManifest | null,
  levels: readonly string[],
  path: readonly Scalar[],
): LyraState {
  return levels.reduce((next, name, depth) => {
    const { field } = resolveFacet(manifest, name);
    const { excluded } = facetChoices(next, manifest, field);
    const choices = { selected: path.slice(depth, depth + 1), excluded };
    return withFacetChoices(resolveAliasChoices(next, manifest, field), field, 'any', choices);
  }, state);
}
