import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { edited } from '../support/container.ts';
import { savedForms } from './saved-forms.ts';

// Well-formed files that ask for far more work than their size: what random changes do not find.

const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const build = (items, config?) =>
  createBundle(items, { datasetId: 'test', onWarning() {}, ...config });
const packed = async (items, config?) => (await build(items, config)).serialize('binary');
const forms = savedForms(await build(times(5000, (id) => ({ id }))));

function addFacets({ manifest }) {
  for (const name of times(2000, (i) => `f${i}`)) {
    manifest.fields.push({ name, kind: 'facet', type: 'string', ops: [] });
    manifest.capabilities.facets.push(name);
  }
}

test('thousands of facets that take no bytes are refused in every format', () => {
  const json = structuredClone(forms[2]);
  addFacets(json);
  for (const file of [edited(forms[0], addFacets), edited(forms[1], addFacets), json]) {
    expect(() => LyraBundle.load(file)).toThrow(/claim more values/);
  }
});

test.each([
  [
    'columns that take no bytes',
    ({ columns }) => columns.push(...times(100, () => columns.at(-1))),
  ],
  [
    'nodes that share a column',
    ({ root }) => root.properties.push(...times(100, (i) => [`k${i}`, root.properties[0][1]])),
  ],
])('many %s are refused', (_, edit) => {
  const file = edited(forms[0], ({ blocks }) => edit(blocks.items));
  expect(() => LyraBundle.load(file)).toThrow(/claim more values/);
});

test('true data of that kind is padded, and loads in every format', async () => {
  const constants = Object.fromEntries(times(40, (i) => [`c${i}`, i % 2 ? null : 'same text']));
  const equal = [...Object.keys(constants), ...times(100, (i) => `absent${i}`)];
  const bundle = await build(
    times(700, () => constants),
    { equal, search: ['c0', 'c2'] },
  );
  for (const file of savedForms(bundle)) {
    expect(
      LyraBundle.load(file).query({ equal: { c1: null }, search: 'same', limit: 0 }).total,
    ).toBe(700);
  }
});

test('a shape that repeats a key is refused', async () => {
  const file = edited(await packed([{ a: { x: 1 }, b: 2 }]), ({ blocks: { items } }) => {
    items.columns[items.root.shapes.elements.column].codes.stride = 0;
  });
  expect(() => LyraBundle.load(file).query()).toThrow(/keys of an object/);
});

test('sums that would make entries overlap are refused', async () => {
  const items = times(400, (i) => ({ list: times(i % 3, Number) }));
  const file = edited(await packed(items), ({ blocks }, body) => {
    body[blocks.items.root.properties[0][1].offsets.sums.off + 1] = 255;
  });
  expect(() => LyraBundle.load(file).query({ offset: 31, limit: 1 })).toThrow(/sums do not match/);
});

test.each(['bm25', 'cosine'])('stems that repeat a term are refused (%s)', async (ranking) => {
  const search = { fields: ['title'], analyzer: 'english' };
  const file = edited(await packed([{ title: 'run runs running' }], { search }), ({ blocks }) => {
    blocks.items.text[0].stems.terms.stride = 0;
  });
  expect(() => LyraBundle.load(file).search('run', { ranking })).toThrow(/repeat a term/);
});

test.each([[{ equal: ['other'] }], [{ onProgress: 1 }]])(
  'update refuses the stored config %j',
  async (config) => {
    const file = edited(forms[0], ({ lyraReact }) => Object.assign(lyraReact.config, config));
    await expect(LyraBundle.load(file).update({})).rejects.toThrow(/config does not match/);
  },
);

test('a very long path is read like a short one', async () => {
  const key = 'a.'.repeat(50_000);
  const bundle = await build(
    times(20, (i) => ({ [key]: { b: [i % 2] } })),
    { equal: [`${key}.b`] },
  );
  expect(bundle.query({ equal: { [`${key}.b`]: 1 }, limit: 0 }).total).toBe(10);
});
