import type { ManifestField } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import type {
  FacetSummary,
  FacetSummaryOptions,
  FacetSummaryValue,
} from '../../contract/summary.ts';
import { NULL_CODE, valueOfCode } from '../columns/dictionary.ts';
import { typedValueOfCode } from '../columns/typed-values.ts';
import { labelsOf } from '../query/aliases.ts';
import { BestOf } from '../query/best-of.ts';
import { findField } from '../query/find-field.ts';
import { containing } from './contains.ts';
import type { Engine } from '../query/engine.ts';
import { measureGroups } from './measure.ts';
import { Options } from '../query/options.ts';
import type { Problems } from '../query/problems.ts';
import { SUMMARY_KEYS, summaryRows } from './summary-rows.ts';

const KEYS: readonly (keyof FacetSummaryOptions)[] = [
  ...SUMMARY_KEYS,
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
  problems: Problems,
): FacetSummary {
  const field = findField(engine.fields, 'facets', name, 'getFacetSummary');
  if (typeof field === 'string') return { field: name, values: [], warnings: [field] };

  const options = new Options(given, problems);
  const { matches, within } = summaryRows(engine, name, given, KEYS, problems);
  const { column, counter } = engine.valueIndex(field);
  const counts = counter.count(matches);
  const contains = options.text('contains');
  const limit = options.count('limit');
  const isByCount = options.choice('sortBy', ['value', 'count']) === 'count';
  const { shown, valueCount } = chooseCodes(
    options.flag('includeEmpty') ? counter.count(within) : counts,
    contains ? containing(engine, field, contains) : undefined,
    isByCount ? counts : undefined,
    limit ?? Infinity,
  );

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
    ...(limit !== undefined && { valueCount }),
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

/** The codes that are `present` and wanted: how many, and the first by `rankBy` or else by value. */
function chooseCodes(
  present: Int32Array,
  isWanted: ((code: number) => boolean) | undefined,
  rankBy: Int32Array | undefined,
  limit: number,
): { shown: number[]; valueCount: number } {
  const best = rankBy && new BestOf(Math.min(limit, present.length));
  const first: number[] = [];
  let valueCount = 0;
  for (let code = 1; code < present.length; code++) {
    if (present[code] === 0 || isWanted?.(code) === false) continue;
    valueCount++;
    if (best) best.offer(code, rankBy[code]!);
    else if (valueCount <= limit) first.push(code);
  }
  return { shown: best ? [...best.take()] : first, valueCount };
}
