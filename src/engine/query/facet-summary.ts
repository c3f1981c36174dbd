import type { ManifestField } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  FacetSummaryValue,
} from '../../contract/summary.ts';
import { NULL_CODE, valueOfCode } from '../columns/dictionary.ts';
import { typedValueOfCode } from '../columns/typed-values.ts';
import { labelsOf } from './aliases.ts';
import { BestOf } from './best-of.ts';
import { containing } from './contains.ts';
import type { Engine } from './engine.ts';
import { measureGroups } from './measure.ts';
import { Options } from './options.ts';
import { findField, Problems } from './problems.ts';
import { summaryRows } from './summary-rows.ts';

const OWN_KEYS: readonly (keyof FacetSummaryOptions)[] = [
  'includeEmpty',
  'sortBy',
  'limit',
  'contains',
  'label',
  'includeNull',
];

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
  let listed = nonZeroCodes(options.flag('includeEmpty') ? counter.count(within) : counts);
  const contains = options.text('contains');
  if (contains) listed = listed.filter(containing(engine, field, contains));
  const limit = options.count('limit');
  const shown =
    options.choice('sortBy', ['value', 'count']) === 'count'
      ? largestFirst(listed, counts, limit ?? Infinity)
      : listed.slice(0, limit);

  const alias = labelField(engine, field, options);
  const measure = options.field('measure', engine.fields, 'ranges');
  const measuresOf = measure && measureGroups(engine, matches, measure, column);
  const values = shown.map((code): FacetSummaryValue => {
    const entry = {
      value: typedValueOfCode(column.dictionary, field.type, code),
      count: counts[code]!,
    };
    const label =
      alias && labelsOf(engine, alias.name, String(valueOfCode(column.dictionary, code)))[0];
    return alias || measuresOf
      ? { ...entry, ...(label !== undefined && { label }), ...measuresOf?.(code) }
      : entry;
  });
  return {
    field: name,
    values,
    ...(limit !== undefined && { valueCount: listed.length }),
    ...(options.flag('includeNull') && { nullCount: counts[NULL_CODE] }),
    ...problems.report(),
  };
}

function labelField(
  engine: Engine,
  field: ManifestField,
  options: Options,
): ManifestField | undefined {
  const alias = options.field('label', engine.fields, 'aliases');
  if (!alias || alias.aliasTarget === field.name) return alias;
  return options.skip('label', `an alias of ${quote(field.name)}`);
}

function largestFirst(codes: readonly number[], counts: Int32Array, limit: number): number[] {
  const best = new BestOf(Math.min(limit, codes.length));
  for (const code of codes) best.offer(code, counts[code]!);
  return [...best.take()];
}

function nonZeroCodes(counts: Int32Array): number[] {
  const codes: number[] = [];
  for (let code = 1; code < counts.length; code++) if (counts[code]! > 0) codes.push(code);
  return codes;
}
