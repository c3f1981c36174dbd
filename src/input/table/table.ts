import { quote } from '../../contract/nearest-name.ts';
import { badData, option, type Settings } from '../problems.ts';
import { checkCells, checkColumns, checkRows } from './check-size.ts';
import { Column, type Cell } from './column.ts';
import { findHeader, isFilled, looksLikeData, uniqueNames, type Row } from './header.ts';
import { checkTypeNames, typeColumns } from './type-columns.ts';

const SAMPLE_ROWS = 50;

function onOneLine(name: string): string {
  return name.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
}

/** Takes rows of cells as they are parsed, finds their header, and gives typed records. */
export class Table {
  readonly #settings: Settings;
  readonly #unit: 'line' | 'row';
  readonly #mayUseDecimalComma: boolean;
  readonly #sample: Row[] = [];
  #header: Cell[] = [];
  #columns: Column[] | undefined;
  #firstWidth = 0;
  #rows = 0;
  #last: Row | undefined;

  constructor(settings: Settings, unit: 'line' | 'row', mayUseDecimalComma = false) {
    this.#settings = settings;
    this.#unit = unit;
    this.#mayUseDecimalComma = mayUseDecimalComma;
  }

  add(cells: Cell[], line: number): void {
    checkColumns(cells.length);
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (typeof cell === 'string') cells[index] = cell.trim();
    }
    if (!cells.some(isFilled) || line < (this.#settings.headerRow ?? 0)) return;
    if (this.#columns) this.#append(this.#columns, { cells, line });
    else if (this.#sample.push({ cells, line }) === SAMPLE_ROWS) this.#start();
  }

  finish(): Record<string, unknown>[] {
    const { onWarning } = this.#settings;
    const columns = (this.#columns ?? this.#start()).filter(
      ({ name, cells }) => name !== '' || cells.some(isFilled),
    );
    uniqueNames(columns.map(({ name }) => name)).forEach((name, index) => {
      const column = columns[index]!;
      if (column.name && column.name !== name) {
        onWarning(`A repeated column ${quote(column.name)} is named ${quote(name)}.`);
      }
      column.name = name;
    });
    if (this.#last && /^(grand )?totals?:?$/i.test(String(this.#last.cells.find(isFilled)))) {
      onWarning(
        `The last record (${this.#unit} ${this.#last.line}) looks like a total. It was kept.`,
      );
    }
    checkTypeNames(
      columns.map(({ name }) => name),
      this.#settings,
    );
    const values = typeColumns(columns, this.#settings, this.#unit, this.#mayUseDecimalComma);
    // Copies of one template share a shape, and have `__proto__` as an ordinary key.
    const template = Object.fromEntries(columns.map(({ name }) => [name, null]));
    return Array.from({ length: this.#rows }, (_, row) => {
      const record: Record<string, unknown> = { ...template };
      for (let index = 0; index < columns.length; index++) {
        const { name, codes } = columns[index]!;
        record[name] = values[index]![codes[row]!];
      }
      return record;
    });
  }

  #start(): Column[] {
    const { headerRow, onWarning } = this.#settings;
    const at = headerRow === undefined ? findHeader(this.#sample) : 0;
    const header = this.#sample[at];
    if (!header || (headerRow && header.line !== headerRow)) {
      throw badData(
        headerRow
          ? `There is no header on ${this.#unit} ${headerRow}. Check ${option('headerRow')}.`
          : 'The table is empty. Give it a header and rows.',
      );
    }
    if (at > 0) {
      onWarning(
        `The header is taken from ${this.#unit} ${header.line}, and the text above it is skipped. ` +
          `To change that, set ${option('headerRow')}.`,
      );
    } else if (headerRow === undefined && header.cells.some(looksLikeData)) {
      onWarning(
        `The header looks like data. If the file has none, set ${option('headerRow')} to 0.`,
      );
    }

    this.#header = headerRow === 0 ? header.cells.map(() => '') : header.cells;
    const columns = this.#header.map((name) => new Column(onOneLine(String(name))));
    for (const row of this.#sample.slice(headerRow === 0 ? 0 : at + 1)) this.#append(columns, row);
    return (this.#columns = columns);
  }

  #append(columns: Column[], row: Row): void {
    const { cells, line } = row;
    this.#firstWidth ||= cells.length;
    if (cells.length !== columns.length) this.#checkWidth(row);
    if (columns.length > 1 && this.#header.every((name, index) => name === cells[index])) {
      this.#settings.onWarning(
        `The header is repeated on ${this.#unit} ${line}, which is skipped.`,
      );
      return;
    }
    checkRows(++this.#rows);
    checkCells(this.#rows * columns.length);
    for (let index = 0; index < columns.length; index++)
      columns[index]!.add(cells[index] ?? '', line);
    this.#last = row;
  }

  /** Allows only a delimiter that ends the header, or that ends every row. */
  #checkWidth({ cells, line }: Row): void {
    const width = this.#header.length;
    const rest = cells.length > width ? cells.slice(width) : this.#header.slice(cells.length);
    if (cells.length === this.#firstWidth && !rest.some(isFilled)) return;
    throw badData(
      `Found ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'} on ${this.#unit} ${line}, but the header has ${width}. ` +
        `Mend the row, and quote a cell that holds the delimiter; or set ${option('delimiter')} or ${option('headerRow')}.`,
    );
  }
}
