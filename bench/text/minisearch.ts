import MiniSearch, { type Options, type SearchOptions } from 'minisearch';
import type { City } from '../data/cities.ts';
import { PAGE_SIZE, type CityIndex, type JsonFiles, type Library, type Page } from './library.ts';
import { wordsOf } from './words.ts';

// No `storeFields`: MiniSearch would copy them into every match, and only a page is needed.
const OPTIONS: Options<City> = { fields: ['name'], tokenize: wordsOf, processTerm: (word) => word };
const AS_TYPED: SearchOptions = {
  combineWith: 'AND',
  prefix: (_word, position, words) => position === words.length - 1,
};

function indexOf(cities: City[]): MiniSearch<City> {
  const index = new MiniSearch(OPTIONS);
  index.addAll(cities);
  return index;
}

function searcher(index: MiniSearch<City>, cities: City[]): CityIndex {
  function page(text: string, options: SearchOptions): Page {
    const hits = index.search(text, options);
    return {
      total: hits.length,
      rows: hits.slice(0, PAGE_SIZE).map(({ id }) => cities[id as number]),
    };
  }
  return {
    typed: (text) => page(text, AS_TYPED),
    misspelt: (word, fuzzy) => page(word, { fuzzy }),
  };
}

export const miniSearch: Library<JsonFiles> = {
  name: 'MiniSearch',
  build: (cities) => searcher(indexOf(cities), cities),
  save: (cities) => ({ index: JSON.stringify(indexOf(cities)), rows: JSON.stringify(cities) }),
  load: ({ index, rows }) =>
    searcher(MiniSearch.loadJSON(index, OPTIONS), JSON.parse(rows) as City[]),
};
