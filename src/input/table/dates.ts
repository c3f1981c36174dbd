import type { Cell } from './column.ts';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const TIME =
  /(?:T|,? +(?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s?([ap]m)? ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?$/i;
const NUMERIC = /^(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)$/;
const DAY_FIRST =
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /](?<month>[a-z]{3,9})\.?,?[- /](?<year>\d{4}|\d\d)$/i;
const MONTH_FIRST =
  /^(?<month>[a-z]{3,9})\.?[- ]+(?<day>\d\d?)(?:st|nd|rd|th)?,?[- ](?<year>\d{4})$/i;

/** The cell as `2025-03-04`, or with a time as a UTC instant. `isForced` lets `1.2.25` be a date. */
export function parseDate(cell: Cell, order: DateOrder, isForced: boolean): string | undefined {
  if (typeof cell !== 'string' || cell.length > 60) return undefined;
  const time = TIME.exec(cell);
  const parts = splitDay(cell.slice(0, time?.index).replace(WEEKDAY, ''), order, isForced);
  if (!parts) return undefined;
  const [written = '', month = '', day = ''] = parts;
  if (written.length < 2 || day.length > 2) return undefined;
  // Excel's rule for two-digit years.
  const year = written.length === 2 ? (Number(written) < 30 ? '20' : '19') + written : written;
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  const midnight = new Date(iso);
  if (midnight.getUTCDate() !== Number(day)) return undefined;
  return time ? addTime(midnight.getTime(), time) : iso;
}

function splitDay(text: string, order: DateOrder, isForced: boolean): string[] | undefined {
  const numeric = NUMERIC.exec(text);
  if (numeric) {
    const [, a = '', mark, b = '', c = ''] = numeric;
    if (a.length === 4) return [a, b, c];
    const isLikeVersion = mark !== '/' && c.length < 4 && (a + b + c).length < 6;
    if (isLikeVersion && !isForced) return undefined;
    return order === 'ymd' ? [a, b, c] : order === 'dmy' ? [c, b, a] : [c, a, b];
  }
  const {
    year = '',
    month,
    day = '',
  } = (DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text))?.groups ?? {};
  const index = month ? MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) : -1;
  return index < 0 ? undefined : [year, String(index + 1), day];
}

function addTime(midnight: number, time: RegExpExecArray): string | undefined {
  const [, hour, minute, second = 0, fraction = '', half, sign, zoneHour = 0, zoneMinute = 0] =
    time;
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59)
    return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  const seconds = (hours * 60 + Number(minute) - offset) * 60 + Number(second);
  const iso = new Date(midnight + seconds * 1000).toISOString();
  return fraction ? `${iso.slice(0, -4)}${fraction.replace(/0+$/, '').padEnd(3, '0')}Z` : iso;
}
