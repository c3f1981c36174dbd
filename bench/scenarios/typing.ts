import { LyraBundle } from '../../src/engine/index.ts';
import { loadCities } from '../data/cities.ts';
import { runSteps, type Run } from '../harness/race.ts';
import { recordRace } from '../harness/record-race.ts';
import { printNotes, printRace } from '../harness/report.ts';
import { flexSearch } from '../text/flexsearch.ts';
import type { Library, Page } from '../text/library.ts';
import { lyra } from '../text/lyra.ts';
import { miniSearch } from '../text/minisearch.ts';
import { orama } from '../text/orama.ts';
import { typedPrefixes } from '../text/queries.ts';
import { naiveScan } from '../text/scan.ts';
import { assertTotals, sameTotals, totalsOf } from '../text/totals.ts';
import { wordsOf } from '../text/words.ts';

const cities = await loadCities();
const WALKS = [
  {
    work: 'typing, cities, first walk',
    seed: 4,
    nameCount: 40,
    chart: 'Type a letter, 135k cities',
  },
  { work: 'typing, cities, second walk', seed: 14, nameCount: 20, chart: undefined },
];

for (const { work, seed, nameCount, chart } of WALKS) {
  const queries = typedPrefixes(cities, nameCount, seed);
  const type = (library: Library): Promise<Run<Page>> => {
    const setUp = async () => (await library.build(cities)).typed;
    return runSteps({ name: library.name, setUp }, queries);
  };

  const ours = await type(lyra);
  const flex = await type(flexSearch);
  const mini = await type(miniSearch);
  const oramas = await type(orama);

  const scan = naiveScan(cities);
  assertTotals(
    ours,
    queries.map((text) => scan.typed(text)),
    queries,
  );
  assertTotals(mini, totalsOf(ours), queries);
  assertTotals(oramas, totalsOf(ours), queries, (text) => wordsOf(text).length === 1);
  const bundle = LyraBundle.load((await lyra.save(cities)).index);
  const asPrefixes = (text: string): number =>
    bundle.query({ search: { text, prefix: true }, limit: 0 }).total;
  assertTotals(flex, queries.map(asPrefixes), queries);

  const size = `${queries.length} prefixes of ${nameCount} names`;
  printRace(`${work}: ${size}; the total and the 50 best`, ours, [flex, mini, oramas]);
  recordRace(work, ours, [flex, mini, oramas], {
    ratios: { FlexSearch: 1, MiniSearch: 20 },
    chart,
  });
  printNotes(
    `Orama cannot match several words as we do, so only one-word queries are checked; ${sameTotals(ours, oramas)}.`,
  );
}
printNotes(
  "All use our tokenizer, and set-up builds the index. Our totals are a naive scan's, and MiniSearch's are ours.",
  'FlexSearch takes every word as a prefix, not only the last. Its totals are ours with `prefix: true`.',
  'The second walk has other names and a fresh index, but code that has run before.',
);
