import type { SummaryOptions } from '../../contract/summary.ts';
import { FilterCompiler } from './compile-filter.ts';
import type { Engine } from './engine.ts';
import { Options } from './options.ts';
import type { Problems } from './problems.ts';
import type { RowSet } from './row-set.ts';

/** The rows that a summary counts, and the rows that stand for the whole bundle. */
export interface SummaryRows {
  matches: RowSet;
  within: RowSet;
}

export function summaryRows(
  engine: Engine,
  field: string,
  given: SummaryOptions,
  ownKeys: readonly string[],
  problems: Problems,
): SummaryRows {
  const options = new Options(given, problems);
  const compiler = new FilterCompiler(engine, problems);
  const scope = compiler.conditions(options.raw('within') ?? {}, '"within"');
  const within = compiler.conjoin(scope);
  const keys = ['excludeOwnFilter', 'within', 'measure', ...ownKeys];
  const excludesOwn = options.flag('excludeOwnFilter');
  const conditions = compiler
    .conditions(given, 'The options of a summary', keys)
    .filter(({ owner }) => !(excludesOwn && owner === field));
  return {
    matches: engine.evaluate(compiler.conjoin([...scope, ...conditions])),
    within: engine.evaluate(within),
  };
}
