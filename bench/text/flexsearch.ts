import { Index } from 'flexsearch';
import type { City } from '../data/cities.ts';
import { PAGE_SIZE, type CityIndex, type JsonFiles, type Library, type Page } from './library.ts';
import { wordsOf } from './words.ts';

// FlexSearch decides how words match when it indexes them, not when it searches.
const emptyIndex = (purpose?: 'typos'): Index =>
  new Index({ tokenize: purpose === 'typos' ? 'tolerant' : 'forward', encode: wordsOf });

function indexOf(cities: City[], purpose?: 'typos'): Index {
  const index = emptyIndex(purpose);
  for (const { id, name } of cities) index.add(id, name);
  return index;
}

function searcher(index: Index, cities: City[]): CityIndex {
  function page(text: string): Page {
    // It gives no total, so it is asked for every match.
    const ids = index.search(text, { limit: cities.length });
    return { total: ids.length, rows: ids.slice(0, PAGE_SIZE).map((id) => cities[id as number]) };
  }
  return { typed: page, misspelt: page };
}

export const flexSearch: Library<JsonFiles> = {
  name: 'FlexSearch',
  build: (cities, purpose) => searcher(indexOf(cities, purpose), cities),
  save(cities) {
    // Each part is JSON with no line break, so lines spare it a second round of escaping.
    const lines: string[] = [];
    indexOf(cities).export((key, part) => void lines.push(key, part));
    return { index: lines.join('\n'), rows: JSON.stringify(cities) };
  },
  load(files) {
    const index = emptyIndex();
    const lines = files.index.split('\n');
    for (let line = 0; line < lines.length; line += 2) index.import(lines[line]!, lines[line + 1]!);
    return searcher(index, JSON.parse(files.rows) as City[]);
  },
};
