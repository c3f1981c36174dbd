import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { assembleModule, moduleFile } from '../../../scripts/assemble-wasm.ts';
import { countBits, emptyBitset, listRowsExcept } from '../../../src/engine/query/bitset.ts';
import { maskOfSpans, unionOfSpans } from '../../../src/engine/query/code-spans.ts';
import { scanSingles } from '../../../src/engine/query/scan.ts';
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
  [Uint16Array, 65_536],
  [Uint32Array, 200_000],
])('the kernels agree with their JavaScript twins (%#)', (Codes, range) => {
  const simd = new Simd();
  // Past the range too, since a dictionary may have codes that no row uses.
  const edge = fc.oneof(fc.nat(range + 9), fc.constantFrom(0, range));
  const length = fc.oneof(fc.nat(100), fc.nat(100_000), fc.constantFrom(32_768, 32_769, 65_568));
  fc.assert(
    fc.property(length, fc.array(fc.tuple(edge, edge), { maxLength: 4 }), (rowCount, given) => {
      const codes = new Codes(rowCount + 1).map((_, i) => scatter(i, range)).subarray(1);
      const spans = unionOfSpans(given);
      const [bits, expected] = [emptyBitset(rowCount).fill(7), emptyBitset(rowCount)];
      simd.scanSpans(codes, spans, bits);
      scanSingles(codes, maskOfSpans(spans, range), expected);
      expect(isSame(bits, expected)).toBe(true);
      expect(simd.countBits(bits)).toBe(countBits(bits));

      const except = bits.map((_, i) => (i % 3 ? 0 : Math.imul(i, 0x9e3779b1)));
      const [rows, expectedRows] = [new Int32Array(rowCount), new Int32Array(rowCount)];
      expect(simd.listRowsExcept(bits, except, rows)).toBe(
        listRowsExcept(bits, except, expectedRows),
      );
      expect(isSame(rows, expectedRows)).toBe(true);
    }),
    { seed: 1, numRuns: 60 },
  );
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
