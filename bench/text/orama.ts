import {
  create,
  insert,
  load,
  save,
  search,
  type AnyOrama,
  type RawData,
  type Results,
} from '@orama/orama';
import type { City } from '../data/cities.ts';
import { PAGE_SIZE, type CityIndex, type Library, type Page } from './library.ts';
import { wordsOf } from './words.ts';

function emptyDatabase(): AnyOrama {
  return create({
    schema: { name: 'string' },
    sort: { enabled: false },
    components: {
      tokenizer: {
        language: 'english',
        normalizationCache: new Map(),
        // Orama's own tokenizer drops repeated words too.
        tokenize: (text: string) => [...new Set(wordsOf(text))],
      },
    },
  });
}

function databaseOf(cities: City[]): AnyOrama {
  const database = emptyDatabase();
  // Without async hooks, Orama inserts and searches synchronously.
  for (const city of cities) void insert(database, { ...city, id: String(city.id) });
  return database;
}

function searcher(database: AnyOrama): CityIndex {
  function page(term: string, tolerance: number): Page {
    const options = { term, tolerance, threshold: 0, limit: PAGE_SIZE };
    const { count, hits } = search(database, options) as Results<unknown>;
    return { total: count, rows: hits.map((hit) => hit.document) };
  }
  return { typed: (text) => page(text, 0), misspelt: page };
}

export const orama: Library<{ index: string }> = {
  name: 'Orama',
  build: (cities) => searcher(databaseOf(cities)),
  save: (cities) => ({ index: JSON.stringify(save(databaseOf(cities))) }),
  load({ index }) {
    const database = emptyDatabase();
    load(database, JSON.parse(index) as RawData);
    return searcher(database);
  },
};
