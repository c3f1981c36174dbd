import { expect, it } from 'vitest';
import { RangeSlider } from '../../../src/index.ts';
import { part, parts, renderInShop, withPrices } from './shop.tsx';

/** Each bar's left and right edge, in percent of the histogram's width. */
function drawn() {
  const whole = part('range-slider-histogram').getBoundingClientRect();
  const percent = (x) => Math.round(((x - whole.left) / whole.width) * 100) + 0;
  return parts('range-slider-bar').map((bar) => {
    const { left, right } = bar.getBoundingClientRect();
    return `${percent(left)}-${percent(right)}`;
  });
}

it.each([
  ['uneven edges', { bins: [0, 10, 50, 100] }, ['0-10', '10-50', '50-100']],
  ['edges past the domain', { bins: [-200, -100, 20, 500] }, ['0-0', '0-20', '20-100']],
  ['edges inside the domain', { bins: [20, 30, 60] }, ['20-30', '30-60']],
  ['right to left', { bins: [0, 10, 100], dir: 'rtl' }, ['90-100', '0-90']],
  ['edges on a log track', { bins: [0, 9, 100], scale: 'log' }, ['0-50', '50-100']],
])('draws each bar over its stretch of the track: %s', async (_name, props, expected) => {
  await renderInShop(<RangeSlider field="price" {...props} />, withPrices(0, 5, 25, 40, 100));
  await expect.poll(drawn).toEqual(expected);
});

it('cuts the first and last month at the ends of the domain', async () => {
  const items = [{ day: '2023-01-22' }, { day: '2023-03-13' }];
  const config = { datasetId: 'days', ranges: ['day'] };
  await renderInShop(<RangeSlider field="day" bins="month" />, { items, config });
  await expect.poll(drawn).toEqual(['0-20', '20-76', '76-100']);
});

it('fills the width with the one bar of a single value', async () => {
  await renderInShop(<RangeSlider field="price" bins={[0, 4, 9]} />, withPrices(5, 5));
  await expect.poll(drawn).toEqual(['0-0', '0-100']);
});

it('keeps a small bar in sight beside a huge one, on a log scale of counts', async () => {
  const prices = withPrices(...Array(999).fill(0), ...Array(9).fill(10));
  await renderInShop(<RangeSlider field="price" bins={2} barScale="log" />, prices);
  const shares = () =>
    Array.from(document.querySelectorAll('[data-lyra="range-slider-bar"]'), (bar) =>
      bar.style.getPropertyValue('--lyra-share'),
    );
  await expect.poll(shares).toEqual(['1', '0.334']);
});
