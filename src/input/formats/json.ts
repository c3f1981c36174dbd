import { quote } from '../../contract/nearest-name.ts';

import { isObject } from '../../engine/columns/json.ts';
import { badData, option, reasonOf, type Settings } from '../problems.ts';
import { checkRows } from '../table/check-size.ts';
import { retypeRecords } from '../table/retype-records.ts';
import { Table } from '../table/table.ts';
import { checkLength, type Text } from '../text.ts';

type Fields = Record<string, unknown>;

/** Reads one JSON document, or JSON Lines. */
export async function readJson(text: Text, settings: Settings): Promise<Fields[]> {
  const isLines = settings.format ? settings.format === 'jsonl' : await startsAsLines(text);
  const items = isLines ? await readLines(text) : findList(await readDocument(text), settings);
  if (items.length > 0 && items.every(Array.isArray)) {
    const table = new Table(settings, 'row');
    items.forEach((row: unknown[], index) =>
      table.add(
        row.map((value) => toCell(value, index + 1)),
        index + 1,
      ),
    );
    return table.finish();
  }
  const stray = items.findIndex((item) => !isObject(item));
  if (stray >= 0) throw badData(`Item ${stray + 1} is not an object. Each record must be one.`);
  return retypeRecords(items as Fields[], settings);
}

function toCell(value: unknown, line: number): string | number {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (value === null) return '';
  try {
    return JSON.stringify(value);
  } catch {
    throw badData(`A value on row ${line} is nested too deeply. Flatten it.`);
  }
}

/** Whether the first line is a whole value, and more follows it. */
async function startsAsLines(text: Text): Promise<boolean> {
  let first: string | undefined;
  for await (const piece of text()) {
    let rest = piece.trimStart();
    if (rest !== '' && first === undefined) {
      const end = rest.indexOf('\n');
      [first, rest] = [rest.slice(0, end), rest.slice(end).trimStart()];
    }
    if (rest === '') continue;
    try {
      return typeof JSON.parse(first!) === 'object';
    } catch {
      return false;
    }
  }
  return false;
}

async function readLines(text: Text): Promise<unknown[]> {
  const items: unknown[] = [];
  let line = 0;
  for await (const piece of text()) {
    for (const row of piece.slice(0, -1).split('\n')) {
      line++;
      if (row.trim() === '') continue;
      const item = parse(row, line);
      if (typeof item !== 'object' || item === null) {
        throw badData(`The value on line ${line} is not an object. Each record must be one.`);
      }
      checkRows(items.push(item));
    }
  }
  return items;
}

async function readDocument(text: Text): Promise<unknown> {
  let whole = '';
  for await (const piece of text()) checkLength((whole += piece));
  return parse(whole);
}

function parse(json: string, line?: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    const position = /position (\d+)/.exec(reasonOf(error))?.[1];
    line ??= position ? json.slice(0, Number(position)).split('\n').length : undefined;
    throw badData(
      `The JSON is broken${line ? ` on line ${line}` : ''} (${reasonOf(error)}). Mend it, or export it again.`,
    );
  }
  if (!/[:,[]\s*-?\d{16}/.test(json)) return value;
  // JSON.parse rounds an integer that is too long for a double.
  return JSON.parse(
    json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
      /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
    ),
  );
}

function findList(document: unknown, { jsonKey, onWarning }: Settings): unknown[] {
  if (Array.isArray(document) && jsonKey === undefined) return document;
  const lists = listsIn(document, '', 4);
  const names =
    lists
      .map(([path]) => quote(path))
      .slice(0, 10)
      .join(', ') || 'none';
  if (jsonKey !== undefined) {
    const list = lists.find(([path]) => path === jsonKey)?.[1];
    if (list) return list;
    throw badData(
      `The JSON has no list at ${quote(jsonKey)}. Its lists: ${names}. Check ${option('jsonKey')}.`,
    );
  }
  const filled = lists.filter(([, list]) => list.some((item) => typeof item === 'object'));
  const [only, other] = filled.length > 0 ? filled : lists.filter(([, list]) => list.length === 0);
  if (only && other)
    throw badData(`The JSON holds several lists: ${names}. Pick one with ${option('jsonKey')}.`);
  if (only) return only[1];
  if (isObject(document) && !Object.values(document).every(isObject)) {
    onWarning('The JSON holds no list of records, and was read as one record.');
    return [document];
  }
  throw badData(
    'The JSON holds no list of records. Give an array of objects, or an object that holds one.',
  );
}

function listsIn(value: unknown, prefix: string, depth: number): [string, unknown[]][] {
  if (!isObject(value) || depth === 0) return [];
  return Object.entries(value).flatMap(([key, inner]): [string, unknown[]][] =>
    Array.isArray(inner) ? [[prefix + key, inner]] : listsIn(inner, `${prefix}${key}.`, depth - 1),
  );
}
