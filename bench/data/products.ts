// Generated products, with the shapes of field that an index finds hardest.
import { seededRandom } from '../harness/random.ts';

export interface Product {
  id: number;
  /** Two words of lower-case letters; nearly all names differ. */
  name: string;
  /** One of 100,000. */
  seller: string;
  /** One of 20. */
  category: string;
  /** Up to five of 200. */
  tags: string[];
  /** No two are the same. */
  score: number;
}

export const PRODUCTS_CONFIG = {
  datasetId: 'products',
  equal: ['seller', 'category', 'tags'],
  ranges: ['score'],
  search: ['name'],
} as const;

export function generateProducts(length: number): Product[] {
  const random = seededRandom(8);
  const below = (limit: number): number => Math.floor(random.next() * limit);
  const letter = (): string => String.fromCharCode(97 + below(26));
  const words = Array.from({ length: 20_000 }, () =>
    Array.from({ length: 4 + below(5) }, letter).join(''),
  );
  const numbered = (prefix: string, count: number): string[] =>
    Array.from({ length: count }, (_, index) => `${prefix}${String(index).padStart(5, '0')}`);
  const sellers = numbered('s', 100_000);
  const categories = numbered('c', 20);
  const tags = numbered('t', 200);
  return Array.from({ length }, (_, id) => ({
    id,
    name: `${random.pick(words)} ${random.pick(words)}`,
    seller: sellers[id] ?? random.pick(sellers),
    category: random.pick(categories),
    tags: [...new Set(Array.from({ length: below(6) }, () => random.pick(tags)))],
    // The generator gives no number twice in 2³² draws.
    score: random.next() * 1000,
  }));
}
