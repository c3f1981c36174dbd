import type { Scalar } from '../contract/filter.ts';
import type { LyraManifest } from '../contract/manifest.ts';
import type { Plain } from '../contract/plain.ts';
import type { FacetSummaryOptions } from '../contract/summary.ts';
import { resolveAliasChoices } from './aliases.ts';
import { facetChoices, resolveFacet, withFacetChoices, type FacetRequest } from './facet.ts';
import { narrowed, type RequestContext } from './requests.ts';
import type { LyraState } from './types.ts';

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

/** Two requests for each open level: its values, then its ticked ones, which may be past `limit`. */
export function treeRequests(
  { choices, manifest, scope }: RequestContext,
  levels: readonly string[],
  listing: Pick<FacetSummaryOptions, 'limit' | 'sortBy'>,
): FacetRequest[] {
  const ticks = levelTicks(choices, manifest, levels);
  const path = pathOf(ticks);
  return levels.slice(0, path.length + 1).flatMap((name, depth) => {
    const { field, alias } = resolveFacet(manifest, name);
    const under: Plain<FacetSummaryOptions> = {
      ...withPath(choices, manifest, levels, path.slice(0, depth)),
      ...(scope && { within: scope }),
      label: alias,
    };
    const includeNull = ticks[depth]!.includes(null) || undefined;
    return [
      { ...under, ...listing, includeNull },
      narrowed(under, { equal: { [field]: ticks[depth]! } }),
    ].map((options) => ({ method: 'getFacetSummary' as const, field, options }));
  });
}
