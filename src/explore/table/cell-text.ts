import type { ManifestField } from '../../contract/manifest.ts';

const DAY = 86_400_000;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

const amounts = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 15 });
const dateFormat = (timeStyle?: 'short' | 'medium') =>
  new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle, timeZone: 'UTC' });
const [days, minutes, seconds] = [dateFormat(), dateFormat('short'), dateFormat('medium')];

/** A year is written without a thousands separator. */
export function isYear({ name, type }: ManifestField): boolean {
  return type === 'number' && /(^|[^a-z])(year|Year|YEAR|yr)$|[a-z]Year$/.test(name);
}

/** Text in any other spelling stays as it is, since the browser would read it in its own zone. */
function dateText(value: string | number): string {
  const time = typeof value === 'number' || ISO_DATE.test(value) ? new Date(value).getTime() : NaN;
  if (Number.isNaN(time)) return String(value);
  return (time % DAY === 0 ? days : time % 60_000 === 0 ? minutes : seconds).format(time);
}

function numberText(value: number, field?: ManifestField): string {
  // As in the filters, a whole number that is no range is a name, such as a postcode.
  const isName = Number.isSafeInteger(value) && (field?.kind !== 'range' || isYear(field));
  // Outside these sizes the format would drop digits, or spell out a long row of zeros.
  const isExtreme = Math.abs(value) >= 1e15 || Math.abs(value) < 1e-6;
  return isName || isExtreme ? String(value) : amounts.format(value);
}

function nestedText(value: unknown, field?: ManifestField): string {
  if (value === null || value === undefined) return '–';
  const text = cellText(value, field);
  if (typeof value !== 'object') return text;
  return Array.isArray(value) ? `[${text}]` : `{${text}}`;
}

/** Any value of a record as one line of text. A missing value is empty. */
export function cellText(value: unknown, field?: ManifestField): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'string' || typeof value === 'number') {
    if (field?.type === 'date') return dateText(value);
    return typeof value === 'number' ? numberText(value, field) : value;
  }
  if (value instanceof Date) return dateText(value.getTime());
  if (Array.isArray(value)) return value.map((element) => nestedText(element, field)).join(', ');
  return Object.entries(value ?? {})
    .map(([key, inner]) => `${key}: ${nestedText(inner)}`)
    .join(', ');
}
