import { gzipSync } from 'node:zlib';
import { loadCities } from '../data/cities.ts';
import { record } from '../harness/record.ts';
import { megabytes, printNotes, printTable } from '../harness/report.ts';
import { flexSearch } from '../text/flexsearch.ts';
import type { Library } from '../text/library.ts';
import { lyra } from '../text/lyra.ts';
import { miniSearch } from '../text/minisearch.ts';
import { orama } from '../text/orama.ts';

const cities = await loadCities();

async function measure(library: Library) {
  const { index, rows } = await library.save(cities);
  const gzippedIndex = gzipSync(index).length;
  return {
    name: library.name,
    raw: Buffer.byteLength(index) + Buffer.byteLength(rows ?? ''),
    gzipped: gzippedIndex + (rows === undefined ? 0 : gzipSync(rows).length),
    indexAlone: rows === undefined ? '' : megabytes(gzippedIndex),
  };
}

const ours = await measure(lyra);
const sizes = [ours];
for (const library of [miniSearch, flexSearch, orama]) sizes.push(await measure(library));

printTable(`search-size: ${cities.length.toLocaleString('en')} cities, records and text index`, [
  ['', 'raw', 'gzipped', 'gzipped ÷ ours', 'gzipped, no records'],
  ...sizes.map(({ name, raw, gzipped, indexAlone }) => [
    name,
    megabytes(raw),
    megabytes(gzipped),
    `${(gzipped / ours.gzipped).toFixed(1)}×`,
    indexAlone,
  ]),
]);
printNotes(
  'These are the files that search-load loads and checks. Ours serves two facets and a range too.',
  'MiniSearch and FlexSearch have the records beside them as JSON; Orama holds them itself.',
);
record({
  work: 'size with text index, cities, gzipped',
  unit: 'MB',
  ours: ours.gzipped / 1e6,
  peer: { name: 'MiniSearch and the records', value: sizes[1]!.gzipped / 1e6 },
  target: { atMost: 2.5 },
});
