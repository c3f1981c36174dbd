import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  countBits,
  emptyBitset,
  fullBitset,
  listRowsExcept,
  sliceRows,
} from '../../../src/engine/rows/bitset.ts';
import { scanForByte, scanSingles } from '../../../src/engine/rows/scan.ts';

test('scanning, counting, slicing and listing agree with a plain array', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1), { maxLength: 130, size: 'max' }), fc.nat(), (flags, cut) => {
      const bits = emptyBitset(flags.length);
      scanSingles(Uint8Array.from(flags), Uint8Array.of(0, 1), bits);
      const same = fullBitset(flags.length);
      scanForByte(
        Uint8Array.from(flags, (flag) => 128 + flag),
        129,
        same,
      );
      expect(same).toEqual(bits);
      const rowsWith = (wanted) => flags.flatMap((flag, row) => (flag === wanted ? row : []));
      const size = countBits(bits);
      const start = cut % (size + 1);
      expect([...sliceRows(bits, start, size)]).toEqual(rowsWith(1).slice(start));
      const others = new Int32Array(flags.length);
      const count = listRowsExcept(fullBitset(flags.length), bits, others);
      expect([...others.subarray(0, count)]).toEqual(rowsWith(0));
    }),
    { seed: 1 },
  );
});
