import type { ManifestField } from '../../contract/manifest.ts';
import type { Measures, RangeSummary, RangeSummaryOptions } from '../../contract/summary.ts';
import { countBelow, countUpTo } from '../columns/vector.ts';
import { findField } from '../query/find-field.ts';
import { binEdges } from './bin-edges.ts';
import type { Engine } from '../query/engine.ts';
import { measureGroups, NO_MEASURES } from './measure.ts';
import { Options } from '../query/options.ts';
import type { Problems } from '../query/problems.ts';
import type { RowSet } from '../rows/row-set.ts';
import { SUMMARY_KEYS, summaryRows } from './summary-rows.ts';

const KEYS: readonly (keyof RangeSummaryOptions)[] = [...SUMMARY_KEYS, 'bins', 'scale'];
const NO_VALUES = { count: 0, ...NO_MEASURES };

export function summarizeRange(
  engine: Engine,
  name: string,
  given: RangeSummaryOptions,
  problems: Problems,
): RangeSummary {
  const field = findField(engine.fields, 'ranges', name, 'getRangeSummary');
  if (typeof field === 'string') {
    return { field: name, domain: null, ...NO_VALUES, bins: [], warnings: [field] };
  }

  const options = new Options(given, problems);
  const { matches, within } = summaryRows(engine, name, given, KEYS, problems);
  const values = engine.dataset.rangeColumn(field).dictionary.values.toArray();
  const { counter } = engine.rangeIndex(field);
  // Without the null code, a count stands at the same place as its value.
  const domain = extentOf(values, counter.count(within).subarray(1));
  const counts = counter.count(matches).subarray(1);
  const edges = binEdges(domain, field.type, options, problems);
  const places = edges.map((edge, i) =>
    (i === edges.length - 1 ? countUpTo : countBelow)(values, edge),
  );
  const measure = options.field('measure', engine.fields, 'ranges');
  const measuresOf = measure && measureBins(engine, matches, field, measure, places);
  return {
    field: name,
    domain,
    ...statisticsOf(values, counts),
    bins: edges.slice(1).map((to, bin) => ({
      from: edges[bin]!,
      to,
      count: sumBetween(counts, places[bin]!, places[bin + 1]!),
      ...measuresOf?.(bin),
    })),
    ...problems.report(),
  };
}

function extentOf(values: Float64Array, counts: Int32Array): RangeSummary['domain'] {
  let first = 0;
  let last = counts.length - 1;
  while (first <= last && counts[first] === 0) first++;
  while (last > first && counts[last] === 0) last--;
  return first > last ? null : { min: values[first]!, max: values[last]! };
}

function statisticsOf(values: Float64Array, counts: Int32Array): Measures & { count: number } {
  const extent = extentOf(values, counts);
  if (!extent) return NO_VALUES;
  let count = 0;
  let sum = 0;
  for (let i = 0; i < counts.length; i++) {
    count += counts[i]!;
    sum += counts[i]! * values[i]!;
  }
  return { count, sum, mean: sum / count, ...extent };
}

function sumBetween(counts: Int32Array, start: number, end: number): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += counts[i]!;
  return sum;
}

/** `places` are the bins' edges as places among the field's values. */
function measureBins(
  engine: Engine,
  matches: RowSet,
  field: ManifestField,
  measure: ManifestField,
  places: readonly number[],
): (bin: number) => Measures {
  const column = engine.dataset.rangeColumn(field);
  const outside = places.length;
  const groupOfCode = new Int32Array(column.dictionary.values.length + 1).fill(outside);
  places.slice(1).forEach((end, bin) => groupOfCode.fill(bin, places[bin]! + 1, end + 1));
  return measureGroups(engine, matches, measure, column, { groupCount: outside + 1, groupOfCode });
}
