import { gzipSync } from 'node:zlib';
import { createBundle } from 'lyra-react/engine';
import { inferConfig, readRecords } from 'lyra-react/input';
import { makeWorkbook } from '../input/make-workbook.ts';
import { fuzz, isAnswered } from './fuzzing.ts';
import { mutateBytes, mutateJson } from './mutations.ts';

const CELLS = [
  ...String.raw`a id name __proto__ constructor toString a.b Total 1 007 -0 1,234 1.234,5 1e999 (5) $5 12% NA yes F
    2025-03-04 0000-01-01 9999-12-31T23:59-99:99 03/04/2025 31.2.25 4-Mar-25 12345678901234567890 é 汽 "a" "a""b"`.split(
    /\s+/,
  ),
  '',
  ' ',
  '"a\nb"',
  '3/14/25 1:05 PM',
];
const NOISE = [
  ...Array.from('"""\n\n\r,;\t|{}[]# \ufeff\u001a\0'),
  'sep=',
  'PAR1',
  'PK\x03\x04',
  '<html',
];
const OPTIONS = [
  {},
  {},
  {},
  {},
  { headerRow: 0 },
  { headerRow: 2 },
  { delimiter: ' ' },
  { decimal: ',', dateOrder: 'ymd' },
  { types: { a: 'date' } },
  { missing: ['a'] },
  { format: 'jsonl' },
  { encoding: 'utf-16le' },
];

function rowsOf({ below, pick }) {
  const columns = Array.from({ length: 1 + below(4) }, () => [pick(CELLS), pick(CELLS)]);
  const rows = Array.from({ length: pick([0, 1, 3, 60]) }, () => columns.map(pick));
  return [columns.map(() => pick(CELLS.slice(0, 9))), ...rows];
}

async function read(bytes, { pick }) {
  const onWarning = () => {};
  const isRead = await isAnswered(async () => {
    const records = await readRecords(bytes, { ...pick(OPTIONS), onWarning });
    await createBundle(records, { ...inferConfig(records), onWarning });
  });
  return isRead ? 'read' : 'refused';
}

function asFile(text, random) {
  const { below, pick } = random;
  for (let left = below(3); left > 0; left--) {
    const at = below(text.length + 1);
    text = text.slice(0, at) + pick(NOISE) + text.slice(at);
  }
  const plain = Buffer.from(text, pick(['utf8', 'utf8', 'utf8', 'latin1', 'utf16le']));
  const bytes = below(10) ? plain : gzipSync(plain);
  if (below(6) === 0) mutateBytes(bytes, random);
  return bytes;
}

fuzz('delimited text', 200, ['read', 'refused'], (random) => {
  const [delimiter, end] = [random.pick(',;\t|'), random.pick(['\n', '\r\n', '\r'])];
  const text = rowsOf(random)
    .map((row) => row.join(delimiter))
    .join(end);
  return read(asFile(text, random), random);
});

fuzz('JSON and JSON Lines', 100, ['read', 'refused'], (random) => {
  const [header, ...rows] = rowsOf(random);
  const records = rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i], cell])));
  const items = random.below(3) ? [{ a: 1 }, ...records] : [header, ...rows];
  mutateJson(items, random);
  const text = random.pick([
    JSON.stringify(items),
    JSON.stringify({ items }),
    items.map((item) => JSON.stringify(item)).join('\n'),
  ]);
  return read(random.below(2) ? Buffer.from(text) : asFile(text, random), random);
});

fuzz('workbooks', 40, ['read', 'refused'], (random) => {
  const bytes = makeWorkbook({
    Data: [...rowsOf(random).slice(0, 5), [{ days: random.pick([0.5, 45e3, 1e99]) }]],
  });
  if (random.below(2)) mutateBytes(bytes, random);
  return read(bytes, random);
});
