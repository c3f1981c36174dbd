import type { ColumnType } from '../options.ts';
import type { Settings } from '../problems.ts';
import type { Cell } from './column.ts';
import { parseDate } from './dates.ts';
import { parseNumber, unitOf } from './numbers.ts';

export type Value = string | number | boolean | null;

/** One way to read cells: a type, and its decimal mark or date order. */
export interface Reading {
  type: ColumnType;
  style?: string;
  parse: (cell: Cell) => Value | undefined;
}

const MISSING =
  /^(n\/?a|n\.a\.|#n\/a|null|\(null\)|none|nil|nan|nat|\\n|[-–—?.]|--|#(div\/0|value|ref|num)!)$/i;
const TRUE = /^(true|yes|y|t|wahr|vrai)$/i;
const FALSE = /^(false|no|n|f|falsch|faux)$/i;

export function isUsualMissingWord(cell: Cell): boolean {
  return typeof cell === 'string' && MISSING.test(cell);
}

/** The readings to try on a column, or those of its given type. */
export function readingsFor(
  forced: ColumnType | undefined,
  { decimal, dateOrder }: Settings,
): Reading[] {
  const isForced = forced !== undefined;
  const readings: Reading[] = [
    ...(decimal ? [decimal] : (['.', ','] as const)).map((style): Reading => ({
      type: 'number',
      style,
      parse: (cell) => parseNumber(cell, style, isForced),
    })),
    ...(dateOrder ? [dateOrder] : (['dmy', 'mdy', 'ymd'] as const)).map((style): Reading => ({
      type: 'date',
      style,
      parse: (cell) => parseDate(cell, style, isForced),
    })),
    { type: 'boolean', parse: (cell) => parseBoolean(String(cell), isForced) },
  ];
  return readings.filter(({ type }) => !isForced || type === forced);
}

function parseBoolean(text: string, isForced: boolean): boolean | undefined {
  if (TRUE.test(text) || (isForced && text === '1')) return true;
  return FALSE.test(text) || (isForced && text === '0') ? false : undefined;
}

/** Whether cells that each fit a type are better taken as text together. */
export function isDoubtful(type: ColumnType, cells: readonly Cell[]): boolean {
  if (type === 'number') return new Set(cells.map(unitOf).filter(Boolean)).size > 1;
  if (type !== 'boolean') return false;
  // F alone is as likely a sex, NO a country, and T beside N a pair of codes.
  const words = cells.map(String).filter((word) => word.length === 1 || word === 'NO');
  const letters = [...new Set(words.map((word) => word[0]!.toLowerCase()))].sort().join('');
  return words.length === cells.length && letters !== 'ny' && letters !== 'ft';
}
