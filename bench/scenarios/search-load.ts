import { loadCities } from '../data/cities.ts';
import { runSteps, type Run } from '../harness/race.ts';
import { record } from '../harness/record.ts';
import { printNotes, printRace } from '../harness/report.ts';
import { flexSearch } from '../text/flexsearch.ts';
import type { Library, Page } from '../text/library.ts';
import { lyra } from '../text/lyra.ts';
import { miniSearch } from '../text/minisearch.ts';
import { orama } from '../text/orama.ts';
import { wholeWords } from '../text/queries.ts';
import { naiveScan } from '../text/scan.ts';
import { assertTotals, totalsOf } from '../text/totals.ts';

const cities = await loadCities();
const words = wholeWords(cities, 2);

function loadAndSearch(library: Library): Promise<Run<Page>> {
  async function setUp() {
    const files = await library.save(cities);
    return (word: string) => library.load(files).typed(word);
  }
  return runSteps({ name: library.name, setUp }, words);
}

const ours = await loadAndSearch(lyra);
const scan = naiveScan(cities);
assertTotals(
  ours,
  words.map((word) => scan.typed(word)),
  words,
);

const peers: Run<Page>[] = [];
for (const library of [miniSearch, flexSearch, orama]) {
  const peer = await loadAndSearch(library);
  assertTotals(peer, totalsOf(ours), words);
  peers.push(peer);
}

const size = `${cities.length.toLocaleString('en')} cities, ${words.length} loads`;
printRace(`search-load: ${size}, each with a first search; all totals agree`, ours, peers);
printNotes(
  'Set-up builds and saves. Each load starts from the saved index and records, already in memory.',
  'An app loads once, so "first" is nearest to what it meets.',
);
for (const { name, times } of peers) {
  record({
    work: 'load and first search, cities',
    chart: 'Load 135k cities and search once',
    unit: 'ms',
    ours: ours.times[0]!,
    peer: { name, value: times[0]! },
    ...(name === miniSearch.name && { target: { ratio: 100 } }),
  });
}
