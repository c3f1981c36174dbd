import { afterAll, expect, test, vi } from 'vitest';
import { parseDate } from '../../src/contract/dates.ts';

vi.stubEnv('TZ', 'Asia/Tokyo');
afterAll(() => vi.unstubAllEnvs());

test.each([
  ['2024-03-01', '2024-03-01T00:00:00.000Z'],
  ['2024-03', '2024-03-01T00:00:00.000Z'],
  ['2024/3/1 9:05', '2024-03-01T09:05:00.000Z'],
  ['2024-03-01T12:00:00', '2024-03-01T12:00:00.000Z'],
  ['2024-03-01T12:00:00.123456+05:30', '2024-03-01T06:30:00.123Z'],
  ['2024-03-01 12:00:00-08', '2024-03-01T20:00:00.000Z'],
  ['0099-01-01', '0099-01-01T00:00:00.000Z'],
  ['March 1, 2024 1:00 PM', '2024-03-01T13:00:00.000Z'],
  ['Fri, 01 Mar 2024 12:00:00 GMT', '2024-03-01T12:00:00.000Z'],
])('reads %s the same in every time zone', (text, iso) => {
  expect(new Date(parseDate(text)).toISOString()).toBe(iso);
});

test.each(['', 'room 1', 'room 1 2024', '2024-02-30', '2024-13-01', '03/04/2025'])(
  'finds no date in "%s"',
  (text) => {
    expect(parseDate(text)).toBeNaN();
  },
);
