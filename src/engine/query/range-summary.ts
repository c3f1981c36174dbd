import { LIMITS } from '../../contract/limits.ts';
import type { RangeBin, RangeSummary, RangeSummaryOptions } from '../../contract/summary.ts';
import { countBelow, countUpTo } from '../columns/vector.ts';
import { equalEdges } from './bin-edges.ts';
import type { Engine } from './engine.ts';
import { Options } from './options.ts';
import { findField, Problems } from './problems.ts';
import { summaryRows } from './summary-rows.ts';

const OWN_KEYS: readonly (keyof RangeSummaryOptions)[] = ['bins', 'scale'];
const DEFAULT_BINS = 30;
const NO_VALUES = { count: 0, min: null, max: null, sum: null, mean: null };

export function summarizeRange(
  engine: Engine,
  name: string,
  given: RangeSummaryOptions,
): RangeSummary {
  const problems = new Problems();
  const field = findField(engine.fields, 'ranges', name, 'getRangeSummary');
  if (typeof field === 'string') {
    return { field: name, domain: null, ...NO_VALUES, bins: [], warnings: [field] };
  }

  const { matches, within } = summaryRows(engine, name, given, OWN_KEYS, problems);
  const values = engine.dataset.rangeColumn(field).dictionary.values.toArray();
  const { counter } = engine.rangeIndex(field);
  // Without the null code, a count stands at the same place as its value.
  const domain = extentOf(values, counter.count(within).subarray(1));
  const counts = counter.count(matches).subarray(1);
  const edges = edgesOf(domain, new Options(given, problems), problems);
  return {
    field: name,
    domain,
    ...statisticsOf(values, counts),
    bins: foldBins(values, counts, edges),
    ...problems.report(),
  };
}

function edgesOf(domain: RangeSummary['domain'], options: Options, problems: Problems): number[] {
  const bins = options.count('bins') ?? DEFAULT_BINS;
  const scale = options.choice('scale', ['linear', 'log']) ?? 'linear';
  if (bins > LIMITS.histogramBins) {
    problems.warn(`A histogram has at most ${LIMITS.histogramBins} bins. Ask for fewer.`);
    return [];
  }
  return domain && bins > 0 ? equalEdges(domain.min, domain.max, bins, scale) : [];
}

function extentOf(values: Float64Array, counts: Int32Array): RangeSummary['domain'] {
  let first = 0;
  let last = counts.length - 1;
  while (first <= last && counts[first] === 0) first++;
  while (last > first && counts[last] === 0) last--;
  return first > last ? null : { min: values[first]!, max: values[last]! };
}

function statisticsOf(
  values: Float64Array,
  counts: Int32Array,
): Pick<RangeSummary, keyof typeof NO_VALUES> {
  const extent = extentOf(values, counts);
  if (!extent) return NO_VALUES;
  let count = 0;
  let sum = 0;
  for (let i = 0; i < counts.length; i++) {
    count += counts[i]!;
    sum += counts[i]! * values[i]!;
  }
  return { count, ...extent, sum, mean: sum / count };
}

function foldBins(values: Float64Array, counts: Int32Array, edges: readonly number[]): RangeBin[] {
  return edges.slice(1).map((to, bin) => {
    const from = edges[bin]!;
    const end = (bin === edges.length - 2 ? countUpTo : countBelow)(values, to);
    let count = 0;
    for (let i = countBelow(values, from); i < end; i++) count += counts[i]!;
    return { from, to, count };
  });
}
