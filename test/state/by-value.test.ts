import fc from 'fast-check';
import { expect, test } from 'vitest';
import { share, valueKey } from '../../src/state/by-value.ts';

test('a key ignores the order of properties', () => {
  expect(valueKey({ a: 1, b: [new Date(5)] })).toBe(valueKey({ b: [new Date(5)], a: 1 }));
});

test('a key tells apart what the engine tells apart', () => {
  const values = [
    null,
    undefined,
    NaN,
    Infinity,
    'null',
    5,
    '5',
    new Date(5),
    [],
    {},
    [5],
    () => 1,
  ];
  const keys = [{}, ...values.map((limit) => ({ limit }))].map(valueKey);
  expect(new Set(keys).size).toBe(keys.length);
});

test('sharing keeps the identity of the parts that are equal', () => {
  const previous = { rows: [{ id: 1 }, { id: 2 }], total: 2 };
  const next = share(previous, { rows: [{ id: 1 }, { id: 3 }], total: 2 });
  expect(next.rows[0]).toBe(previous.rows[0]);
  expect(next.rows[1]).toEqual({ id: 3 });
});

test('sharing treats __proto__ as an ordinary name', () => {
  const next = share({}, JSON.parse('{"__proto__":{"a":1},"constructor":2}'));
  expect(JSON.stringify(next)).toBe('{"__proto__":{"a":1},"constructor":2}');
});

test('sharing never changes a value, and finds every equal one', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.jsonValue(), (a, b) => {
      expect(valueKey(share(a, b))).toBe(valueKey(b));
      expect(share(a, structuredClone(a))).toBe(a);
    }),
    { seed: 1 },
  );
});

test('sharing reaches into a part named __proto__', () => {
  const previous = JSON.parse('{"__proto__":{"a":1},"b":1}');
  const next = share(previous, JSON.parse('{"__proto__":{"a":1},"b":2}'));
  expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
  expect(Object.values(next)[0]).toBe(Object.values(previous)[0]);
});
