import { quote } from '../../contract/nearest-name.ts';
import { badData, option, type Settings } from '../problems.ts';
import { Column } from './column.ts';
import { parseDate } from './dates.ts';
import { checkTypeNames, givenType, typeColumns } from './type-columns.ts';

type Fields = Record<string, unknown>;

const isLongInteger = (value: unknown): boolean =>
  typeof value === 'string' && /^-?\d{16,}$/.test(value);

const isDate = (value: unknown): boolean =>
  typeof value === 'string' &&
  (parseDate(value, 'dmy', false) ?? parseDate(value, 'mdy', false)) !== undefined;

/**
 * For formats that have types of their own. Changes, in place, only columns of dates, columns with
 * integers too long for a double, and what the options ask for.
 */
export function retypeRecords(records: Fields[], settings: Settings): Fields[] {
  const holders = new Map<string, number[]>();
  records.forEach((record, row) => {
    for (const name of Object.keys(record)) {
      if (!holders.has(name)) holders.set(name, []);
      if (settings.missing?.includes(record[name] as string)) record[name] = null;
      if (record[name] !== null) holders.get(name)!.push(row);
    }
  });
  checkTypeNames([...holders.keys()], settings);

  const columns: Column[] = [];
  for (const [name, rows] of holders) {
    const values = rows.map((row) => records[row]![name]);
    if (givenType(name, settings) || holdsDates(values)) {
      const column = new Column(name);
      values.forEach((value, index) => {
        const line = rows[index]! + 1;
        if (typeof value === 'object') {
          throw badData(
            `Column ${quote(name)} has a list or object in record ${line}. Leave it out of ${option('types')}.`,
          );
        }
        column.add(typeof value === 'boolean' ? String(value) : (value as string | number), line);
      });
      columns.push(column);
    } else if (values.some(isLongInteger)) {
      values.forEach((value, index) => {
        if (typeof value === 'number') records[rows[index]!]![name] = String(value);
      });
    }
  }
  typeColumns(columns, settings, 'record').forEach((values, index) => {
    const { name, codes } = columns[index]!;
    holders.get(name)!.forEach((row, at) => (records[row]![name] = values[codes[at]!]));
  });
  return records;
}

function holdsDates(values: readonly unknown[]): boolean {
  if (!isDate(values.find((value) => value !== ''))) return false;
  return [...new Set(values)].every((value) => value === '' || isDate(value));
}
