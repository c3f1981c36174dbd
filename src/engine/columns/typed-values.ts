import type { FieldType } from '../../contract/manifest.ts';
import { readNumber, toFieldType } from '../../contract/typed-value.ts';
import { codeOfNumber, codeOfText, valueOfCode } from './dictionary.ts';
import type { Dictionary, TextDictionary } from './dictionary.ts';
import type { JsonScalar } from './json.ts';

export function typedValueOfCode(
  dictionary: Dictionary,
  type: FieldType,
  code: number,
): JsonScalar {
  return type === 'date' && dictionary.form !== 'text'
    ? dictionary.values.at(code - 1)
    : toFieldType(valueOfCode(dictionary, code), type);
}

/** The code that a filter value names: by string form, or by instant in a date field. */
export function codeOfValue(
  dictionary: Dictionary,
  type: FieldType,
  value: JsonScalar,
): number | undefined {
  const instant = type === 'date' ? readNumber(value, type) : NaN;
  if (Number.isNaN(instant)) return codeOfText(dictionary, String(value));
  return dictionary.form === 'text'
    ? codesByInstant(dictionary).get(instant)
    : (codeOfText(dictionary, String(value)) ?? codeOfNumber(dictionary, instant));
}

const instantTables = new WeakMap<TextDictionary, Map<number, number>>();

function codesByInstant(dictionary: TextDictionary): Map<number, number> {
  let codes = instantTables.get(dictionary);
  if (!codes) {
    codes = new Map();
    for (let i = 0; i < dictionary.values.length; i++) {
      codes.set(readNumber(dictionary.values.at(i), 'date'), i + 1);
    }
    instantTables.set(dictionary, codes);
  }
  return codes;
}
