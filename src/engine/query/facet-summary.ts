import type { FacetSummary, FacetSummaryOptions } from '../../contract/summary.ts';
import { typedValueOfCode } from '../columns/typed-values.ts';
import type { Engine } from './engine.ts';
import { Options } from './options.ts';
import { findField, Problems } from './problems.ts';
import { summaryRows } from './summary-rows.ts';
import { largestFirst } from './top-counts.ts';

const OWN_KEYS: readonly (keyof FacetSummaryOptions)[] = ['includeEmpty', 'sortBy', 'limit'];

export function summarizeFacet(
  engine: Engine,
  name: string,
  given: FacetSummaryOptions,
): FacetSummary {
  const problems = new Problems();
  const field = findField(engine.fields, 'facets', name, 'getFacetSummary');
  if (typeof field === 'string') return { field: name, values: [], warnings: [field] };

  const options = new Options(given, problems);
  const { matches, within } = summaryRows(engine, name, given, OWN_KEYS, problems);
  const { column, counter } = engine.valueIndex(field);
  const counts = counter.count(matches);
  const listed = nonZeroCodes(options.flag('includeEmpty') ? counter.count(within) : counts);
  const limit = options.count('limit');
  const shown =
    options.choice('sortBy', ['value', 'count']) === 'count'
      ? largestFirst(listed, counts, limit ?? Infinity)
      : listed.slice(0, limit);
  return {
    field: name,
    values: shown.map((code) => ({
      value: typedValueOfCode(column.dictionary, field.type, code),
      count: counts[code]!,
    })),
    ...(limit !== undefined && { valueCount: listed.length }),
    ...problems.report(),
  };
}

function nonZeroCodes(counts: Int32Array): number[] {
  const codes: number[] = [];
  for (let code = 1; code < counts.length; code++) if (counts[code]! > 0) codes.push(code);
  return codes;
}
