import fc from 'fast-check';
import { LyraBundle, LyraError } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { interopFile, interopJson } from '../../fixtures/interop.ts';
import { edited, openContainer } from '../support/container.ts';

const v40 = interopFile('tickets.v4.0.lyra');
const v41 = interopFile('tickets.v4.1.lyra');
const DEEP = '['.repeat(50_000) + ']'.repeat(50_000);

function expectRefusal(source, fragment) {
  expect(() => LyraBundle.load(source)).toThrow(fragment);
  expect(() => LyraBundle.load(source)).toThrow(LyraError);
}

function editedJson(version, edit) {
  const json = interopJson(`tickets.${version}.json`);
  edit(json);
  return json;
}

test.each([
  ['Invalid bundle version', (m) => (m.version = '5.0.0')],
  ['Invalid bundle: fields array must not be empty', (m) => (m.fields = [])],
  ['duplicate field name', (m) => m.fields.push(m.fields[0])],
  ['capability references non-existent facet field', (m) => m.capabilities.facets.push('x')],
  ['capability references non-existent range field', (m) => m.capabilities.ranges.push('x')],
  ['capability references non-existent alias field', (m) => m.capabilities.aliases.push('x')],
  ['has kind "facet" but is missing from capabilities.facets', (m) => m.capabilities.facets.pop()],
  ['has kind "range" but is missing from capabilities.ranges', (m) => m.capabilities.ranges.pop()],
  [
    'has kind "alias" but is missing from capabilities.aliases',
    (m) => delete m.capabilities.aliases,
  ],
  ['not an alias field', (m) => m.capabilities.aliases.push('status')],
  ['targets non-existent field', (m) => (m.fields[9].aliasTarget = 'constructor')],
  ['targets alias field', (m) => (m.fields[9].aliasTarget = 'zone_name')],
  ['lookup table of "zone_name"', (m) => (m.lookups.zone_name.aliasToIds.North = 'Z1')],
])('a manifest: %s', (fragment, edit) => {
  const editManifest = ({ manifest }) => edit(manifest);
  for (const source of [
    editedJson('v3.1', editManifest),
    edited(v40, editManifest),
    edited(v41, editManifest),
  ]) {
    expectRefusal(source, fragment);
  }
});

test.each([
  ['v3.0', 'Invalid bundle JSON: missing manifest or items', (j) => delete j.items],
  [
    'v3.0',
    /facetIndex contains field "x".*not in capabilities.facets/,
    (j) => (j.facetIndex.x = {}),
  ],
  ['v3.1', 'facetIndex contains field "x"', (j) => (j.facetIndex.x = {})],
  ['v3.1', 'facetIndex contains field "x"', (j) => (j.facetIndexBin.x = {})],
  ['v3.0', 'out of range', (j) => j.facetIndex.status.open.push(203)],
  ['v3.0', 'out of range', (j) => (j.nullIndex.owner = [-1])],
  ['v3.0', 'out of range', (j) => (j.nullIndex.owner = [0.5])],
  ['v3.0', 'strictly increasing', (j) => (j.facetIndex.status.open = [1, 1])],
  ['v3.1', 'strictly increasing', (j) => (j.facetIndexBin.status.open = btoa('\x01\0'))],
  ['v3.1', 'out of range', (j) => (j.nullIndexBin.owner = btoa('\xcb\x01'))],
  ['v3.1', 'out of range', (j) => (j.nullIndexBin.owner = btoa('\x80'))],
  ['v3.1', 'out of range', (j) => (j.nullIndexBin.owner = btoa('\x80'.repeat(200) + '\0'))],
  ['v3.1', 'not base64', (j) => (j.nullIndexBin.owner = '!')],
  ['v3.1', 'does not match item count', (j) => (j.rangeColumns.hours.data = 'AAAA')],
  ['v3.1', 'unsupported encoding', (j) => (j.rangeColumns.hours.encoding = 'hex')],
  ['v3.1', 'nested more than', (j) => (j.items[0].site = JSON.parse(DEEP))],
  ['v3.1', 'nested too deeply', (j) => (j.lyraReact = { config: { x: JSON.parse(DEEP) } })],
])('JSON %s: %s', (version, fragment, edit) => {
  expectRefusal(editedJson(version, edit), fragment);
});

