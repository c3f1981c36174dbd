import { expect, test } from 'vitest';
import { choicesOf, withChoices } from '../../src/state/choices/lists.ts';
import { toFieldValue, toRangeValue } from '../../src/state/choices/field-values.ts';

test.each(['__proto__', 'constructor'])('%s is an ordinary field', (field) => {
  expect(choicesOf({ equal: {} }, 'equal', field)).toEqual([]);
  const state = withChoices({}, 'equal', field, [field]);
  expect(JSON.stringify(state)).toBe(`{"equal":{"${field}":["${field}"]}}`);
  expect(withChoices(state, 'equal', field, [])).toEqual({});
});

test.each([
  ['5', 'number', 5],
  ['05', 'number', '05'],
  ['', 'number', ''],
  [5, 'string', '5'],
  ['false', 'boolean', false],
  ['maybe', 'boolean', 'maybe'],
  [null, 'string', null],
  ['1970-01-02', 'date', 86_400_000],
  ['1970-01-01 00:00:01', 'date', 1000],
])('%j on a %s field is %j', (value, type, expected) => {
  expect(toFieldValue(value, type)).toBe(expected);
});

test('a date with no time as an inclusive maximum covers its day', () => {
  expect(toRangeValue({ max: '1970-01-01' })).toEqual({ min: null, max: 86_399_999 });
  expect(toRangeValue({ min: 0, max: '1970-01-01', maxExclusive: true })).toEqual({
    min: 0,
    max: 0,
  });
});
