import { compareText } from '../../contract/collation.ts';
import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import type { Column } from '../columns/column.ts';
import { DATE_FORMS, instantSpeltAs, type NumberDictionary } from '../columns/dictionary.ts';
import { StringTable } from '../columns/string-table.ts';
import { allocateUints, vectorOf, type UintArray } from '../columns/vector.ts';
import { encodeNumbers } from './encode-numbers.ts';

/** Values numbered from 1 in order of first use, with 0 for what is left out. */
export interface Numbered<V> {
  distinct: V[];
  ids: ArrayLike<number>;
}

/** Dictionary-codes the strings among the values. Everything else gets the null code. */
export function encodeTexts(values: readonly unknown[]): Column {
  const idOf = new Map<string, number>();
  const ids = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'string') continue;
    let id = idOf.get(value);
    if (id === undefined) idOf.set(value, (id = idOf.size + 1));
    if (id > LIMITS.distinctTexts) throw tooManyTexts();
    ids[i] = id;
  }
  return encodeNumberedTexts({ distinct: [...idOf.keys()], ids });
}

export function tooManyTexts(): Error {
  return limitExceeded('A field', LIMITS.distinctTexts, 'different texts', 'Split the data');
}

export function encodeNumberedTexts(texts: Numbered<string>): Column {
  const { distinct } = texts;
  return (
    encodeAsDates(texts) ?? sortTexts(texts, (a, b) => compareText(distinct[a]!, distinct[b]!))
  );
}

/** `compare` takes two positions in `distinct`. */
export function sortTexts(
  { distinct, ids }: Numbered<string>,
  compare: (a: number, b: number) => number,
): Column {
  const order = distinct.map((_, index) => index).toSorted(compare);
  const codeAt = new Uint32Array(distinct.length);
  order.forEach((index, rank) => (codeAt[index] = rank + 1));
  return {
    dictionary: { form: 'text', values: StringTable.from(order.map((index) => distinct[index]!)) },
    codes: vectorOf(recode(ids, codeAt)),
  };
}

function encodeAsDates({ distinct, ids }: Numbered<string>): Column | undefined {
  const form = DATE_FORMS.find((each) => !Number.isNaN(instantSpeltAs(distinct[0] ?? '', each)));
  if (!form) return undefined;
  const instants = Float64Array.from(distinct, (text) => instantSpeltAs(text, form));
  return instants.includes(NaN) ? undefined : sortNumbers(instants, ids, form);
}

export function sortNumbers(
  distinct: Float64Array,
  ids: ArrayLike<number>,
  form: NumberDictionary['form'],
): Column {
  const { dictionary, codes } = encodeNumbers(distinct, form);
  return { dictionary, codes: vectorOf(recode(ids, codes.toArray())) };
}

function recode(ids: ArrayLike<number>, codeAt: UintArray): UintArray {
  const codes = allocateUints(ids.length, codeAt.length);
  for (let i = 0; i < ids.length; i++) {
    if (ids[i] !== 0) codes[i] = codeAt[ids[i]! - 1]!;
  }
  return codes;
}
