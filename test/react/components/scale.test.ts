import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY_MS } from '../../../src/contract/dates.ts';
import { createScale } from '../../../src/react/components/range-slider/scale.ts';

const scales = fc
  .record({
    from: fc.integer({ min: -5000, max: 5000 }),
    span: fc.integer({ min: 1, max: 100_000 }),
    exponent: fc.integer({ min: -8, max: 6 }),
    log: fc.boolean(),
  })
  .map(({ from, span, exponent, log }) =>
    createScale({
      min: Number(`${from}e${exponent}`),
      max: Number(`${from + span}e${exponent}`),
      log,
    }),
  );

it('walks from either end to the other, always forward and with no binary noise', () => {
  const walks = fc.property(scales, fc.constantFrom(1, -1), (scale, direction) => {
    const [start, end] = direction > 0 ? [scale.min, scale.max] : [scale.max, scale.min];
    const values = [start];
    while (values.at(-1) !== end && values.length < 1100)
      values.push(scale.move(values.at(-1), direction));
    expect(values.at(-1)).toBe(end);
    expect(values.slice(1).every((value, index) => (value - values[index]) * direction > 0)).toBe(
      true,
    );
    expect(values.filter((value) => value !== Number(value.toPrecision(14)))).toEqual([]);
  });
  fc.assert(walks, { seed: 1, numRuns: 200 });
});

it('draws a value near where it was picked, on a track with room for it', () => {
  const picks = fc.property(
    scales,
    fc.double({ min: 0, max: 1, noNaN: true }),
    (scale, position) => {
      const value = scale.fromPosition(position);
      const reach = scale.toPosition(value + scale.step) - scale.toPosition(value - scale.step);
      expect(Math.abs(scale.toPosition(value) - position)).toBeLessThanOrEqual(0.005 + reach);
    },
  );
  fc.assert(picks, { seed: 1, numRuns: 500 });
});

it.each([
  [{ min: 0, max: 1 }, 0.01],
  [{ min: 0.1, max: 0.9 }, 0.001],
  [{ min: 1.4, max: 9.2 }, 0.1],
  [{ min: 18, max: 65 }, 1],
  [{ min: 0, max: 25_000 }, 100],
  [{ min: 0, max: 25_000_000, log: true }, 1],
  [{ min: 0, max: 365 * DAY_MS, isDate: true }, DAY_MS],
  [{ min: 0, max: DAY_MS, isDate: true }, 3_600_000],
])('chooses a step for %o', (options, step) => {
  expect(createScale(options).step).toBe(step);
});
