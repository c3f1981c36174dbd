import { limitExceeded, LIMITS } from '../../contract/limits.ts';

const FIX = 'Delete stray cells far from the data, or split the file';

export function checkColumns(columns: number): void {
  if (columns > LIMITS.tableColumns)
    throw limitExceeded('The table', LIMITS.tableColumns, 'columns', FIX);
}

export function checkCells(cells: number): void {
  if (cells > LIMITS.tableCells) throw limitExceeded('The table', LIMITS.tableCells, 'cells', FIX);
}

export function checkRows(rows: number): void {
  if (rows > LIMITS.rows) throw limitExceeded('The file', LIMITS.rows, 'records', 'Split it');
}
