import { fireEvent, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { RangeSlider } from '../../../src/index.ts';
import {
  createCalendar,
  createDateScale,
} from '../../../src/react/components/range-slider/calendar.ts';
import { totalBecomes, withData } from './option-helpers.ts';
import { part, renderInShop, shownState } from './shop.tsx';

const inZone = (timeZone, days) => ({
  timeZone,
  ...withData(
    days.map((day) => ({ day })),
    { ranges: ['day'] },
  ),
});
const press = (name, key) => fireEvent.keyDown(screen.getByRole('slider', { name }), { key });

it.each(['America/Los_Angeles', 'Asia/Tokyo'])(
  'keeps dates with no time on their day in %s',
  async (zone) => {
    await renderInShop(
      <RangeSlider field="day" />,
      inZone(zone, ['2024-01-01', '2024-01-02', '2024-01-05']),
    );
    press(/Minimum/, 'ArrowRight');
    expect(part('range-slider-value')).toHaveTextContent('Jan 2, 2024 – Jan 5, 2024');
    await totalBecomes(2);
  },
);

it("steps and types instants by the zone's days", async () => {
  const days = [
    '2024-01-01T20:00Z',
    '2024-01-02T07:59Z',
    '2024-01-02T08:00Z',
    '2024-01-11T07:59Z',
    '2024-01-20T20:00Z',
  ];
  await renderInShop(
    <RangeSlider field="day">
      <RangeSlider.Track />
      <RangeSlider.Value />
      <RangeSlider.Input bound="max" />
    </RangeSlider>,
    inZone('America/Los_Angeles', days),
  );
  press(/Minimum/, 'ArrowRight');
  const input = part('range-slider-input');
  fireEvent.change(input, { target: { value: '2024-01-10' } });
  fireEvent.blur(input);
  expect(shownState().ranges.day).toEqual({
    min: '2024-01-02T08:00:00.000Z',
    max: '2024-01-11T07:59:59.999Z',
  });
  expect(part('range-slider-value')).toHaveTextContent('Jan 2, 2024 – Jan 10, 2024');
  expect(input).toHaveValue('2024-01-10');
  await totalBecomes(2);
});

// Santiago's clocks skip a midnight, and Havana's show one twice.
it.each(['America/Santiago', 'America/Havana', 'Asia/Kathmandu'])(
  'stops once on each day of a year in %s',
  (zone) => {
    const calendar = createCalendar(zone, 'en');
    const [min, max] = [Date.UTC(2023, 0, 1, 12), Date.UTC(2024, 0, 1, 12)];
    const scale = createDateScale({ min, max, isDate: true }, calendar);
    for (const direction of [1, -1]) {
      let value = direction > 0 ? min : max;
      const stops = Array.from({ length: 365 }, () => (value = scale.move(value, direction)));
      expect(new Set(stops.map(calendar.formatDay)).size).toBe(365);
      expect(
        stops.filter((stop) => calendar.formatDay(stop - 1) === calendar.formatDay(stop)),
      ).toEqual([]);
    }
  },
);

it('keeps the Escape that drops a typed bound from a dialog round it, and passes the next', async () => {
  await renderInShop(
    <RangeSlider field="day">
      <RangeSlider.Input bound="min" />
    </RangeSlider>,
  );
  const input = screen.getByLabelText('day from');
  fireEvent.change(input, { target: { value: '2024-01-20' } });
  expect(fireEvent.keyDown(input, { key: 'Escape' })).toBe(false);
  expect(input).toHaveValue('');
  expect(fireEvent.keyDown(input, { key: 'Escape' })).toBe(true);
});
