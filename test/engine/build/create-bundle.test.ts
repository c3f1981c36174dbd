import { createBundle, LyraError } from 'lyra-react/engine';
import { afterEach, expect, test, vi } from 'vitest';
import { idsOf, savedBundle, valuesIn, withIds } from '../support/bundles.ts';

afterEach(() => vi.restoreAllMocks());
const captureWarnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

test('the simple config infers kinds and types', async () => {
  const item = { ID: 'a', ok: true, n: 1, at: '2024-01-01', tags: [1], note: 'x', deep: { a: 1 } };
  const { fields, capabilities } = (
    await savedBundle([item], { equal: ['ok', 'n'], ranges: ['n', 'at'] })
  ).describe();
  expect(fields.map(({ name, kind, type }) => `${name} ${kind} ${type}`)).toEqual([
    'ID id string',
    'ok facet boolean',
    'n facet number',
    'at range date',
    'tags meta number',
    'note meta string',
  ]);
  expect(capabilities).toEqual({ facets: ['ok', 'n'], ranges: ['n', 'at'] });
});

test('the explicit config decides how values are read', async () => {
  const fields = { n: { kind: 'facet', type: 'number' }, at: { kind: 'range', type: 'date' } };
  const bundle = await savedBundle([{ n: '10', at: 0 }, { n: '9' }, { n: 'n/a' }], { fields });
  expect(bundle.getFacetSummary('n').values.map(({ value }) => value)).toEqual([9, 10, 'n/a']);
  expect(bundle.query({ ranges: { at: { max: '1970-01-01' } } }).total).toBe(1);
});

test('a dotted field follows objects and arrays, and an own key wins', async () => {
  const items = withIds([
    { a: { b: 'x' } },
    { 'a.b': 'y', a: { b: 'x' } },
    { a: [{ b: 'x' }, { b: 'y' }] },
  ]);
  const bundle = await savedBundle(items, { equal: ['a.b'] });
  expect(idsOf(bundle.query({ equal: { 'a.b': 'x' } }))).toEqual([0, 2]);
  expect(idsOf(bundle.query({ equal: { 'a.b': 'y' } }))).toEqual([1, 2]);
});

test('what is not JSON is stored as its nearest JSON', async () => {
  const item = {
    at: new Date(0),
    nan: NaN,
    small: 5n,
    big: 2n ** 64n,
    gone: undefined,
    set: new Set([1]),
    map: new Map([['k', 1]]),
  };
  expect((await savedBundle([item], {})).query().items).toStrictEqual([
    {
      at: '1970-01-01T00:00:00.000Z',
      nan: null,
      small: 5,
      big: '18446744073709551616',
      set: [1],
      map: { k: 1 },
    },
  ]);
});

test('changing the input, a result or the manifest does not change the bundle', async () => {
  const items = [{ tags: ['a'] }];
  const building = createBundle(items, { datasetId: 'test', equal: ['tags'] });
  items[0].tags.push('b');
  const bundle = await building;
  bundle.query().items[0].tags.push('c');
  bundle.describe().fields.length = 0;
  expect(bundle.query().items).toEqual([{ tags: ['a'] }]);
  expect(bundle.describe().fields).toHaveLength(1);
});

test('a bundle with no records answers', async () => {
  const bundle = await savedBundle([], { equal: ['a'], ranges: ['n'] });
  expect(bundle.query({ includeFacetCounts: true, sort: [{ field: 'n' }] })).toMatchObject({
    total: 0,
    facets: { a: {} },
  });
});

test('unreadable range values drop out, with one warning', async () => {
  const warn = captureWarnings();
  const bundle = await savedBundle(valuesIn('n', [1, 'n/a', '', '3']), { ranges: ['n'] });
  expect(idsOf(bundle.query({ ranges: { n: {} } }))).toEqual([0, 3]);
  expect(bundle.query({ isNull: ['n'] }).total).toBe(0);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"n" has 2 value.*record 1: "n\/a"/)]]);
});

test('a field that no record has is one warning', async () => {
  const warn = captureWarnings();
  await savedBundle([{ colour: 1 }], { equal: ['color'], ranges: ['color'] });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"color".*Did you mean "colour"/)]]);
});

const circular = { parts: [] };
circular.parts.push(circular, circular);

test.each([
  [
    [{}],
    { fields: { a: { kind: 'fact', type: 'string' } } },
    'INVALID_CONFIG',
    'Invalid field kind',
  ],
  [
    [{}],
    { fields: { a: { kind: 'range', type: 'string' } } },
    'INVALID_CONFIG',
    'Invalid field type',
  ],
  [[{}], { fields: {} }, 'INVALID_CONFIG', 'Invalid bundle: fields array must not be empty'],
  [[{}], { equal: 'a' }, 'INVALID_CONFIG', '"equal" must be an array'],
  [[{}], { datasetId: undefined }, 'INVALID_CONFIG', '"datasetId"'],
  [
    [{}, { x: 'room 1' }],
    { ranges: ['x'] },
    'INVALID_CONFIG',
    'Cannot infer range type for field "x": record 1',
  ],
  [[{}, circular], {}, 'INVALID_RECORD', 'Record 1'],
  [{}, {}, 'INVALID_ARGUMENT', 'not an array'],
])('bad input rejects with a LyraError (%#)', async (items, config, code, fragment) => {
  const error = await createBundle(items, { datasetId: 'test', ...config }).catch(
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(LyraError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(fragment) });
});
