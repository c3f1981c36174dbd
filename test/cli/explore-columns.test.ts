import { expect, test } from 'vitest';
import { cellText } from '../../src/explore/table/cell-text.ts';
import { fitsColumns, planColumns } from '../../src/explore/table/columns.ts';

const amount = { name: 'amount', kind: 'range', type: 'number' };

test('no digit of a very large or very small number is lost', () => {
  expect(cellText(9007199254740991, amount)).toBe('9007199254740991');
  expect(cellText(1.5e-30, amount)).toBe('1.5e-30');
  expect(cellText(0, amount)).toBe('0');
});

test('the columns make room for a long number, and for any property name', () => {
  const manifest = { fields: [amount] };
  const first = { amount: 1 };
  for (const row of [{ amount: 123456789012 }, JSON.parse('{"__proto__":1,"constructor":2}')]) {
    expect(fitsColumns(row, planColumns(manifest, [first]))).toBe(false);
    expect(fitsColumns(row, planColumns(manifest, [first, row]))).toBe(true);
  }
});
