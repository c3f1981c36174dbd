import { quote } from '../../contract/nearest-name.ts';
import type { ColumnType } from '../options.ts';
import { badArgument, badData, option, type Settings } from '../problems.ts';
import type { Cell, Column } from './column.ts';
import { unitOf } from './numbers.ts';
import {
  isDoubtful,
  isUsualMissingWord,
  readingsFor,
  type Reading,
  type Value,
} from './readings.ts';

/** A reading that fits a whole column, with the value of each distinct cell. */
type Fit = Omit<Reading, 'parse'> & { values: Value[] };

const STYLELESS: Partial<Record<ColumnType, RegExp>> = { number: /^-?\d+$/, date: /^\d{4}-/ };

export function givenType(name: string, { types = {} }: Settings): ColumnType | undefined {
  return Object.hasOwn(types, name) ? types[name] : undefined;
}

export function checkTypeNames(names: readonly string[], { types = {} }: Settings): void {
  const unknown = Object.keys(types).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  const known = names
    .slice(0, 30)
    .map((name) => quote(name))
    .join(', ');
  throw badArgument(
    `There is no column ${quote(unknown)} for ${option('types')}. The columns: ${known}.`,
  );
}

/** The value of each distinct cell of each column. `unit` is what a column's `lines` count. */
export function typeColumns(
  columns: readonly Column[],
  settings: Settings,
  unit: string,
  mayUseDecimalComma = false,
): Value[][] {
  const fits = columns.map((column) => findFits(column, settings, unit));
  const proven = new Set(fits.map((each) => (each.length === 1 ? each[0]!.style : undefined)));
  return columns.map((column, index) => {
    const [first, ...others] = fits[index] as [Fit, ...Fit[]];
    const sign = first.type === 'number' && column.cells.map(unitOf).find(Boolean);
    if (sign && !givenType(column.name, settings)) {
      settings.onWarning(
        `Column ${quote(column.name)} is read as numbers, without its ${sign}. To keep it as text, set ${option('types')}.`,
      );
    }
    const at = first.values.findIndex((value, code) =>
      others.some(({ values }) => values[code] !== value),
    );
    if (at < 0) return first.values;

    const example = String(column.cells[at]);
    const expectsPoint = !mayUseDecimalComma && !proven.has(',');
    if (first.type === 'number' && expectsPoint && example.includes('.')) return first.values;
    const all = [first, ...others];
    const setting = option(first.type === 'number' ? 'decimal' : 'dateOrder');
    const [backed, rival] = all.filter(({ style }) => proven.has(style));
    if (backed && !rival) {
      settings.onWarning(
        `In column ${quote(column.name)}, ${quote(example)} is read as ${backed.values[at]}, in the style of the other columns. To change that, set ${setting}.`,
      );
      return backed.values;
    }
    throw badData(
      `Column ${quote(column.name)} is ambiguous: ${quote(example)} on ${unit} ${column.lines[at]} could be ` +
        `${all.map(({ values }) => values[at]).join(' or ')}. Set ${setting} to ` +
        `${all.map(({ style = '' }) => quote(style)).join(' or ')}, or keep it as text with ${option('types')}.`,
    );
  });
}

function findFits(column: Column, settings: Settings, unit: string): Fit[] {
  const { name, cells, lines } = column;
  const forced = givenType(name, settings);
  const words = new Set(['', ...(settings.missing ?? [])]);
  const isEmpty = (cell: Cell): boolean => words.has(String(cell));
  const isMissing = settings.missing
    ? isEmpty
    : (cell: Cell) => cell === '' || isUsualMissingWord(cell);
  const present = cells.filter((cell) => !isMissing(cell));
  const readings = present.length > 0 || forced ? readingsFor(forced, settings) : [];

  let fits: Fit[] = [];
  for (const { type, style, parse } of readings) {
    // A two-digit year comes first only when nothing else fits.
    if (fits[0] && (fits[0].type !== type || style === 'ymd')) break;
    // Cells that every style reads alike need no second pass.
    if (fits[0] && present.every((cell) => STYLELESS[type]?.test(String(cell)))) {
      return (type === 'date' ? fits.map(withOneDateForm) : fits).map((fit) => ({
        ...fit,
        style: undefined,
      }));
    }
    const values: Value[] = [];
    for (const cell of cells) {
      const value = isMissing(cell) ? null : parse(cell);
      if (value === undefined) break;
      values.push(value);
    }
    if (values.length === cells.length) fits.push({ type, style, values });
  }
  if (!forced && fits[0] && isDoubtful(fits[0].type, present)) fits = [];
  else if (fits[0]?.type === 'date') return fits.map(withOneDateForm);
  else if (fits[0]) return fits;
  else if (readings.length > 0) {
    const { type, stray, share } = closestReading(readings, present);
    const where = `${quote(String(stray))} on ${unit} ${lines[cells.indexOf(stray)]}`;
    if (forced) {
      throw badData(
        `Column ${quote(name)} has ${where}, which is not a ${type}. Mend it, or list it in ${option('missing')}.`,
      );
    }
    if (share > 0.6 && !/^\d+$/.test(String(stray))) {
      settings.onWarning(
        `Column ${quote(name)} stays text, since ${where} is not a ${type} like the rest. If it means no value, list it in ${option('missing')}.`,
      );
    }
  }
  return [{ type: 'string', values: cells.map((cell) => (isEmpty(cell) ? null : String(cell))) }];
}

/** The reading that fits most of a column's first values, and the first cell that it does not fit. */
function closestReading(
  readings: Reading[],
  cells: Cell[],
): { type: ColumnType; stray: Cell; share: number } {
  const sample = cells.slice(0, 200);
  const shares = readings.map(
    ({ parse }) => sample.filter((cell) => parse(cell) !== undefined).length / sample.length,
  );
  const share = Math.max(...shares);
  const { type, parse } = readings[shares.indexOf(share)]!;
  return { type, share, stray: cells.find((cell) => parse(cell) === undefined) ?? '' };
}

/** In a column with times, a bare day is its midnight. */
function withOneDateForm(fit: Fit): Fit {
  if (!fit.values.some((value) => String(value).length > 10)) return fit;
  const values = fit.values.map((value) =>
    String(value).length === 10 ? `${value}T00:00:00.000Z` : value,
  );
  return { ...fit, values };
}
