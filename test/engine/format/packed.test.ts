import fc from 'fast-check';
import { createBundle, LyraBundle, LyraError } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { checksum } from '../../../src/engine/format/checksum.ts';
import { encodeVector } from '../../../src/engine/format/packed/encode-vector.ts';
import { readRisingNumbers, readUints } from '../../../src/engine/format/packed/read-vector.ts';
import { savedBundle } from '../support/bundles.ts';
import { edited, openContainer } from '../support/container.ts';

const items = [
  { tag: 'b', n: 1.5 },
  { tag: 'a', n: Math.PI },
  { tag: 'b', n: null },
];
const bytes = (
  await createBundle(items, { datasetId: 'test', equal: ['tag'], ranges: ['n'] })
).serialize('binary');

test('loads from an unaligned part of a larger buffer', () => {
  const larger = new Uint8Array(bytes.length + 8).fill(255);
  larger.set(bytes, 3);
  const bundle = LyraBundle.load(larger.subarray(3, 3 + bytes.length));
  expect(bundle.query({ ranges: { n: { min: 2 } } }).items).toEqual([items[1]]);
  expect(LyraBundle.load(bytes.buffer).query().items).toEqual(items);
});

test('every cut and every flipped bit is refused', () => {
  const isRefused = (damaged) => {
    try {
      return !LyraBundle.load(damaged);
    } catch (error) {
      return error instanceof LyraError;
    }
  };
  const accepted = [];
  for (let at = 0; at < bytes.length; at++) {
    if (!isRefused(bytes.subarray(0, at))) accepted.push(`cut at ${at}`);
    for (let bit = 0; bit < 8; bit++) {
      if (!isRefused(bytes.with(at, bytes[at] ^ (1 << bit)))) accepted.push(`bit ${bit} of ${at}`);
    }
  }
  expect(accepted).toEqual([]);
});

test.each([
  [bytes.subarray(0, -2), /cut short by 2 bytes/],
  [bytes.with(-6, bytes.at(-6) ^ 1), /checksum/],
  [new TextEncoder().encode('<!doctype html>'), /magic/],
  [Uint8Array.of(0x1f, 0x8b, 8), /gzipped/],
  [edited(bytes, (header) => header.blocks.items.version++), /Upgrade lyra-react/],
  [edited(bytes, (header) => header.blocks.items.length++), /row count/],
  [edited(bytes, (header) => (header.blocks.items.root.shapeIds.count = 4e7)), /claim more values/],
])('says what is wrong with a file (%#)', (damaged, message) => {
  expect(() => LyraBundle.load(damaged)).toThrow(message);
});

test('a code past its dictionary is an error, never a count', () => {
  const bundle = LyraBundle.load(
    edited(
      bytes,
      ({ blocks }, body) => (body[blocks.items.columns[blocks.items.facets[0][1]].codes.off] = 9),
    ),
  );
  expect(() => bundle.getFacetSummary('tag')).toThrow(/out of range/);
});

test('the header does not grow with the number of values', async () => {
  const many = Array.from({ length: 20_000 }, (_, i) => ({ tag: `t${i}`, map: { [`k${i}`]: i } }));
  const bundle = await savedBundle(many, { equal: ['tag'] });
  expect(JSON.stringify(openContainer(bundle.serialize('binary')).header).length).toBeLessThan(
    3000,
  );
  expect(bundle.query({ equal: { tag: 't19999' } }).items).toEqual([many.at(-1)]);
});

test('rows that take no bytes still load', async () => {
  const bundle = await savedBundle(
    Array.from({ length: 100_000 }, (_, id) => ({ id })),
    {},
  );
  expect(bundle.query({ offset: 99_999 }).items).toEqual([{ id: 99_999 }]);
});

test.each([
  ['', 0x02cc5d05],
  ['abc', 0x32d153ff],
  ['Nobody inspects the spammish repetition', 0xe2293b2f],
])('the checksum of "%s" is that of XXH32', (text, hash) => {
  expect(checksum(new TextEncoder().encode(text))).toBe(hash);
});

test('vectors come back exactly, one value at a time and whole', () => {
  const expectSame = (values, read) => {
    const { block, bytes: planes, sums = [] } = encodeVector(values);
    const body = Uint8Array.of(...planes, ...sums);
    const slots = { off: 0, len: planes.length, sums: { off: planes.length, len: sums.length } };
    const open = () => read(body, { ...block, ...slots });
    expect(Array.from(values, (_, i) => open().at(i))).toEqual([...values]);
    expect([...open().toArray()]).toEqual([...values]);
  };
  const kinds = [
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.maxSafeInteger(),
    fc.integer().map((n) => n / 1000),
    fc.nat(1e6).map((n) => 1.7e12 + n * 60_000),
  ];
  fc.assert(
    fc.property(
      fc.oneof(
        ...kinds.map((kind) =>
          fc.uniqueArray(
            kind.map((n) => n + 0),
            { maxLength: 300, size: 'max' },
          ),
        ),
      ),
      (values) => expectSame(Float64Array.from(values).toSorted(), readRisingNumbers),
    ),
    { seed: 1, numRuns: 100 },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(1, 300, 70_000, 2 ** 31 - 1).chain((max) => fc.array(fc.nat(max))),
      (values) =>
        expectSame(Uint32Array.from(values), (body, block) =>
          readUints(body, block, Math.max(0, ...values)),
        ),
    ),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  ['no sums', undefined, 'is not an object'],
  ['too few sums', { off: 0, len: 3 }, 'do not match its length'],
])('deltas with %s are refused', (_, sums, fragment) => {
  const { block, bytes: body } = encodeVector(Uint32Array.from({ length: 100 }, (__, i) => i * i));
  expect(() => readUints(body, { ...block, off: 0, len: body.length, sums }, 1e6)).toThrow(
    fragment,
  );
});
