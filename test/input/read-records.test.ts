import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished } from 'vitest';
import { buildFromFile } from '../../src/input/build-from-file.ts';
import { readRecords } from '../../src/input/index.ts';
import { makeWorkbook } from './make-workbook.ts';

const read = (content, options) => readRecords(new Blob([content]), { onWarning() {}, ...options });
const column = async (cells, options) =>
  (await read(`v\tk\n${cells.map((cell) => `${cell}\tx`).join('\n')}`, options)).map(({ v }) => v);
async function warningsOf(content) {
  const warnings = [];
  await read(content, { onWarning: (message) => warnings.push(message) });
  return warnings.join('\n');
}

const CLEAN = 'name,price,day\nZoë €,1234.5,2025-03-14\nJo,,2024-12-01\n';
const RECORDS = [
  { name: 'Zoë €', price: 1234.5, day: '2025-03-14' },
  { name: 'Jo', price: null, day: '2024-12-01' },
];

describe('a file as people save it', () => {
  it.each(
    Object.entries({
      'a BOM': `\ufeff${CLEAN}`,
      'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'UTF-16 BE with no BOM': Buffer.from(CLEAN, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      gzip: gzipSync(CLEAN),
      tabs: CLEAN.replaceAll(',', '\t'),
      bars: CLEAN.replaceAll(',', '|'),
      'a sep line': `sep=^\n${CLEAN.replaceAll(',', '^')}`,
      'mixed line ends': CLEAN.replace('\n', '\r').replace('\n', '\r\n'),
      'a title': `Sales\nExported,today\n\n${CLEAN}`,
      'a padded title': `Sales,,\n,,\n${CLEAN},,\n`,
      'empty columns': CLEAN.replace(/^.+$/gm, ',$&,'),
      'spaces and quotes': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      German: 'name;price;day\nZoë €;1.234,5;14.03.2025\nJo;-;01.12.2024',
      American: 'name,price,day\nZoë €,"$1,234.50",3/14/25\nJo,N/A,"Dec 1, 2024"',
      'wrapped JSON': JSON.stringify({ tags: ['a'], data: { items: RECORDS } }, null, 1),
      'JSON Lines': RECORDS.map((record) => JSON.stringify(record)).join('\r\n\r\n'),
      'a workbook': makeWorkbook({
        Empty: [],
        Data: [
          ['Sales'],
          [],
          ['name', 'price', 'day'],
          ['Zoë €', 1234.5, { days: 45730 }],
          ['Jo', { error: '#N/A' }, { days: 45627 }],
        ],
      }),
    }),
  )('reads the same with %s', async (_, content) => {
    expect(await read(content)).toEqual(RECORDS);
  });

  it('names blank and repeated headers, and keeps __proto__', async () => {
    const [record] = await read(',a,a,a_2,__proto__\n1,2,3,4,x');
    expect(JSON.stringify(record)).toBe('{"column_1":1,"a":2,"a_3":3,"a_2":4,"__proto__":"x"}');
  });

  it('keeps quoted line breaks and counts lines across chunks', async () => {
    const text = `a,b\r\n1,5" pipe\r\n${`2,"${'é\r\n'.repeat(50)}x"\r\n`.repeat(3000)}`;
    const records = await read(text);
    expect(records).toHaveLength(3001);
    expect(new Set(records.map(({ b }) => b))).toEqual(
      new Set(['5" pipe', `${'é\n'.repeat(50)}x`]),
    );
    await expect(read(`${text}3`)).rejects.toThrow('on line 153003,');
  });

  it('reads paths and file URLs, and builds from them', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'lyra-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'sales.csv.gz');
    await expect(readRecords(path)).rejects.toThrow('no such file');
    writeFileSync(path, gzipSync(CLEAN));
    expect(await readRecords(pathToFileURL(path))).toEqual(RECORDS);
    const { bundle } = await buildFromFile(path, { config: { equal: ['name'] } });
    expect(bundle.describe()).toMatchObject({
      datasetId: 'sales',
      capabilities: { facets: ['name'] },
    });
  });
});

