import { createBundle, LyraBundle } from '../../src/engine/index.ts';
import { CITIES_CONFIG, type City } from '../data/cities.ts';
import { PAGE_SIZE, type CityIndex, type Library, type Page } from './library.ts';

async function save(cities: City[]): Promise<{ index: Uint8Array }> {
  return { index: (await createBundle(cities, CITIES_CONFIG)).serialize('binary') };
}

function load({ index }: { index: Uint8Array }): CityIndex {
  const bundle = LyraBundle.load<City>(index);
  function page(search: string | { text: string; fuzzy: number; prefix: false }): Page {
    const { total, items } = bundle.query({ search, limit: PAGE_SIZE });
    return { total, rows: items };
  }
  return { typed: page, misspelt: (text, fuzzy) => page({ text, fuzzy, prefix: false }) };
}

/** Searches a bundle loaded from its bytes, as an app does. */
export const lyra: Library<{ index: Uint8Array }> = {
  name: 'lyra-react',
  build: async (cities) => load(await save(cities)),
  save,
  load,
};