test.each([
  ['invalid off/len', (b) => (b.facetIndex.status.open.off = -1)],
  ['exceeds buffer length', (b) => (b.nullIndex.owner.len = 2 ** 40)],
  ['facetIndex contains field "title"', (b) => (b.facetIndex.title = {})],
  ['strictly increasing', (b, body) => (body[b.facetIndex.status.open.off + 1] = 0)],
  ['out of range', (b, body) => (body[b.facetIndex.status.open.off] = 127)],
  ['does not match item count', (b) => (b.rangeColumns.hours.len -= 8)],
  ['unsupported encoding', (b) => (b.rangeColumns.hours.dtype = 'f32')],
  ['slots overlap', (b) => (b.rangeColumns.twin = b.rangeColumns.hours)],
])('v4: %s', (fragment, edit) => {
  for (const file of [v40, v41]) {
    expectRefusal(
      edited(file, ({ blocks }, body) => edit(blocks, body)),
      fragment,
    );
  }
});

test.each([
  ['row count', (items) => (items.length = -1)],
  ['row count', (items) => items.length++],
  ['row count', (items) => Object.assign(items, { length: 4e7, fieldNames: [] })],
  ['column "constructor"', (items) => items.fieldNames.push('constructor')],
  ['unsupported encoding', (items) => (items.fields.id.encoding = 'zip')],
  ['out of range', (items, body) => (body[items.fields.status.indices.off] = 4)],
  ['out of range', (items, body) => (body[items.fields.tags.jsonOffsets.off + 7] = 1)],
])('v4.1 items: %s (%#)', (fragment, edit) => {
  expectRefusal(
    edited(v41, ({ blocks }, body) => edit(blocks.items, body)),
    fragment,
  );
});

test.each([[null], [5], [[]], ['data.lyra'], ['{"manifest"'], [v41.subarray(0, -1)]])(
  'what is no bundle is refused (%#)',
  (source) => expectRefusal(source, /bundle/),
);

test("a packed file's alias tables are checked when they are first used", () => {
  const bundle = LyraBundle.load(
    edited(LyraBundle.load(v41).serialize('binary'), ({ blocks }) => blocks.items.lookups.len--),
  );
  expect(bundle.query().total).toBe(203);
  expect(() => bundle.getAliasValues('zone_name', 'Z1')).toThrow(/alias tables is not JSON/);
});

test('junk anywhere in a file is a LyraError or harmless data', () => {
  const ours = LyraBundle.load(interopFile('tickets.v3.1.json')).serialize('binary', {
    layout: 'columnar',
  });
  const pathsIn = (value) =>
    Object.entries(value !== null && typeof value === 'object' ? value : {}).flatMap(
      ([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])],
    );
  const paths = pathsIn(openContainer(ours).header);
  const polluter = JSON.parse('{"__proto__":{"polluted":["yes"]}}');
  const junk = fc.constantFrom(null, undefined, -1, 0, 3, 2 ** 32, '__proto__', [], {}, polluter);
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...paths), junk, fc.nat(), fc.nat(255), (path, value, at, byte) => {
      const file = edited(ours, (header, body) => {
        path.slice(0, -1).reduce((part, key) => part[key], header)[path.at(-1)] = value;
        body[at % body.length] = byte;
      });
      try {
        const bundle = LyraBundle.load(file, { onWarning() {} });
        bundle.query({
          includeFacetCounts: true,
          enrichAliases: true,
          sort: [{ field: 'created' }],
        });
        bundle.toJSON();
        outcomes.add('loaded');
      } catch (error) {
        if (!(error instanceof LyraError)) throw error;
        outcomes.add('refused');
      }
    }),
    { seed: 7, numRuns: 600 },
  );
  expect(outcomes).toEqual(new Set(['loaded', 'refused']));
  expect('polluted' in {}).toBe(false);
});
