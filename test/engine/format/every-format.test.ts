import fc from 'fast-check';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { readDataset } from '../../../src/engine/format/read-dataset.ts';
import { calls, config, records } from '../support/arbitraries.ts';
import { edited } from '../support/container.ts';
import { expectReferenceAnswer } from '../support/expect-reference.ts';
import { createReference } from '../support/reference.ts';
import { savedForms } from './saved-forms.ts';

const quiet = { onWarning() {} };
const build = (items, rest) => createBundle(items, { datasetId: 'test', ...quiet, ...rest });
const columnar = (bundle) => bundle.serialize('binary', { layout: 'columnar' });

/** Compares text, so that the order of keys counts. */
function expectSameAnswers(built, sequence) {
  const ask = (bundle) =>
    sequence.map(([method, ...args]) => JSON.stringify(bundle[method](...args)));
  const expected = ask(built);
  for (const file of savedForms(built)) expect(ask(LyraBundle.load(file, quiet))).toEqual(expected);
}

test('every format gives the answers of the bundle that was saved', async () => {
  await fc.assert(
    fc.asyncProperty(records, calls, async (items, sequence) => {
      const built = await build(items, config);
      expectSameAnswers(built, sequence);
      const reference = createReference(items, built.describe());
      const loaded = LyraBundle.load(columnar(built), quiet);
      for (const call of sequence) expectReferenceAnswer(loaded, reference, call);
    }),
    { seed: 5, numRuns: 20 },
  );
});

test('so it does for records of any shape, in fields of any type', async () => {
  const dates = ['2024-02-30T00:00:00Z', '2024-02-29', '2024-02-01T10:00', '2024-02-01T10:00:00Z'];
  const text = fc.constantFrom(
    '\ud800',
    '\ufffd',
    '\ufeffa text with a mark',
    '',
    '5',
    'true',
    ...dates,
  );
  const kinds = [
    text,
    fc.integer({ min: -2, max: 2030 }),
    fc.boolean(),
    fc.jsonValue({ maxDepth: 2 }),
  ];
  const key = fc.constantFrom('a', 'b', 'a.b', '', '__proto__', 'constructor', '1');
  const anyRecords = fc
    .constantFrom(...kinds, fc.oneof(...kinds, fc.record({ b: text })))
    .chain((value) =>
      fc.array(
        fc.oneof(
          { weight: 9, arbitrary: fc.dictionary(key, fc.option(value)) },
          { weight: 1, arbitrary: fc.option(value) },
        ),
        { maxLength: 30, size: 'max' },
      ),
    );
  const facets = ['a', 'a.b', '__proto__'];
  await fc.assert(
    fc.asyncProperty(
      anyRecords,
      fc.constantFrom('string', 'number', 'boolean', 'date'),
      async (items, type) => {
        const fields = Object.fromEntries([
          ...facets.map((name) => [name, { kind: 'facet', type }]),
          ['b', { kind: 'range', type: type === 'number' ? type : 'date' }],
          ['constructor', { kind: 'alias', type: 'string', targetField: 'a' }],
        ]);
        const built = await build(items, { fields });
        expectSameAnswers(built, [
          ['describe'],
          ['query', { includeFacetCounts: true }],
          ['getRangeSummary', 'b'],
          ...facets.map((name) => ['getFacetSummary', name, { includeNull: true }]),
          ...[...facets, 'b'].map((field) => ['query', { sort: [{ field }] }]),
        ]);
        const repacked = LyraBundle.load(LyraBundle.load(columnar(built)).serialize('binary'));
        expect(JSON.stringify(repacked.query().items)).toBe(JSON.stringify(items));
      },
    ),
    { seed: 6, numRuns: 200 },
  );
});

test('every format keeps the config', async () => {
  const built = await build([{ id: 1, tag: 'a' }], { equal: ['tag'] });
  for (const file of savedForms(built)) {
    expect(readDataset(file).config).toMatchObject({ equal: ['tag'] });
  }
});

test('a JSON bundle shares nothing with the bundle on either side', async () => {
  const built = await build([{ zone: 'Z1', name: 'North', site: { floor: 1 } }], {
    equal: ['zone'],
    aliases: { name: 'zone' },
  });
  const before = JSON.stringify(built);
  const json = built.toJSON();
  const loaded = LyraBundle.load(json);
  const wreck = (value) => {
    for (const key of typeof value === 'object' ? Object.keys(value) : []) {
      wreck(value[key]);
      value[key] = 'wrecked';
    }
  };
  wreck(json);
  expect([JSON.stringify(built), JSON.stringify(loaded)]).toEqual([before, before]);
});

test("another writer's null elements, local times and alias tables do not reach an answer", async () => {
  const items = [
    { tags: ['a', null, 'a'], names: ['A', null, 'A'], at: '2024-03-01T10:00:00' },
    { tags: 'null', names: 'None', at: '2024-03-01T10:00:00Z' },
  ];
  const built = await build(items, { equal: ['tags'], ranges: ['at'], aliases: { names: 'tags' } });
  const names = { aliasToIds: { None: ['null'] }, idToAliases: { null: ['None'] } };
  const json = built.toJSON();
  json.manifest.lookups = { names };
  json.facetIndexBin.tags.null = btoa('\0\x01');
  const bytes = edited(columnar(built), ({ manifest, blocks }, body) => {
    manifest.lookups = { names };
    body[blocks.facetIndex.tags.null.off] = 0;
    body.writeDoubleLE(Date.UTC(2024, 2, 1, 15), blocks.rangeColumns.at.off);
  });
  for (const bundle of [LyraBundle.load(json), LyraBundle.load(bytes)]) {
    expect(bundle.query({ includeFacetCounts: true }).facets).toEqual({ tags: { a: 1, null: 1 } });
    expect(bundle.getRangeSummary('at').max).toBe(Date.UTC(2024, 2, 1, 10));
    expect(bundle.query({ equal: { names: 'A' } }).items).toEqual([items[0]]);
  }
});

test('a v4.1 file is counted and paged without decoding the other records', async () => {
  const items = ['a', 'b', 'a'].map((tag) => ({ tag, site: { tag } }));
  const bundle = LyraBundle.load(
    edited(columnar(await build(items, { equal: ['tag'] })), ({ blocks }, body) => {
      const { off, len } = blocks.items.fields.site.jsonBytes;
      body[off + len - 1] = 0;
    }),
  );
  expect(bundle.query({ limit: 2, includeFacetCounts: true })).toMatchObject({
    items: items.slice(0, 2),
    facets: { tag: { a: 2, b: 1 } },
  });
  expect(() => bundle.query()).toThrow(/record 2 is not JSON/);
});

test('records that are maps are too wide for v4.1, and the error says so', async () => {
  const items = Array.from({ length: 24_000 }, (_, id) => ({ id, [`k${id}`]: 1 }));
  const built = await build(items, { autoMeta: false });
  expect(() => columnar(built)).toThrow(/Use the packed layout/);
});
