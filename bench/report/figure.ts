import type { Row } from '../harness/record.ts';

/** A value to three significant digits, with its unit. */
export function figure(value: number, unit: Row['unit']): string {
  const digits = value.toLocaleString('en', { maximumSignificantDigits: 3 });
  return /^[a-z]/i.test(unit) ? `${digits} ${unit}` : digits + unit;
}
