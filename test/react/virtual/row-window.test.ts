import fc from 'fast-check';
import { expect, it } from 'vitest';
import { baseForRow, baseForSlot, createRowWindow } from '../../../src/react/virtual/row-window.ts';

const windows = fc
  .tuple(fc.integer({ min: 1, max: 50_000_000 }), fc.integer({ min: 1, max: 2000 }))
  .map(([total, size]) => ({ ...createRowWindow(total, size), size }));

it('fits a browser, and starts and ends with the result', () => {
  const ends = fc.property(windows, (window) => {
    expect(window.count * window.size).toBeLessThan(8_000_000);
    expect(baseForSlot(window, 0)).toBe(0);
    expect(baseForSlot(window, window.count - 1) + window.count).toBe(window.total);
  });
  fc.assert(ends, { seed: 1 });
});

it('holds any row, in a slot where the scrollbar finds it again', () => {
  const rows = fc.property(windows, fc.nat(), (window, pick) => {
    const row = pick % window.total;
    const slot = row - baseForRow(window, row);
    expect(slot).toBeGreaterThanOrEqual(0);
    expect(slot).toBeLessThan(window.count);
    const found = slot + baseForSlot(window, slot);
    expect(Math.abs(found - row)).toBeLessThanOrEqual(window.total / window.count);
  });
  fc.assert(rows, { seed: 1, numRuns: 1000 });
});
