export const DAY_MS = 86_400_000;

const ISO_DATE =
  /^(\d{4}|[+-]\d{6})(?:[-/](\d\d?)(?:[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?)?)?)?$/i;
const SPELT_DATE =
  /^(?:[a-z]{3,9},? )?(?:\d\d? [a-z]{3,9}\.?|[a-z]{3,9}\.? \d\d?),? \d{4}(?:,? \d\d?:\d\d(?::\d\d)?(?: [ap]m)?)?( (?:(?:GMT|UTC?)(?:[+-]\d{4})?|[+-]\d{4}|[ECMP][SD]T)(?: \(.*\))?)?$/i;
const MONTH_NAME = /\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

/**
 * Epoch milliseconds of a date written year first or with an English month name, else `NaN`.
 * A text with no zone is UTC. `Date.parse` alone would use local time, and finds dates in "room 1".
 */
export function parseDate(text: string): number {
  const trimmed = text.trim();
  const iso = ISO_DATE.exec(trimmed);
  if (iso) return fromIsoParts(iso);
  const spelt = SPELT_DATE.exec(trimmed);
  if (!spelt || !MONTH_NAME.test(trimmed)) return NaN;
  return Date.parse(spelt[1] ? trimmed : `${trimmed} UTC`);
}

/** Whether a readable date names a whole day and no time in it. */
export function isWholeDay(text: string): boolean {
  const iso = ISO_DATE.exec(text.trim());
  return iso
    ? iso[3] !== undefined && iso[4] === undefined
    : /[a-z]{3}/i.test(text) && !text.includes(':');
}

function fromIsoParts(parts: RegExpExecArray): number {
  const part = (index: number, fallback = 0): number => Number(parts[index] ?? fallback);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2, 1) - 1, part(3, 1));
  const isRealDay = date.getUTCMonth() === part(2, 1) - 1;
  if (!isRealDay || part(4) > 24 || part(5) > 59 || part(6) > 59) return NaN;
  const zoneMinutes = (parts[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10));
  const milliseconds = Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3));
  return date.setUTCHours(part(4), part(5) - zoneMinutes, part(6), milliseconds);
}
