import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';

const items = [{ id: 1, zone: 'Z', name: 'North', n: '5' }];
const config = { datasetId: 'test', equal: ['zone'], ranges: ['n'], aliases: { name: 'zone' } };

test('after dispose, only describe and snapshot work', async () => {
  const bundle = await LyraBundle.create(items, config);
  const before = [bundle.describe(), bundle.snapshot()];
  expect(bundle.isDisposed).toBe(false);
  bundle.dispose();
  bundle.dispose();
  expect([bundle.describe(), bundle.snapshot(), bundle.isDisposed]).toEqual([...before, true]);
  for (const method of [
    'query',
    'getFacetSummary',
    'getRangeSummary',
    'getAliasValues',
    'enrichItems',
    'toJSON',
    'serialize',
  ]) {
    expect(() => bundle[method]()).toThrow(/disposed/);
  }
  await expect(bundle.update({})).rejects.toMatchObject({ code: 'DISPOSED' });
});

test('serialize gives JSON unless it is asked for binary', async () => {
  const bundle = await createBundle(items, config);
  expect(bundle.serialize()).toEqual(bundle.toJSON());
  expect(bundle.serialize('json').items).toEqual(items);
  expect(LyraBundle.loadBinary(bundle.serialize('binary')).query().items).toEqual(items);
  expect(() => bundle.serialize('binary', { layout: 'rows' })).toThrow(/'packed' or 'columnar'/);
});

test.each(['packed', 'columnar'])(
  'with builtAt, equal input gives equal %s bytes',
  async (layout) => {
    const build = async (builtAt) =>
      (await createBundle(items, { ...config, builtAt })).serialize('binary', { layout });
    expect(await build(new Date(0))).toEqual(await build(0));
    expect(LyraBundle.load(await build(0)).snapshot().builtAt).toBe('1970-01-01T00:00:00.000Z');
    await expect(build('soon')).rejects.toThrow(/"builtAt" is not a date/);
  },
);

test('progress rises to its total, and warnings go to onWarning', async () => {
  const [progress, warnings] = [[], []];
  await createBundle(items, {
    ...config,
    meta: ['gone'],
    onProgress: ({ done, total }) => progress.push(done / total),
    onWarning: (message) => warnings.push(message),
  });
  expect(progress).toEqual([0, 0.25, 0.5, 0.75, 1]);
  expect(warnings).toEqual([expect.stringContaining('"gone"')]);
});

test('facets, inferTypes and autoMeta shape the manifest', async () => {
  const older = {
    datasetId: 'test',
    facets: ['zone'],
    ranges: ['n'],
    inferTypes: 'none',
    autoMeta: false,
  };
  const { fields } = (await createBundle(items, older)).describe();
  expect(fields.map(({ name, kind, type }) => `${name} ${kind} ${type}`)).toEqual([
    'id id string',
    'zone facet string',
    'n range number',
  ]);
});
