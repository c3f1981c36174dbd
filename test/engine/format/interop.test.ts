import { createBundle, LyraBundle } from 'lyra-react/engine';
import { describe, expect, test } from 'vitest';
import { interopFile, interopJson, TICKET_FILES } from '../../fixtures/interop.ts';
import { idsOf } from '../support/bundles.ts';
import { edited, openContainer } from '../support/container.ts';
import { savedForms } from './saved-forms.ts';

const { config, items } = interopJson('tickets.source.json');
const answers = interopJson('tickets.answers.json');
const withoutNulls = items.map((item) =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== null)),
);

function expectRecordedAnswers(bundle) {
  const given = answers.map(({ query }) => {
    const result = bundle.query({ ...query, includeFacetCounts: true });
    const { status, tags } = result.facets;
    return { query, total: result.total, firstIds: idsOf(result).slice(0, 5), status, tags };
  });
  expect(given).toEqual(answers);
}

describe.each(TICKET_FILES)('%s', (name) => {
  const open = () => LyraBundle.load(interopFile(name), { onWarning() {} });
  const records = name.includes('v4.1') ? withoutNulls : items;

  test('gives the recorded answers, its records and its alias tables', () => {
    expectRecordedAnswers(open());
    expect(open().query().items).toStrictEqual(records);
    expect(open().describe().lookups).toEqual(interopJson('tickets.v3.1.json').manifest.lookups);
  });

  test('can be saved in every format', () => {
    for (const file of savedForms(open())) {
      const bundle = LyraBundle.load(file, { onWarning() {} });
      expectRecordedAnswers(bundle);
      expect(bundle.query().items).toStrictEqual(records);
      expect(bundle.describe()).toEqual({ ...open().describe(), version: '4.1.0' });
    }
  });
});

test('JSON loads as an object, as text, and as bytes behind a byte order mark', () => {
  const text = interopFile('tickets.v3.1.json').toString();
  for (const source of [JSON.parse(text), text, Buffer.from(`\ufeff \n${text}`)]) {
    expect(LyraBundle.load(source).query().total).toBe(203);
  }
});

test('indexes and alias tables that are missing or empty come from the records', () => {
  const { manifest } = interopJson('tickets.v3.1.json');
  const bare = edited(interopFile('tickets.v4.1.lyra'), (header) => {
    header.blocks = { items: header.blocks.items, facetIndex: { status: {} } };
    header.manifest.lookups.zone_name = { aliasToIds: {}, idToAliases: {} };
  });
  for (const source of [{ manifest: { ...manifest, lookups: undefined }, items }, bare]) {
    expectRecordedAnswers(LyraBundle.load(source, { onWarning() {} }));
  }
});

test('a bundle with no records loads, and is written as it was', () => {
  const file = interopFile('empty.v4.1.lyra');
  const bundle = LyraBundle.load(file);
  expect(bundle.query({ includeFacetCounts: true })).toMatchObject({ items: [], total: 0 });
  expect(bundle.getRangeSummary('hours').count).toBe(0);
  const { header } = openContainer(bundle.serialize('binary', { layout: 'columnar' }));
  expect(header).toMatchObject(openContainer(file).header);
});

describe('what we write for the same records', () => {
  // Its autoMeta misses `ref`, and ours lists it.
  const withRef = (manifest) => ({
    ...manifest,
    fields: [...manifest.fields, { name: 'ref', kind: 'meta', type: 'string', ops: [] }],
  });

  test('as JSON is its file, key by key', async () => {
    const theirs = interopJson('tickets.v3.1.json');
    const built = await createBundle(items, { ...config, builtAt: theirs.manifest.builtAt });
    const { lyraReact: _extras, ...ours } = built.toJSON();
    const expected = { ...theirs, manifest: withRef(theirs.manifest) };
    expect(ours).toEqual(expected);
    expect(JSON.stringify(ours)).toBe(JSON.stringify(expected));
  });

  test('as v4.1 is its file, block by block, with ours after them', async () => {
    const theirs = openContainer(interopFile('tickets.v4.1.lyra'));
    const { manifest, blocks } = theirs.header;
    const built = await createBundle(items, { ...config, builtAt: manifest.builtAt });
    const ours = openContainer(built.serialize('binary', { layout: 'columnar' }));
    expect(ours.header.manifest).toEqual(withRef(manifest));
    expect(JSON.stringify(ours.header.blocks)).toBe(JSON.stringify(blocks));
    expect(theirs.body.findIndex((byte, at) => byte !== ours.body[at])).toBe(-1);
  });
});
