import { checkOptions } from './check-options.ts';
import type { Chunk } from './inflate.ts';
import type { ReadOptions } from './options.ts';
import { badData, option } from './problems.ts';
import { allOf, headOf, openSource, type RecordSource } from './source.ts';
import { openText, type Text } from './text.ts';

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet or xlsx, gzipped or not, into typed records. The format is
 * told from the content. An ambiguous or broken file rejects with a `LyraError` that names the fix.
 */
export async function readRecords(
  source: RecordSource,
  options: ReadOptions = {},
): Promise<Record<string, unknown>[]> {
  const settings = checkOptions(options);
  const bytes = await openSource(source, settings.maxBytes);
  const format = settings.format ?? binaryFormat(await headOf(bytes));
  if (format === 'parquet') {
    const { readParquet } = await import('./formats/parquet.ts');
    return readParquet(await allOf(bytes), settings);
  }
  if (format === 'xlsx') {
    const { readWorkbook } = await import('./formats/workbook.ts');
    return readWorkbook(await allOf(bytes), settings);
  }
  const text = await openText(bytes, settings);
  if ((format ?? (await textFormat(text))) === 'csv') {
    const { readDelimited } = await import('./formats/delimited.ts');
    return readDelimited(text, settings);
  }
  const { readJson } = await import('./formats/json.ts');
  return readJson(text, settings);
}

function binaryFormat(head: Chunk): 'parquet' | 'xlsx' | undefined {
  const start = String.fromCharCode(...head.subarray(0, 6));
  if (start.startsWith('PAR1') && head.some((byte) => byte < 9)) return 'parquet';
  if (start.startsWith('PK\x03\x04')) return 'xlsx';
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    throw badData(
      'This is an old .xls workbook, or has a password. Save it as plain .xlsx or CSV.',
    );
  }
  return undefined;
}

async function textFormat(text: Text): Promise<'csv' | 'json'> {
  let start = '';
  for await (const piece of text()) {
    start = (start + piece).trimStart();
    if (start.length > 200) break;
  }
  if (start === '') throw badData('The file is empty. Save or download it again.');
  if (/^<(\?xml|!doctype|html|table)/i.test(start)) {
    throw badData(`The file is HTML or XML. Export it as CSV or xlsx, or set ${option('format')}.`);
  }
  // A header such as `[id],[name]` is not JSON.
  return /^(\{\s*(["'}]|\/[/*]|\w+\s*:|$)|\[\s*([[\]{"]|\/[/*]|-?\d+\s*,|$))/.test(start)
    ? 'json'
    : 'csv';
}
