import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { LyraError } from '../../contract/error.ts';
import { badData, reasonOf, tooLarge, type Settings } from '../problems.ts';
import { retypeRecords } from '../table/retype-records.ts';
import { checkCells } from '../table/table.ts';

const parsers = {
  dateFromDays: (days: number) => new Date(days * 864e5).toISOString().slice(0, -14),
};

export async function readParquet(
  file: ArrayBuffer,
  settings: Settings,
): Promise<Record<string, unknown>[]> {
  try {
    const { row_groups: groups, num_rows: rows } = parquetMetadata(file);
    const size = groups.reduce((sum, group) => sum + Number(group.total_byte_size), 0);
    if (size > settings.maxBytes) throw tooLarge(settings.maxBytes);
    checkCells(Number(rows), groups[0]?.columns.length ?? 0);
    const records: Record<string, unknown>[] = await parquetReadObjects({
      file,
      compressors,
      parsers,
    });
    for (const record of records) toPlain(record);
    return retypeRecords(records, settings);
  } catch (error) {
    if (error instanceof LyraError) throw error;
    throw badData(`Cannot read the Parquet file: ${reasonOf(error)}. Export it again.`, error);
  }
}

/** Makes a value one that JSON could hold. Objects are changed in place. */
function toPlain(value: unknown): unknown {
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Date) return value.toISOString();
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toPlain);
  const fields = value as Record<string, unknown>;
  for (const key of Object.keys(fields)) fields[key] = toPlain(fields[key]);
  return fields;
}
