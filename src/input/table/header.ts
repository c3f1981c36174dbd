import type { Cell } from './column.ts';

export interface Row {
  cells: Cell[];
  line: number;
}

/** The most frequent number; the largest in a tie, and 0 for none. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export const isFilled = (cell: Cell): boolean => cell !== '';

/** Whether a cell is a number or a date, and not a year, which often names a column. */
export function looksLikeData(cell: Cell): boolean {
  return /^-?\d[\d.,/:-]*$/.test(String(cell)) && !/^(19|20)\d\d$/.test(String(cell));
}

/** The index of the header among the first rows that are not empty: the first that is no title or note. */
export function findHeader(rows: readonly Row[]): number {
  const filledIn = ({ cells }: Row): number => cells.filter(isFilled).length;
  const usual = commonest(rows.map(filledIn).filter((count) => count > 1));
  const left = Math.min(...rows.map(({ cells }) => cells.findIndex(isFilled)));
  const index = rows.findIndex((row, at) => {
    const filled = filledIn(row);
    if (filled >= usual) return true;
    const isSetApart = (rows[at + 1]?.line ?? 0) > row.line + 1;
    const isComment = String(row.cells[0]).startsWith('# ');
    if (isComment) return false;
    if (filled === 1) return usual === 2 && row.cells[left] === '' && !isSetApart;
    const end = row.cells.findLastIndex(isFilled) + 1 - left;
    return end >= usual || (filled * 2 > usual && !isSetApart);
  });
  // What stands above a row of data is its header, however short.
  const found = rows[index];
  if (!found || index === 0) return 0;
  return found.cells.some(looksLikeData) && rows[index - 1]?.line === found.line - 1
    ? index - 1
    : index;
}

/** A name of its own for each column: a blank becomes `column_3`, a repeat `price_2`. */
export function uniqueNames(header: readonly string[]): string[] {
  const taken = new Set(header);
  const used = new Map<string, number>();
  return header.map((given, index) => {
    const base = given || `column_${index + 1}`;
    let count = used.get(base) ?? 1;
    let name = base;
    if (!given || used.has(base)) while (taken.has(name)) name = `${base}_${++count}`;
    taken.add(name);
    used.set(base, count);
    return name;
  });
}
