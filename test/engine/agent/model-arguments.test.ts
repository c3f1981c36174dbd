import { expect, test } from 'vitest';
import { buildQuerySchema } from '../../../src/engine/agent/index.ts';
import { bundle, idsOf } from './tickets.ts';

const ALL = 'T1 T2 T3';
const operators = Object.keys(buildQuerySchema(bundle.describe()).properties);

test.each([
  [Object.fromEntries(operators.map((operator) => [operator, null])), ALL],
  [{ equal: {}, ranges: {}, isNull: [], sort: [] }, ALL],
  [{ equal: { level: '2', urgent: 'false' } }, 'T2 T3'],
  [{ ranges: { hours: { min: '5', max: null } } }, 'T2 T3'],
  [{ ranges: { due: { max: '2025-02-01' } } }, 'T1 T2'],
  [{ ranges: { due: { min: String(Date.UTC(2025, 2, 1)) } } }, 'T3'],
  [{ limit: '1', offset: '1', includeFacetCounts: 'true' }, 'T2'],
])('%j is understood', (query, ids) => {
  const result = bundle.query(query);
  expect([idsOf(result), result.warnings]).toEqual([ids, undefined]);
});

test.each([
  [{ equal: { staus: 'open' } }, '', 'Did you mean "status"?'],
  [{ or: [{ notEqual: { Status: 'open' } }] }, '', 'Did you mean "status"?'],
  [{ equal: { zonename: 'North' } }, '', 'Did you mean "zone_name"?'],
  [{ ranges: { hour: { min: 1 } } }, '', 'Did you mean "hours"?'],
  [{ ranges: { hours: { gte: 5 } } }, '', 'takes min, max'],
  [{ ranges: { hours: [5, 10] } }, '', 'needs { min, max }'],
  [{ ranges: { hours: { min: 'five' } } }, '', 'needs a number'],
  [{ ranges: { due: { min: '03/04/2025' } } }, '', 'ISO date'],
  [{ equal: { status: { in: ['open'] } } }, '', 'an array of those'],
  [{ equal: '{"status":"open"}' }, '', 'needs an object'],
  [{ isNull: 'status' }, '', 'needs an array'],
  [{ equal: { zone_name: 'Nort' } }, '', '"Nort"'],
  [{ equals: { status: 'open' } }, ALL, 'Did you mean "equal"?'],
  [{ sort: [{ field: 'hour' }] }, ALL, 'Did you mean "hours"?'],
  [{ limit: 'ten' }, ALL, 'needs a number'],
])('%j is told how to ask again', (query, ids, advice) => {
  const result = bundle.query(query);
  expect(idsOf(result)).toBe(ids);
  expect(result.warnings?.join(' ')).toContain(advice);
});

test.each(operators)('no JSON value of %s throws', (operator) => {
  const values = [
    '',
    'x',
    0,
    -1.5,
    true,
    [],
    [null],
    [[]],
    [{}],
    {},
    { status: {} },
    { hours: [] },
  ];
  for (const value of values) {
    expect(bundle.query({ [operator]: value }).total).toBeTypeOf('number');
  }
});
