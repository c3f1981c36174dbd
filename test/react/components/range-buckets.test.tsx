import { screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import { RangeBuckets } from '../../../src/index.ts';
import { box, button, listBecomes, totalBecomes } from './option-helpers.ts';
import { renderInShop, shownState, withPrices } from './shop.tsx';

const buckets = [
  { min: 0, max: 10 },
  { min: 10, max: 20 },
];
const lists = (...expected) => listBecomes('range-buckets', expected);

it('counts a shared edge once, in the upper bucket, and adds buckets up', async () => {
  await renderInShop(<RangeBuckets field="price" buckets={buckets} />, withPrices(5, 10, 15));
  await user.keyboard('{Tab} ');
  await totalBecomes(1);
  await lists('[x]0 – 10 1', '10 – 20 2');
  await user.keyboard('{Tab} ');
  await totalBecomes(3);
  await user.click(box('0 – 10 1'));
  await totalBecomes(2);
  await user.click(button('Clear price'));
  expect(shownState()).toEqual({});
  expect(box('10 – 20 2')).toHaveFocus();
});

it("gives radios in mode 'one', where a bucket with no ends clears", async () => {
  const list = <RangeBuckets field="price" mode="one" buckets={[{}, { max: 10 }, { min: 15 }]} />;
  await renderInShop(list, withPrices(5, 10, 15, null));
  await lists('[x]Any 4', '≤ 10 2', '≥ 15 1');
  await user.keyboard('{Tab}{ArrowDown}{ArrowDown}');
  await totalBecomes(1);
  await user.click(screen.getByRole('radio', { name: 'Any 4' }));
  expect(shownState()).toEqual({});
});

it('counts what a tick gives, with overlaps, dates, a scope and a range of another control', async () => {
  const days = [
    { label: 'a', max: '2024-01-10' },
    { label: 'b', min: new Date('2024-01-05'), max: '2024-02-01', maxExclusive: false },
    { label: 'c', min: '2024-02-01' },
  ];
  await renderInShop(<RangeBuckets field="day" buckets={days} />, {
    scope: { notEqual: { colour: 'green' } },
    defaultState: { ranges: { day: { min: '2024-01-15' }, price: { min: 20 } } },
  });
  await lists('a 1', 'b 3', 'c 2');
  for (const [label, count] of Object.entries({ a: 1, b: 3, c: 2 })) {
    await user.click(box(`${label} ${count}`));
    await totalBecomes(count);
    await user.click(box(`${label} ${count}`));
  }
});

it('says what it needs when it has no buckets', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(renderInShop(<RangeBuckets field="price" />)).rejects.toThrow(
    '<RangeBuckets field="price"> has no list of buckets',
  );
  log.mockRestore();
});
