import type { SummaryOptions } from '../../contract/summary.ts';
import { allOf, NOTHING } from '../filter/clause.ts';
import { FILTER_KEYS } from '../filter/compile-filter.ts';
import type { Engine } from '../query/engine.ts';
import { Options } from '../query/options.ts';
import type { Problems } from '../query/problems.ts';
import type { RowSet } from '../rows/row-set.ts';

/** The keys that both kinds of summary take. */
export const SUMMARY_KEYS = [...FILTER_KEYS, 'excludeOwnFilter', 'within', 'measure'] as const;

/** The rows that a summary counts, and the rows that stand for the whole bundle. */
export interface SummaryRows {
  matches: RowSet;
  within: RowSet;
}

export function summaryRows(
  engine: Engine,
  field: string,
  given: SummaryOptions,
  knownKeys: readonly string[],
  problems: Problems,
): SummaryRows {
  const { filters, universe } = engine;
  const options = new Options(given, problems);
  const givenScope = options.raw('within');
  const scope =
    givenScope === undefined
      ? undefined
      : filters.compile(givenScope, '"within"', FILTER_KEYS, problems).clause();
  const within = scope ? engine.evaluate(problems.isRefused ? NOTHING : scope) : universe.all;
  const clause = filters
    .compile(given, 'The options of a summary', knownKeys, problems)
    .clause(options.flag('excludeOwnFilter') ? field : undefined);
  if (problems.isRefused) return { matches: universe.none, within };
  return { matches: engine.evaluate(scope ? allOf([scope, clause]) : clause), within };
}