describe('types', () => {
  it.each([
    [['007', '12']],
    [['9007199254740993', '1']],
    [['NA', 'DE']],
    [['NA']],
    [['F']],
    [['+4930123456']],
    [['1.2.10', '1.3.11']],
    [['2025-02-30']],
    [['$1', '€2']],
    [['12E3']],
  ])('keeps %j as text', async (cells) => {
    expect(await column(cells)).toEqual(cells);
  });

  it.each([
    [
      ['1,234', '1,234,567', '(5)'],
      [1234, 1234567, -5],
    ],
    [
      ['1,234', '0,5', '1 000'],
      [1.234, 0.5, 1000],
    ],
    [
      ['1.234', '1e-3'],
      [1.234, 0.001],
    ],
    [
      ['Yes', 'FALSE', 'null'],
      [true, false, null],
    ],
    [
      ['3/14/2025 1:05 PM', '2025-03-04T01:00+02:00', '4-Mar-25'],
      ['2025-03-14T13:05:00.000Z', '2025-03-03T23:00:00.000Z', '2025-03-04T00:00:00.000Z'],
    ],
    [['１２．５'], [12.5]],
    [['1,234'], [1.234], { decimal: ',' }],
    [['03/04/2025'], ['2025-04-03'], { dateOrder: 'dmy' }],
    [['007'], [7], { types: { v: 'number' } }],
    [['1', '-999'], [1, null], { missing: ['-999'] }],
  ])('reads %j as %j', async (cells, values, options) => {
    expect(await column(cells, options)).toEqual(values);
  });

  it('keeps long integers in JSON', async () => {
    expect(await read('[{"id":9007199254740993},{"id":1}]')).toEqual([
      { id: '9007199254740993' },
      { id: '1' },
    ]);
  });

  it('reads the time in a date cell', async () => {
    const book = makeWorkbook({ A: [['x']], B: [['at'], [{ days: 45730 + 9.5 / 24 }]] });
    expect(await read(book, { sheet: 'B' })).toEqual([{ at: '2025-03-14T09:30:00.000Z' }]);
  });
});

it.each([
  [/"d" is ambiguous.*line 2.*dateOrder option \(--date-order\)/, 'd\n03/04/2025'],
  [/"n" is ambiguous.*1234 or 1.234.*--decimal/, 'n,k\n"1,234",x'],
  [/"n" is ambiguous/, 'n;k\n1.234;x'],
  [/3 cells on line 3/, 'a,b\n1,2\n3,4,5\n6,7'],
  [/line 2 opens a quote/, 'a,b\n1,"x\n2,"y"\n'],
  [/broken on line 2/, '{"a":1}\n{"a":\n'],
  [/"a", "b".*--json-key/, '{"a":[{}],"b":[{}]}'],
  [/"A", "B".*--sheet/, makeWorkbook({ A: [['x']], B: [['y']] })],
  [
    /limit of 100,000,000 cells/,
    makeWorkbook({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
  ],
  [/--max-bytes/, makeWorkbook({ A: [['x'.repeat(9000)]] }), { maxBytes: 5000 }],
  [/--max-bytes/, gzipSync('a\n'.repeat(9000)), { maxBytes: 5000 }],
  [/cut short/, gzipSync(CLEAN).subarray(0, 30)],
  [/Parquet/, 'PAR1\0\0\0\0\0\0\0\0'],
  [/partly UTF-8/, Buffer.concat([Buffer.from('é\n'), Buffer.from('é\n', 'latin1')])],
  [/empty/, ''],
  [/"x" on line 3, which is not a number/, 'a\n1\nx', { types: { a: 'number' } }],
  [/no column "b"/, 'a\n1', { types: { b: 'number' } }],
  [/--date-order/, 'a\n1', { dateOrder: 'iso' }],
])('rejects with %s', async (message, content, options) => {
  await expect(read(content, options)).rejects.toThrow(message);
});

it.each([
  [/header is taken from line 2/, `Sales\n${CLEAN}`],
  [/repeated on line 4/, CLEAN + CLEAN],
  [/"tbd" on line 4/, 'n\n1\n2\ntbd'],
  [/header looks like data/, '1,2\n3,4'],
  [/^$/, CLEAN],
])('warns with %s', async (message, content) => {
  expect(await warningsOf(content)).toMatch(message);
});
