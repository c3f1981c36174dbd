import type { LyraBundle, LyraQuery } from '../../src/engine/index.ts';
import { binOf } from '../dashboard/bins.ts';
import { BIN_COUNT, PAGE_SIZE } from '../dashboard/frame.ts';
import type { Product } from '../data/products.ts';
import { tally } from '../harness/tally.ts';

/** One kind of work, done by us and by a plain loop. Each step asks for something else. */
export interface Cliff {
  name: string;
  ours(bundle: LyraBundle<Product>, step: number): unknown;
  loop(products: Product[], step: number): unknown;
}

const category = (step: number): string => `c${String(step).padStart(5, '0')}`;
const tags = (step: number): string[] =>
  [step, step + 50, step + 100].map((tag) => `t${String(tag).padStart(5, '0')}`);
const letter = (step: number): string => String.fromCharCode(97 + step);
const scores = (step: number) => ({ min: 100.5 + 13 * step, max: 900.5 - 7 * step });
const deepOffset = (step: number): number => 800_000 + 1000 * step;

// Leaving one category out keeps 95% of the rows, which is the costly end.
const allBut = (step: number) => ({ notEqual: { category: category(step) } });
const rowsBut = (products: Product[], step: number): Product[] => {
  const left = category(step);
  return products.filter((product) => product.category !== left);
};

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function page(bundle: LyraBundle<Product>, query: LyraQuery) {
  const { total, items } = bundle.query({ ...query, limit: PAGE_SIZE });
  return { total, items };
}

function pageOf(rows: Product[], offset = 0) {
  return { total: rows.length, items: rows.slice(offset, offset + PAGE_SIZE) };
}

const countsOf = ({ values }: ReturnType<LyraBundle['getFacetSummary']>) =>
  new Map(values.map(({ value, count }) => [value, count]));

function histogramOf(rows: Product[], products: Product[]): number[] {
  const min = products.reduce((least, { score }) => Math.min(least, score), Infinity);
  const max = products.reduce((most, { score }) => Math.max(most, score), -Infinity);
  const edges = Array.from(
    { length: BIN_COUNT + 1 },
    (_, at) => min + ((max - min) * at) / BIN_COUNT,
  );
  const bins = Array.from({ length: BIN_COUNT }, () => 0);
  for (const { score } of rows) bins[binOf(edges, score)]!++;
  return bins;
}

export const CLIFFS: Cliff[] = [
  {
    name: 'the top 50 of a facet with 100,000 values',
    ours(bundle, step) {
      const options = { ...allBut(step), sortBy: 'count', limit: PAGE_SIZE } as const;
      return [...countsOf(bundle.getFacetSummary('seller', options))];
    },
    loop: (products, step) =>
      [...tally(rowsBut(products, step), (row) => row.seller)]
        .sort((a, b) => b[1] - a[1] || byText(a[0], b[0]))
        .slice(0, PAGE_SIZE),
  },
  {
    name: 'filter and count an array facet',
    ours(bundle, step) {
      const filter = { ...allBut(step), equal: { tags: tags(step) } };
      const summary = bundle.getFacetSummary('tags', { ...filter, excludeOwnFilter: true });
      return { ...page(bundle, filter), counts: countsOf(summary) };
    },
    loop(products, step) {
      const [rows, ticked] = [rowsBut(products, step), tags(step)];
      const matches = rows.filter((row) => row.tags.some((tag) => ticked.includes(tag)));
      return { ...pageOf(matches), counts: tally(rows, (row) => row.tags) };
    },
  },
  {
    name: 'filter and bin a range of distinct floats',
    ours(bundle, step) {
      const filter = { ...allBut(step), ranges: { score: scores(step) } };
      const options = { ...filter, excludeOwnFilter: true, bins: BIN_COUNT };
      const { bins } = bundle.getRangeSummary('score', options);
      return { ...page(bundle, filter), bins: bins.map((bin) => bin.count) };
    },
    loop(products, step) {
      const [rows, { min, max }] = [rowsBut(products, step), scores(step)];
      const matches = rows.filter(({ score }) => score >= min && score <= max);
      return { ...pageOf(matches), bins: histogramOf(rows, products) };
    },
  },
  {
    name: 'sort by a string',
    ours: (bundle, step) => page(bundle, { ...allBut(step), sort: [{ field: 'name' }] }),
    loop: (products, step) =>
      pageOf(rowsBut(products, step).sort((a, b) => byText(a.name, b.name))),
  },
  {
    name: 'a page 800,000 rows down',
    ours: (bundle, step) => page(bundle, { ...allBut(step), offset: deepOffset(step) }),
    loop: (products, step) => pageOf(rowsBut(products, step), deepOffset(step)),
  },
  {
    name: 'a page 800,000 rows down, sorted by a float',
    ours: (bundle, step) =>
      page(bundle, { ...allBut(step), sort: [{ field: 'score' }], offset: deepOffset(step) }),
    loop: (products, step) =>
      pageOf(
        rowsBut(products, step).sort((a, b) => a.score - b.score),
        deepOffset(step),
      ),
  },
  {
    name: 'a one-letter search with facet counts',
    ours(bundle, step) {
      const filter = { search: letter(step) };
      const { total, items } = page(bundle, filter);
      const counts = ['category', 'tags'].map((field) =>
        countsOf(bundle.getFacetSummary(field, filter)),
      );
      // The loop does not rank, so the rows are only checked to be matches.
      return { total, counts, shown: items.filter(hasWordFrom(letter(step))).length };
    },
    loop(products, step) {
      const rows = products.filter(hasWordFrom(letter(step)));
      const counts = [tally(rows, (row) => row.category), tally(rows, (row) => row.tags)];
      return { total: rows.length, counts, shown: Math.min(rows.length, PAGE_SIZE) };
    },
  },
];

function hasWordFrom(prefix: string): (product: Product) => boolean {
  const later = ` ${prefix}`;
  return ({ name }) => name.startsWith(prefix) || name.includes(later);
}
