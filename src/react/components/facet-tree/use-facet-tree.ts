import { useCallback, useMemo, useState } from 'react';
import type { Scalar } from '../../../contract/filter.ts';
import type { LyraManifest } from '../../../contract/manifest.ts';
import type { FacetSummary } from '../../../contract/summary.ts';
import { derived } from '../../../state/by-value.ts';
import { levelTicks, pathOf, withPath } from '../../../state/choices/facet-tree.ts';
import type { RequestContext } from '../../../state/requests/context.ts';
import { treeRequests } from '../../../state/requests/facet-tree.ts';
import { listFacetValues } from '../../../state/requests/facet.ts';
import { NONE, useAnswers, type Answered, type AnswerStatus } from '../../answers/use-answers.ts';
import type { Display } from '../../display/display.ts';
import { facetValueText } from '../../display/facet-values.ts';
import { useDisplay, useStore } from '../../provider/context.ts';
import { useByValue } from '../../provider/use-by-value.ts';

/** A place in a tree. */
export interface FacetTreeCrumb {
  /** Its value and those above it, from the top. Empty for the whole tree. */
  path: Scalar[];
  /** Its text. */
  label: string;
}

/** One value of a tree, ready to show. */
export interface FacetTreeNode extends FacetTreeCrumb {
  /** In the type of its level's field. */
  value: Scalar;
  /** The total that ticking it gives. */
  count: number;
  /** It is ticked, as is every value above it. */
  selected: boolean;
  /** The values of the next level. Empty unless it is on the open branch. */
  children: FacetTreeNode[];
}

export interface FacetTreeAnswer extends AnswerStatus {
  /** The values of the top level. Empty before the first answer. */
  values: FacetTreeNode[];
  /** The whole tree, then each value of the open branch. */
  crumbs: FacetTreeCrumb[];
  /** Some level has a tick. */
  isActive: boolean;
  /** How many values the longest open level has without `limit`. */
  valueCount: number;
  /** Some open level has values that are not listed. */
  hasMore: boolean;
  /** Ticks this branch, given from the top, and nothing else. */
  select: (path: readonly Scalar[]) => void;
  /** Removes the ticks of every level. */
  clear: () => void;
}

type Levels = readonly string[];

function toCrumbs(
  levels: Levels,
  ticks: Scalar[][],
  manifest: LyraManifest | null,
  display: Display,
): FacetTreeCrumb[] {
  const path = pathOf(ticks);
  const crumbs = path.map((value, depth) => ({
    path: path.slice(0, depth + 1),
    label: facetValueText(levels[depth]!, value, manifest, display),
  }));
  return [{ path: [], label: display.messages.allValues }, ...crumbs];
}

/** The ticks follow the state at once. The branches wait for the answer, which has the counts. */
function toTree(
  levels: Levels,
  answers: readonly FacetSummary[],
  context: RequestContext | null,
  ticks: Scalar[][],
  display: Display,
): Pick<FacetTreeAnswer, 'values' | 'valueCount' | 'hasMore'> {
  const tree = { values: NONE, valueCount: 0, hasMore: false };
  if (!context) return tree;
  const { choices, manifest } = context;
  const counted = levelTicks(choices, manifest, levels);
  const open = pathOf(counted);

  function nodesAt(depth: number): FacetTreeNode[] {
    const summaries = answers.slice(2 * depth, 2 * depth + 2);
    if (!summaries[0]) return [];
    const listed = listFacetValues([], summaries, { selected: counted[depth]!, excluded: [] });
    const { valueCount = 0 } = summaries[0];
    tree.valueCount = Math.max(tree.valueCount, valueCount);
    tree.hasMore ||=
      valueCount > listed.filter(({ value, count }) => value !== null && count > 0).length;
    return listed.map(({ value, count }) => {
      const path = [...open.slice(0, depth), value];
      return {
        value,
        path,
        label: facetValueText(levels[depth]!, value, manifest, display),
        count,
        selected: path.every((step, level) => ticks[level]!.includes(step)),
        children: value === open[depth] ? nodesAt(depth + 1) : [],
      };
    });
  }
  const values = nodesAt(0);
  return { ...tree, values };
}

/** A hierarchy with one facet for each level, of which one branch is open. */
export function useFacetTree(
  fields: Levels,
  sortBy: 'value' | 'count',
  limit: number,
): Answered<FacetTreeAnswer> {
  const levels = useByValue(fields);
  const store = useStore();
  const display = useDisplay();
  const plan = useCallback(
    (context: RequestContext) => treeRequests(context, levels, { sortBy, limit }),
    [levels, sortBy, limit],
  );
  const actions = useMemo(() => {
    const select = (path: readonly Scalar[]) =>
      store.setState((state) => withPath(state, store.snapshot.manifest, levels, path));
    return { select, clear: () => select([]) };
  }, [store, levels]);
  const [derive] = useState(() => ({
    ticks: derived(levelTicks),
    crumbs: derived(toCrumbs),
    tree: derived(toTree),
  }));

  return useAnswers(
    plan,
    ({ answers, context }, { state, manifest }) => {
      const ticks = derive.ticks(state, manifest, levels);
      return {
        ...derive.tree(levels, answers, context, ticks, display),
        crumbs: derive.crumbs(levels, ticks, manifest, display),
        isActive: ticks.some((values) => values.length > 0),
        ...actions,
      };
    },
    JSON.stringify(levels),
  );
}
