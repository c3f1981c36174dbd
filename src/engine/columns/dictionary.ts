import { numberWrittenAs } from '../../contract/typed-value.ts';
import { corrupt } from './corrupt.ts';
import type { JsonScalar } from './json.ts';
import type { StringTable } from './string-table.ts';
import { countBelow, type Vector } from './vector.ts';

/** Code 0 stands for null in every column, so the dictionary's first value has code 1. */
export const NULL_CODE = 0;

/** Dates that are all spelt in one of these ways are kept as numbers. */
export const DATE_FORMS = ['iso-milliseconds', 'iso-seconds', 'iso-day'] as const;
export type DateForm = (typeof DATE_FORMS)[number];

export interface TextDictionary {
  readonly form: 'text';
  readonly values: StringTable;
}

/** Strictly rising numbers, and the form in which they come back. */
export interface NumberDictionary {
  readonly form: 'number' | 'boolean' | DateForm;
  readonly values: Vector<Float64Array>;
}

/** A column's distinct values, in the order in which they sort. */
export type Dictionary = TextDictionary | NumberDictionary;

export function valueOfCode(dictionary: Dictionary, code: number): JsonScalar {
  if (dictionary.form === 'text') return dictionary.values.at(code - 1);
  const number = dictionary.values.at(code - 1);
  if (dictionary.form === 'number') return number;
  return dictionary.form === 'boolean' ? number !== 0 : spellDate(number, dictionary.form);
}

/** The code of the value that has this string form, if there is one. */
export function codeOfText(dictionary: Dictionary, text: string): number | undefined {
  switch (dictionary.form) {
    case 'text':
      return dictionary.values.indexOf(text) + 1 || undefined;
    case 'number':
      return codeOfNumber(dictionary, numberWrittenAs(text));
    case 'boolean':
      return codeOfNumber(dictionary, ['false', 'true'].indexOf(text));
    default:
      return codeOfNumber(dictionary, instantSpeltAs(text, dictionary.form));
  }
}

export function codeOfNumber(dictionary: NumberDictionary, number: number): number | undefined {
  const values = dictionary.values.toArray();
  const index = countBelow(values, number);
  return values[index] === number ? index + 1 : undefined;
}

const SPELLINGS: Record<DateForm, RegExp> = {
  'iso-milliseconds': /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/,
  'iso-seconds': /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/,
  'iso-day': /^\d{4}-\d\d-\d\d$/,
};

/** The instant that is spelt exactly so in that form; else `NaN`. */
export function instantSpeltAs(text: string, form: DateForm): number {
  const instant = SPELLINGS[form].test(text) ? Date.parse(text) : NaN;
  // Date.parse rolls 30 February and 24:00 over into another day.
  return new Date(instant).getUTCDate() === Number(text.slice(8, 10)) ? instant : NaN;
}

function spellDate(instant: number, form: DateForm): string {
  if (!(Math.abs(instant) <= 8.64e15)) throw corrupt('a date is out of range');
  const iso = new Date(instant).toISOString();
  if (form === 'iso-milliseconds') return iso;
  return form === 'iso-day' ? iso.slice(0, 10) : `${iso.slice(0, 19)}Z`;
}
