import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { assembleModule, moduleFile } from '../../../scripts/assemble-wasm.ts';
import { and, countBits, emptyBitset, listRowsExcept } from '../../../src/engine/rows/bitset.ts';
import { maskOfSpans, unionOfSpans } from '../../../src/engine/rows/code-spans.ts';
import { scanSingles } from '../../../src/engine/rows/scan.ts';
import { tallySingles } from '../../../src/engine/rows/tally.ts';
import { Simd } from '../../../src/engine/simd/simd.ts';
import { expectReferenceAnswer } from '../support/expect-reference.ts';
import { createReference } from '../support/reference.ts';

afterEach(() => vi.unstubAllGlobals());

const scatter = (i, range) => (Math.imul(i + 1, 0x9e3779b1) >>> 8) % range;
const isSame = (a, b) => a.length === b.length && a.every((value, i) => value === b[i]);

test('the module is what its source assembles to', async () => {
  expect(readFileSync(moduleFile, 'utf8')).toBe(await assembleModule());
});

test.each([
  [Uint8Array, 256],
  [Uint16Array, 16_384],
  [Uint16Array, 65_536],
  [Uint32Array, 300],
  [Uint32Array, 200_000],
])('the kernels agree with their JavaScript twins (%#)', (Codes, range) => {
  const simd = new Simd();
  // Past the range too, since a dictionary may have codes that no row uses.
  const edge = fc.oneof(fc.nat(range + 9), fc.constantFrom(0, range));
  const length = fc.oneof(fc.nat(100), fc.nat(300_000), fc.constantFrom(131_072, 131_073, 262_176));
  fc.assert(
    fc.property(length, fc.array(fc.tuple(edge, edge), { maxLength: 4 }), (rowCount, given) => {
      const codes = new Codes(rowCount + 1).map((_, i) => scatter(i, range)).subarray(1);
      const spans = unionOfSpans(given);
      const [bits, expected] = [emptyBitset(rowCount).fill(7), emptyBitset(rowCount)];
      simd.scanSpans(codes, spans, bits);
      scanSingles(codes, maskOfSpans(spans, range), expected);
      expect(isSame(bits, expected)).toBe(true);
      expect(simd.and(bits, bits, bits)).toBe(countBits(bits));

      const except = bits.map((_, i) => (i % 3 ? 0 : Math.imul(i, 0x9e3779b1)));
      const [rows, expectedRows] = [new Int32Array(rowCount), new Int32Array(rowCount)];
      const size = simd.listRowsExcept(bits, except, rows);
      expect(size).toBe(listRowsExcept(bits, except, expectedRows));
      expect(isSame(rows, expectedRows)).toBe(true);

      const listed = rows.subarray(0, size);
      const [counts, expectedCounts] = [new Int32Array(range), new Int32Array(range)];
      tallySingles(codes, simd.tally(codes, listed, -1, counts.fill(5)), -1, counts);
      tallySingles(codes, listed, -1, expectedCounts.fill(5));
      expect(isSame(counts, expectedCounts)).toBe(true);

      and(bits, except, expected);
      expect(simd.and(bits, except, bits)).toBe(countBits(expected));
      expect(isSame(bits, expected)).toBe(true);
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('the tally kernel takes all but the last few of many rows, and leaves a few rows alone', () => {
  const codes = new Uint8Array(300_000).fill(2);
  const rows = Int32Array.from({ length: 30_003 }, (_, i) => i * 9);
  const counts = new Int32Array(3);
  expect([...new Simd().tally(codes, rows, 1, counts)]).toEqual([...rows.subarray(30_000)]);
  expect(new Simd().tally(codes, rows.subarray(0, 100), 1, counts)).toHaveLength(100);
  expect([...counts]).toEqual([0, 0, 30_000]);
});

test.each(['allowed', 'forbidden'])(
  'a large bundle answers rightly where WebAssembly is %s',
  async (policy) => {
    const Module = vi.fn(function (bytes) {
      if (policy === 'forbidden') throw new Error('Refused by the Content Security Policy');
      return new real.Module(bytes);
    });
    const real = WebAssembly;
    vi.stubGlobal('WebAssembly', { Module, Instance: real.Instance });
    vi.resetModules();
    const { checksum } = await import('../../../src/engine/format/checksum.ts');
    expect(checksum(Uint8Array.from({ length: 300_007 }, (_, i) => scatter(i, 256)))).toBe(
      0x2ecc72d3,
    );
    const { createBundle } = await import('lyra-react/engine');
    const items = Array.from({ length: 33_000 }, (_, id) => ({
      id,
      shop: scatter(id, 40),
      price: scatter(id * 7, 900),
    }));
    const bundle = await createBundle(items, {
      datasetId: 'large',
      equal: ['shop'],
      ranges: ['price'],
    });
    const reference = createReference(items, bundle.describe());
    for (const filter of [
      { ranges: { price: { min: 100 } } },
      { ranges: { price: { min: 120 } } },
      { equal: { shop: [3, 9] } },
    ]) {
      expectReferenceAnswer(bundle, reference, [
        'query',
        { ...filter, offset: 900, limit: 5, includeFacetCounts: true },
      ]);
    }
    expect(Module).toHaveBeenCalledOnce();
  },
);
