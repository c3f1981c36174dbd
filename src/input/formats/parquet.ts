import { parquetMetadata, parquetRead, parquetSchema, type SchemaElement } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { DAY_MS } from '../../contract/dates.ts';
import { LyraError } from '../../contract/error.ts';
import { badData, reasonOf, type Settings } from '../problems.ts';
import { retypeRecords } from '../table/retype-records.ts';
import { checkParquet } from './check-parquet.ts';

export async function readParquet(
  file: ArrayBuffer,
  settings: Settings,
): Promise<Record<string, unknown>[]> {
  let lostDates = 0;
  const toIso = (milliseconds: number): string | null => {
    const iso = new Date(milliseconds).toJSON() as string | null;
    if (iso === null) lostDates++;
    return iso;
  };
  const parsers = {
    dateFromDays: (days: number) =>
      toIso(days * DAY_MS)?.slice(0, -'T00:00:00.000Z'.length) ?? null,
    timestampFromMilliseconds: (time: bigint) => toIso(Number(time)),
    timestampFromMicroseconds: (time: bigint) => toIso(divideDown(time, 1000n)),
    timestampFromNanoseconds: (time: bigint) => toIso(divideDown(time, 1_000_000n)),
  };
  try {
    const metadata = parquetMetadata(file);
    checkParquet(file, metadata, settings);
    metadata.schema.forEach(addConvertedType);
    const names = parquetSchema(metadata).children.map(({ element }) => element.name);
    // As arrays, since the parser's own objects lose a column named `__proto__`.
    let rows: unknown[][] = [];
    await parquetRead({
      file,
      metadata,
      compressors,
      parsers,
      columns: names,
      onComplete: (all) => (rows = all),
    });
    const template = Object.fromEntries(names.map((name) => [name, null]));
    const records = rows.map((row) => {
      const record: Record<string, unknown> = { ...template };
      for (let i = 0; i < names.length; i++) record[names[i]!] = toPlain(row[i]);
      return record;
    });
    if (lostDates > 0)
      settings.onWarning('Dates that no calendar has, such as infinity, are read as empty.');
    return retypeRecords(records, settings);
  } catch (error) {
    if (error instanceof LyraError) throw error;
    throw badData(`Cannot read the Parquet file: ${reasonOf(error)}. Export it again.`);
  }
}

/** Division of a bigint rounds towards 0, which would move an instant before 1970 forwards. */
function divideDown(dividend: bigint, divisor: bigint): number {
  return Number(dividend / divisor) - (dividend % divisor < 0n ? 1 : 0);
}

/** The parser knows these types by their older annotation alone, and would give 1999 for 19.99. */
function addConvertedType(element: SchemaElement): void {
  const logical = element.logical_type;
  if (logical?.type === 'DECIMAL')
    Object.assign(element, { converted_type: 'DECIMAL', scale: logical.scale });
  else if (logical?.type === 'DATE' || logical?.type === 'JSON')
    element.converted_type = logical.type;
}

/** Makes a value one that JSON could hold. Objects are changed in place. */
function toPlain(value: unknown): unknown {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Date) return value.toJSON();
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toPlain);
  const fields = value as Record<string, unknown>;
  for (const key of Object.keys(fields)) fields[key] = toPlain(fields[key]);
  return fields;
}
