import { parquetMetadata } from 'hyparquet';
import { ByteWriter, parquetWriteBuffer } from 'hyparquet-writer';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { readRecords } from 'lyra-react/input';
import { expect, test } from 'vitest';
import { makeWorkbook } from './make-workbook.ts';

// Where csv-parse, read-excel-file and hyparquet do not do what one would assume.

const read = (content, options?) =>
  readRecords(Buffer.from(content), { onWarning() {}, ...options });

test('a stray quote in one row does not change how another is read', async () => {
  expect(await read('a,b\n"x" ,"y\nz" \n5" pipe,"w"\n"q" r,s\n')).toEqual([
    { a: 'x', b: 'y\nz' },
    { a: '5" pipe', b: 'w' },
    { a: '"q" r', b: 's' },
  ]);
});

test('a quoted row of millions of cells is refused before it is held', async () => {
  await expect(read(`"a"${','.repeat(5e6)}\n`)).rejects.toThrow(/limit of 16,384 columns/);
});

test('a JSON row with a value that is too deep to write is refused', async () => {
  await expect(read(`[["a"],[${'['.repeat(5e4)}${']'.repeat(5e4)}]]`)).rejects.toThrow(
    /row 2 is nested/,
  );
});

test('a sheet that is only a chart is passed over', async () => {
  const charts = '<sheet name="Chart" sheetId="9" r:id="chart"/>';
  expect(await read(makeWorkbook({ A: [['a'], [1]] }, { charts }))).toEqual([{ a: 1 }]);
});

test.each(['1', 'true'])('dates and times count from 1904 with date1904="%s"', async (flag) => {
  const rows = [
    ['day', 'time'],
    [{ days: 44_268 }, { days: 0.5 }],
  ];
  const book = makeWorkbook({ A: rows }, { properties: `<workbookPr date1904="${flag}"/>` });
  expect(await read(book)).toEqual([{ day: '2025-03-14', time: '12:00:00' }]);
});

test.each([
  '<row r="1e9"></row>',
  '<row r="&#57;99999999"></row>',
  '<row r="1" x:r="999999999"></row>',
  '<row a=">" r="999999999"></row>',
  '<row r="1"><c r="zzzzzz1"><v>1</v></c></row>',
  '<row><c><v>1</v></c></row>',
])('the address in %s is refused before the parser fills the gap', async (xml) => {
  await expect(read(makeWorkbook({ A: xml }))).rejects.toThrow(/of the workbook has .*address/);
});

/** A file with one column, whose footer is then changed. */
function parquet(name, type, data, edit?) {
  const file = parquetWriteBuffer({ columnData: [{ name, type, data }], statistics: false });
  const metadata = parquetMetadata(file);
  edit?.(metadata);
  const writer = new ByteWriter();
  writer.appendBuffer(file.slice(0, -8 - metadata.metadata_length));
  writeMetadata(writer, metadata);
  writer.appendBytes(Buffer.from('PAR1'));
  return writer.getBuffer();
}
const annotated = (type, data, logical_type) =>
  parquet('a', type, data, ({ schema }) => (schema[1].logical_type = logical_type));

test.each([
  ['INT32', 1999, { type: 'DECIMAL', scale: 2, precision: 9 }, 19.99],
  ['INT32', 1, { type: 'DATE' }, '1970-01-02'],
  ['INT32', 2 ** 31 - 1, { type: 'DATE' }, null],
  [
    'INT64',
    -1n,
    { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
    '1969-12-31T23:59:59.999Z',
  ],
])('Parquet %s %s as %j is %s', async (type, stored, logicalType, a) => {
  expect(await read(annotated(type, [stored], logicalType))).toEqual([{ a }]);
});

test('a Parquet column may be named __proto__', async () => {
  expect(JSON.stringify(await read(parquet('__proto__', 'INT32', [1])))).toBe('[{"__proto__":1}]');
});

test.each([
  [/limit of 50,000,000 records/, (group) => (group.num_rows = 2n ** 31n)],
  [/do not hold its rows/, (group) => group.num_rows++],
  [/--max-bytes/, (group) => (group.total_byte_size = 1n)],
])("a Parquet footer's totals are not trusted: %s", async (message, edit) => {
  const isAboutBytes = message.source.includes('bytes');
  const file = parquet('a', 'STRING', ['x'.repeat(9000)], ({ row_groups }) => edit(row_groups[0]));
  await expect(read(file, isAboutBytes ? { maxBytes: 5000 } : {})).rejects.toThrow(message);
});
