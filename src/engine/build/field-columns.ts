import { compareText } from '../../contract/collation.ts';
import type { FieldType } from '../../contract/manifest.ts';
import type { Column } from '../columns/column.ts';
import { NULL_CODE, type NumberDictionary } from '../columns/dictionary.ts';
import type { Json, JsonScalar } from '../columns/json.ts';
import { readNumber, toFieldType } from '../../contract/typed-value.ts';
import { narrowUints, vectorOf } from '../columns/vector.ts';
import { encodeNumbers } from './encode-numbers.ts';
import { encodeNumberedTexts, sortNumbers, sortTexts, type Numbered } from './encode-texts.ts';

/** A field's value in each record. */
export type FieldValues = readonly (Json | undefined)[];

export function buildRangeColumn(values: FieldValues, type: FieldType): Column<NumberDictionary> {
  return encodeNumbers(
    Float64Array.from(values, (value) => readNumber(value, type)),
    'number',
  );
}

/** Codes values by their string form; in a date field, the spellings of one instant are one value. */
export function buildValueColumn(values: FieldValues, type: FieldType): Column {
  const idOf = new Map<JsonScalar, number>();
  const written: JsonScalar[] = [];
  const lastRowOf = [-1];
  const ids: number[] = [];
  const offsets = new Uint32Array(values.length + 1);
  let isOnePerRow = true;

  values.forEach((value, row) => {
    if (value === null || value === undefined) ids.push(NULL_CODE);
    forEachScalar(value, (scalar) => {
      const typed = toFieldType(scalar, type);
      let id = idOf.get(typed);
      if (id === undefined) idOf.set(typed, (id = written.push(scalar)));
      if (lastRowOf[id] !== row) ids.push(id);
      lastRowOf[id] = row;
    });
    offsets[row + 1] = ids.length;
    isOnePerRow &&= ids.length === row + 1;
  });

  const column = encodeTyped({ distinct: written, ids }, [...idOf.keys()], type);
  return isOnePerRow ? column : { ...column, offsets: vectorOf(narrowUints(offsets, ids.length)) };
}

/** Visits what a value holds: arrays are opened, nulls skipped, and an object is its JSON. */
export function forEachScalar(value: Json | undefined, visit: (scalar: JsonScalar) => void): void {
  if (value === null || value === undefined) return;
  if (Array.isArray(value)) for (const element of value) forEachScalar(element, visit);
  else visit(typeof value === 'object' ? JSON.stringify(value) : value);
}

function encodeTyped(
  { distinct, ids }: Numbered<JsonScalar>,
  typed: JsonScalar[],
  type: FieldType,
): Column {
  if (type === 'string') return encodeNumberedTexts({ distinct: distinct.map(String), ids });
  const form = type === 'date' ? 'number' : type;
  if (distinct.every((value) => typeof value === form)) {
    return sortNumbers(Float64Array.from(distinct, Number), ids, form);
  }
  const texts = distinct.map(type === 'date' ? spellAmongDates : String);
  return sortTexts({ distinct: texts, ids }, (a, b) => compareTyped(typed[a]!, typed[b]!));
}

// As text, four digits would read as a year.
function spellAmongDates(value: JsonScalar): string {
  const text = String(value);
  return typeof value === 'number' && readNumber(text, 'date') !== value ? `${text}.0` : text;
}

/** Values that fit the type come first, and then those that stayed text. */
function compareTyped(a: JsonScalar, b: JsonScalar): number {
  if (typeof a === 'string') return typeof b === 'string' ? compareText(a, b) : 1;
  return typeof b === 'string' ? -1 : Number(a) - Number(b);
}
