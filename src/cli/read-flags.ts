import { quote } from '../contract/nearest-name.ts';
import { CHOICES } from '../input/check-options.ts';
import type { ColumnType, ReadOptions } from '../input/options.ts';
import { choose, type Call } from './arguments.ts';
import { UsageError } from './errors.ts';

type FlaggedOption = Exclude<keyof ReadOptions, 'onWarning'>;

const FORMATS = CHOICES.format.flatMap((name) =>
  name === 'csv' ? ([name, 'tsv'] as const) : name,
);

const FLAGS: Record<FlaggedOption, [flag: string, meaning: string]> = {
  format: ['--input-format <name>', FORMATS.join(', ')],
  encoding: ['--encoding <label>', "The text's encoding, such as shift_jis"],
  delimiter: ['--delimiter <mark>', 'What stands between cells: a character, or tab'],
  decimal: ['--decimal <mark>', 'The decimal mark, . or , which settles 1,234'],
  dateOrder: ['--date-order <order>', 'dmy, mdy or ymd, which settles 03/04/2025'],
  types: ['--types <column:type>', `Types of columns: ${CHOICES.types.join(', ')}`],
  missing: ['--missing <words>', 'The words for "no value", in place of the usual ones'],
  headerRow: ['--header-row <n>', "The header's line, from 1; 0 for no header"],
  sheet: ['--sheet <name>', "A workbook's sheet, by name or from 1"],
  jsonKey: ['--json-key <path>', 'Where the records are in a JSON object'],
  maxBytes: ['--max-bytes <n>', 'The most that a compressed file may unzip to'],
};

export const READ_FLAGS = Object.fromEntries(Object.values(FLAGS));

export function readOptionsOf(call: Call): ReadOptions {
  const format = call.choice('input-format', FORMATS);
  const options: { [Option in FlaggedOption]: ReadOptions[Option] } = {
    format: format === 'tsv' ? 'csv' : format,
    encoding: call.text('encoding'),
    delimiter: call.text('delimiter') ?? (format === 'tsv' ? 'tab' : undefined),
    decimal: call.choice('decimal', CHOICES.decimal),
    dateOrder: call.choice('date-order', CHOICES.dateOrder),
    types: call.has('types') ? Object.fromEntries(call.list('types')!.map(typeOf)) : undefined,
    missing: call.list('missing'),
    headerRow: call.integer('header-row', 0),
    sheet: call.text('sheet'),
    jsonKey: call.text('json-key'),
    maxBytes: call.integer('max-bytes', 1),
  };
  return options;
}

/** A reader's message, with flags where it names options. */
export function inTermsOfFlags(message: string): string {
  return message.replace(/the (\w+) option \(--[a-z-]+\)/g, (whole, name: string) =>
    Object.hasOwn(FLAGS, name) ? FLAGS[name as FlaggedOption][0].split(' ')[0]! : whole,
  );
}

function typeOf(pair: string): [column: string, type: ColumnType] {
  const [, column, type] = /^([^]+)[:=]([^:=]*)$/.exec(pair) ?? [];
  if (column === undefined) {
    throw new UsageError(`--types takes pairs such as zip:string, not ${quote(pair)}.`);
  }
  return [column.trim(), choose('types', type!.trim(), CHOICES.types)];
}
