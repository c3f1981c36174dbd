/** What a column's values are read as. */
export type ColumnType = 'string' | 'number' | 'boolean' | 'date';

/** How to read a data file. Each option settles something that is otherwise told from the file. */
export interface ReadOptions {
  /** The file's format. `csv` is any delimited text. Told from the content by default. */
  format?: 'csv' | 'json' | 'jsonl' | 'parquet' | 'xlsx';
  /** A `TextDecoder` label. By default UTF-8, UTF-16 or Windows-1252, told from the bytes. */
  encoding?: string;
  /** What stands between cells: one character, or `tab`. By default a comma, semicolon, tab or bar. */
  delimiter?: string;
  /** The decimal mark, which settles `1,234`. The other mark separates thousands. */
  decimal?: '.' | ',';
  /** The order of day, month and year, which settles `03/04/2025`. */
  dateOrder?: 'dmy' | 'mdy' | 'ymd';
  /** Types by column name. A value that does not fit its type is an error. */
  types?: Readonly<Record<string, ColumnType>>;
  /** Words that mean "no value" in every column, in place of the usual ones (`NA`, `null`, `-`…). */
  missing?: readonly string[];
  /** The line or sheet row of the header, from 1. With 0 there is none, and columns are numbered. */
  headerRow?: number;
  /** A workbook's sheet, by name or from 1. Needed when several hold data. */
  sheet?: string | number;
  /** The key, or dotted path, of the records in a JSON object. Needed when it holds several lists. */
  jsonKey?: string;
  /**
   * The most bytes that a compressed file may unzip to.
   * @default 1_000_000_000
   */
  maxBytes?: number;
  /**
   * Told of what was skipped or assumed, such as a title above the header.
   * @default console.warn
   */
  onWarning?: (message: string) => void;
}
