import { expect, test } from 'vitest';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { useRangeSummary } from '../../../src/react/hooks/use-range-summary.ts';
import { renderInShop, settle } from '../support/shop.tsx';

const renderRange = (field, options, defaultState) =>
  renderInShop(
    () => ({
      ...useRangeSummary(field, options),
      total: useLyraQuery().total,
      state: useLyraState().state,
    }),
    { defaultState },
  );

test('its own range filters the rows, and leaves its histogram alone', async () => {
  const range = await renderRange('price', { bins: 2 });
  const { bins } = range.current;
  expect(bins.map(({ count }) => count)).toEqual([5, 1]);
  await settle(() => range.current.setValue({ min: 10, max: 20 }));
  expect(range.current).toMatchObject({ total: 3, count: 6, value: { min: 10, max: 20 } });
  expect(range.current.bins).toBe(bins);
  await settle(() => range.current.clear());
  expect(range.current.value).toEqual({ min: null, max: null });
});

test('the domain stays while other filters change the counts', async () => {
  const range = await renderRange('price', {}, { equal: { colour: 'blue' } });
  expect(range.current).toMatchObject({ domain: { min: 5, max: 2000 }, count: 2, max: 180 });
});

test("domain 'filtered' follows the other filters, and never rewrites the range", async () => {
  const state = { equal: { colour: 'blue' }, ranges: { price: { min: 1500 } } };
  const range = await renderRange('price', { domain: 'filtered' }, state);
  expect(range.current.domain).toEqual({ min: 20, max: 180 });
  expect(range.current).toMatchObject({ value: { min: 1500, max: null }, total: 0, state });
});

test.each([null, {}, { min: null, max: NaN }, { min: -Infinity, max: Infinity }])(
  'the range %o is no choice',
  async (value) => {
    const range = await renderRange('price', {}, { ranges: { price: { min: 10 } } });
    await settle(() => range.current.setValue(value));
    expect(range.current.state).toEqual({});
  },
);

test('dates are read as milliseconds, and stored as JSON', async () => {
  const range = await renderRange('day', {}, { ranges: { day: { min: '2020-01-05' } } });
  expect(range.current).toMatchObject({ value: { min: Date.UTC(2020, 0, 5) }, total: 2 });
  const max = Date.UTC(2020, 0, 2);
  await settle(() => range.current.setValue({ max: new Date(max), maxExclusive: true }));
  expect(range.current.state).toEqual({ ranges: { day: { max, maxExclusive: true } } });
  expect(range.current.total).toBe(1);
});

test('without excludeOwnFilter, the figures are of exactly the matches', async () => {
  const state = { equal: { colour: ['red'] }, ranges: { price: { min: 10 } } };
  const range = await renderRange('price', { excludeOwnFilter: false }, state);
  expect(range.current).toMatchObject({
    total: 2,
    count: 2,
    sum: 25,
    domain: { min: 5, max: 2000 },
  });
});
