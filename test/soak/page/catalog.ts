/** Numbers from 0 to 1, the same for the same seed. */
export function createRandom(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (count) => Math.floor(next() * count);
  return { next, below, pick: (list) => list[below(list.length)] };
}

// No two begin alike and each name has two, so a search needs no typos and its matches all tie.
export const WORDS = ['amber', 'birch', 'cedar', 'dune'];

export const BUCKETS = [{ max: 10 }, { min: 10, max: 30 }, { min: 30 }];
export const SCOPES = [undefined, { equal: { shop: 'north' } }, { equal: { shop: 'south' } }];
export const PAGE_SIZE = 5;

export const config = {
  datasetId: 'catalog',
  equal: ['colour', 'tags', 'size', 'brand', 'sale', 'country', 'city', 'kind', 'shop'],
  ranges: ['price', 'weight'],
  search: ['name'],
};

function createRecords(edition) {
  const { next, below, pick } = createRandom(edition + 1);
  return Array.from({ length: 3000 + 500 * edition }, (_, index) => {
    const word = below(WORDS.length);
    const country = pick(['fr', 'it', 'pl']);
    return {
      id: `${edition}-${index}`,
      name: `${WORDS[word]} ${WORDS[(word + 1 + below(3)) % WORDS.length]}`,
      colour: pick(['red', 'red', 'green', 'blue', `only${edition}`, null]),
      tags: ['eco', 'new', 'gift'].filter(() => next() < 0.7),
      size: pick(['l', 'm', 's']),
      brand: `brand${Math.floor(next() ** 3 * 9)}`,
      sale: next() < 0.6,
      country,
      city: `${country}${below(2)}`,
      kind: pick(['tool', 'toy']),
      shop: index % 2 ? 'north' : 'south',
      // The first four give every scope the same track, from 0 to 100.
      price: index < 4 ? 100 * (index >> 1) : next() < 0.05 ? null : below(101),
      weight: below(41),
    };
  });
}

/** The records of two bundles that share no id, and differ in every count. */
export const EDITIONS = [createRecords(0), createRecords(1)];
