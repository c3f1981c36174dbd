import { loadCities } from '../data/cities.ts';
import { runSteps, type Run } from '../harness/race.ts';
import { recordRace } from '../harness/record-race.ts';
import { printNotes, printRace } from '../harness/report.ts';
import { flexSearch } from '../text/flexsearch.ts';
import type { CityIndex, Library, Page } from '../text/library.ts';
import { lyra } from '../text/lyra.ts';
import { miniSearch } from '../text/minisearch.ts';
import { orama } from '../text/orama.ts';
import { misspeltWords } from '../text/queries.ts';
import { naiveScan } from '../text/scan.ts';
import { assertTotals, sameTotals, totalsOf } from '../text/totals.ts';

const cities = await loadCities();
const words = misspeltWords(cities, 30);

// Each index is built once, and serves both distances.
const indexes = new Map<Library, CityIndex>();

function correct(library: Library, edits: number): Promise<Run<Page>> {
  async function setUp() {
    const index = indexes.get(library) ?? (await library.build(cities, 'typos'));
    indexes.set(library, index);
    return (word: string) => index.misspelt(word, edits);
  }
  return runSteps({ name: library.name, setUp }, words);
}

const flex = await correct(flexSearch, 1);
for (const edits of [1, 2]) {
  const ours = await correct(lyra, edits);
  const mini = await correct(miniSearch, edits);
  const oramas = await correct(orama, edits);

  const scan = naiveScan(cities);
  assertTotals(
    ours,
    words.map((word) => scan.misspelt(word, edits)),
    words,
  );
  assertTotals(mini, totalsOf(ours), words);

  const size = `${cities.length.toLocaleString('en')} cities, ${words.length} words`;
  printRace(`misspelling, edit distance ${edits}: ${size}; the total and the 50 best`, ours, [
    mini,
    oramas,
    flex,
  ]);
  recordRace(`one misspelt word, cities, edit distance ${edits}`, ours, [mini, oramas], {
    ratios: { MiniSearch: 3 },
  });
  printNotes(
    "All use our tokenizer, and the first set-up builds the index. Our totals are a naive scan's, and MiniSearch's are ours.",
    `Orama is not checked: its \`tolerance\` cannot be made plain edit distance; ${sameTotals(ours, oramas)}.`,
    `FlexSearch is not checked: it has no edit distance, and \`tolerant\` indexes only swapped and missing letters; ${sameTotals(ours, flex)}.`,
  );
}
