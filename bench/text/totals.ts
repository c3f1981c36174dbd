import type { Run } from '../harness/race.ts';
import { PAGE_SIZE, type Page } from './library.ts';

export const totalsOf = (run: Run<Page>): number[] => run.answers.map((page) => page.total);

/** Throws at the first checked query whose total is not the expected one, or whose page is short. */
export function assertTotals(
  run: Run<Page>,
  expected: readonly number[],
  queries: readonly string[],
  isChecked: (query: string) => boolean = () => true,
): void {
  for (const [step, query] of queries.entries()) {
    if (!isChecked(query)) continue;
    const { total, rows } = run.answers[step]!;
    if (total !== expected[step] || rows.length !== Math.min(total, PAGE_SIZE)) {
      const found = `${rows.length} rows of ${total} for ${JSON.stringify(query)}`;
      throw new Error(`${run.name} gives ${found}, where the total is ${expected[step]}`);
    }
  }
}

/** For a peer that cannot be given our matching: how often its total is ours all the same. */
export function sameTotals(ours: Run<Page>, peer: Run<Page>): string {
  const same = ours.answers.filter(({ total }, step) => total === peer.answers[step]!.total);
  return `${same.length} of ${ours.answers.length} totals are ours`;
}
