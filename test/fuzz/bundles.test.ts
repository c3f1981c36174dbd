import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect } from 'vitest';
import { edited } from '../engine/support/container.ts';
import { interopFile } from '../fixtures/interop.ts';
import { fuzz, isAnswered } from './fuzzing.ts';
import { mutateBytes, mutateJson, mutateSlot } from './mutations.ts';

const WORDS = 'running runs the fox foxes quick brown café 汽车 theory of lazy dogs'.split(' ');
const record = (i) => ({
  id: i,
  title: [1, 3, 7, 1].map((step, at) => WORDS[(i * step + at) % WORDS.length]).join(' '),
  zone: `Z${i % 3}`,
  zone_name: ['North', 'South', 'East'][i % 3],
  tags: WORDS.slice(i % 5, (i % 5) + (i % 3)),
  price: i % 7 ? ((i * 37) % 1000) / 4 : null,
  ratio: Math.sqrt(i % 300),
  day: new Date((i % 400) * 864e5).toISOString().slice(0, 10),
  open: i % 2 === 0,
  site:
    i % 4
      ? { floor: i % 9, rooms: [{ n: i % 2 }], [`k${i % 20}`]: i % 3 }
      : [i % 5, 'x', null][i % 3],
});
const build = (length) =>
  createBundle(
    Array.from({ length }, (_, i) => record(i)),
    {
      datasetId: 'fuzz',
      builtAt: 0,
      equal: ['zone', 'tags', 'open', 'site.floor'],
      ranges: ['price', 'ratio', 'day'],
      aliases: { zone_name: 'zone' },
      search: { fields: ['title', 'tags'], analyzer: 'english' },
    },
  );
const small = await build(70);
const packed = small.serialize('binary');
// From 32,768 rows, every WebAssembly kernel is used.
const large = (await build(33_000)).serialize('binary');

/** Calls of every kind, for the fields that the bundle now says it has. */
function readsOf(bundle, { pick }) {
  const { fields, capabilities } = bundle.describe();
  const [facet, range] = [pick(capabilities.facets), pick(capabilities.ranges)];
  const filter = { ranges: { [range]: { min: 3 } }, notEqual: { [facet]: ['Z1', 'fox', true] } };
  const sort = [1, 2].map(() => ({ field: pick(fields)?.name, order: pick(['asc', 'desc']) }));
  const ranking = pick(['bm25', 'tfidf', 'cosine']);
  return [
    () => bundle.query({ offset: pick([0, 30, 60]), limit: 40, enrichAliases: true }),
    () => bundle.query({ ...filter, sort, offset: 3, limit: 9, includeFacetCounts: true }),
    () => bundle.query({ equal: { zone_name: ['North', null] }, select: ['site.floor'], limit: 9 }),
    // Enough scans for the column to get postings.
    () => WORDS.map((word) => bundle.query({ equal: { tags: word }, limit: 0 })),
    () =>
      bundle.getFacetSummary(facet, { ...filter, measure: range, contains: 'o', sortBy: 'count' }),
    () =>
      bundle.getRangeSummary(range, { within: filter, measure: range, bins: pick([7, 'month']) }),
    () =>
      bundle.query({
        search: pick(['quikc', 'theory of la', '"runs quick" fo', '汽车']),
        limit: 9,
      }),
    () => bundle.search('"fox the br runing ox', { fuzzy: 2, prefix: true, ranking, limit: 9 }),
    () => bundle.search('runing ox', { fuzzy: 2, substring: true, ranking, limit: 9 }),
  ];
}

function writesOf(bundle) {
  return [
    () => LyraBundle.load(bundle.serialize('binary')).query(),
    () => bundle.serialize('binary', { layout: 'columnar' }),
    () => JSON.stringify(bundle),
    () => bundle.update({ append: [record(1)], remove: [2] }),
  ];
}

async function use(source, random, { writes = true } = {}) {
  let bundle;
  let calls;
  const isOpen = await isAnswered(() => {
    bundle = LyraBundle.load(source, { onWarning() {} });
    calls = readsOf(bundle, random);
  });
  if (!isOpen) return 'refused at load';
  if (writes) calls.push(random.pick(writesOf(bundle)));
  // What a call checks depends on what earlier ones have decoded.
  calls.unshift(...calls.splice(random.below(calls.length)));
  let outcome = 'answered';
  for (const call of calls) if (!(await isAnswered(call))) outcome = 'refused in use';
  return outcome;
}

const mutated = (file, random) =>
  edited(file, (header, body) => {
    for (let left = 1 + random.below(2); left > 0; left--) {
      if (random.below(2)) mutateJson(header, random);
      else mutateSlot(header, body, random);
    }
  });
const ALL = ['answered', 'refused at load', 'refused in use'];

fuzz('packed, with a valid checksum', 150, ALL, (random) => use(mutated(packed, random), random));

fuzz('packed and large, with a valid checksum', 12, ['answered'], (random) =>
  use(mutated(large, random), random, { writes: random.below(40) === 0 }),
);

fuzz('packed, cut or with a flipped bit', 200, ['refused at load'], async (random) => {
  const file = random.below(8) ? packed : large;
  const at = random.below(file.length);
  const damaged = random.below(2)
    ? file.subarray(0, at)
    : file.with(at, file[at] ^ (1 << random.below(8)));
  const outcome = await use(damaged, random);
  expect(outcome).toBe('refused at load');
  return outcome;
});

const columnar = [
  small.serialize('binary', { layout: 'columnar' }),
  interopFile('tickets.v4.1.lyra'),
];
fuzz('v4.1', 50, ALL.slice(0, 2), (random) => use(mutated(random.pick(columnar), random), random));

const v40 = interopFile('tickets.v4.0.lyra');
fuzz('v4.0', 20, ALL.slice(0, 2), (random) => use(mutated(v40, random), random));

const texts = [
  JSON.stringify(small),
  ...['v3.0', 'v3.1'].map((version) =>
    Buffer.from(interopFile(`tickets.${version}.json`)).toString(),
  ),
];
fuzz('JSON', 30, ALL.slice(0, 2), (random) => {
  const json = JSON.parse(random.pick(texts));
  mutateJson(random.pick([json, json.manifest, json.lyraReact ?? json]), random);
  return use(json, random);
});

fuzz('any format, with any bytes changed', 40, ['refused at load'], (random) => {
  const bytes = Uint8Array.from(random.pick([packed, ...columnar, v40, Buffer.from(texts[0])]));
  mutateBytes(random.below(4) ? bytes : bytes.subarray(0, 16), random);
  return use(bytes, random);
});
