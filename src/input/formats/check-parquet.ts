import type { ColumnMetaData, FileMetaData } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { badData, tooLarge, type Settings } from '../problems.ts';
import { checkCells, checkColumns, checkRows } from '../table/check-size.ts';

/** Measures a file by its row groups and page headers. The parser goes by those, not by the totals. */
export function checkParquet(
  file: ArrayBuffer,
  metadata: FileMetaData,
  { maxBytes }: Settings,
): void {
  let [rows, cells, bytes] = [0, 0, 0];
  for (const { num_rows, columns } of metadata.row_groups) {
    const groupRows = Math.max(0, Number(num_rows));
    checkRows((rows += groupRows));
    checkColumns(columns.length);
    for (const { meta_data: column } of groupRows > 0 ? columns : []) {
      const pages = measurePages(file, column!);
      if ((bytes += pages.bytes) > maxBytes) throw tooLarge(maxBytes);
      checkCells((cells += Math.max(pages.values, pages.dictionaryValues)));
      // The parser would fill the rest with nulls.
      if (pages.values < groupRows) throw damaged();
    }
  }
}

function measurePages(
  file: ArrayBuffer,
  column: ColumnMetaData,
): { bytes: number; values: number; dictionaryValues: number } {
  const start = Number(column.dictionary_page_offset || column.data_page_offset);
  const length = Math.min(Number(column.total_compressed_size), file.byteLength - start);
  const reader = { view: new DataView(file, start, length), offset: 0 };
  const sums = { bytes: 0, values: 0, dictionaryValues: 0 };
  while (reader.offset < length - 1 && sums.values < Number(column.num_values)) {
    const header = parquetHeader(reader);
    const values = (header.data_page_header ?? header.data_page_header_v2)?.num_values ?? 0;
    const dictionaryValues = header.dictionary_page_header?.num_values ?? 0;
    const sizes = [
      header.compressed_page_size,
      header.uncompressed_page_size,
      values,
      dictionaryValues,
    ];
    if (!sizes.every((size) => Number.isInteger(size) && size >= 0)) throw damaged();
    reader.offset += header.compressed_page_size;
    sums.bytes += header.uncompressed_page_size;
    sums.values += values;
    sums.dictionaryValues += dictionaryValues;
  }
  return sums;
}

const damaged = (): Error =>
  badData('The Parquet file is damaged: its pages do not hold its rows. Export it again.');
