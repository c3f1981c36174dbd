import type { Plain } from '../../contract/plain.ts';
import type { FacetSummaryOptions } from '../../contract/summary.ts';
import { levelTicks, pathOf, withPath } from '../choices/facet-tree.ts';
import { resolveFacet } from '../fields.ts';
import type { RequestContext } from './context.ts';
import type { FacetRequest } from './facet.ts';
import { narrowed } from './filters.ts';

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
