import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, test } from 'vitest';
import {
  buildAnthropicTool,
  buildOpenAiTool,
  buildQuerySchema,
} from '../../../src/engine/agent/index.ts';
import { createBundle } from '../../../src/engine/index.ts';
import { FILTER_KEYS } from '../../../src/engine/filter/compile-filter.ts';
import { bundle, idsOf } from './tickets.ts';

const manifest = bundle.describe();
const schema = buildQuerySchema(manifest);
const schemaOf = async (items, config) =>
  buildQuerySchema((await createBundle(items, { datasetId: 'd', ...config })).describe());

const ACCEPTED = [
  [{}, 'T1 T2 T3'],
  [{ equal: { status: 'open', level: 2, urgent: false } }, 'T2'],
  [{ equal: { status: null } }, 'T3'],
  [{ equal: { status: ['open', null], zone_name: 'South' } }, 'T2 T3'],
  [{ notEqual: { level: [1], status: null } }, 'T2'],
  [{ containsAll: { tags: ['a', 'b'] } }, 'T1'],
  [{ ranges: { hours: { min: 2, max: 9, minExclusive: true } } }, 'T2'],
  [{ ranges: { due: { min: Date.UTC(2025, 2, 1) } } }, 'T3'],
  [{ isNull: ['status'] }, 'T3'],
  [{ isNotNull: ['status', 'zone_name'] }, 'T1 T2'],
  [{ and: [{ equal: { level: 2 } }, { not: { isNull: ['status'] } }] }, 'T2'],
  [{ or: [{ equal: { level: 1 } }, { or: [{ isNull: ['status'] }] }] }, 'T1 T3'],
  [{ not: { equal: { level: 2 } } }, 'T1'],
  [{ sort: [{ field: 'hours', order: 'desc' }], offset: 1, limit: 1 }, 'T2'],
  [{ select: ['id', 'note'], includeFacetCounts: true, enrichAliases: true }, 'T1 T2 T3'],
  [{ enrichAliases: ['zone_name'] }, 'T1 T2 T3'],
];

const REFUSED = [
  { where: {} },
  ...['equal', 'notEqual'].map((operator) => ({ [operator]: { staus: 'open' } })),
  { equal: { note: 'x' } },
  { equal: { level: 'high' } },
  { equal: { status: [{}] } },
  { containsAll: { tag: ['a'] } },
  { ranges: { status: { min: 1 } } },
  { ranges: { hours: { gte: 1 } } },
  { isNull: ['staus'] },
  { isNotNull: ['staus'] },
  { or: [{ not: { equal: { staus: 'open' } } }] },
  { and: [{ limit: 1 }] },
  { sort: [{ field: 'hour' }] },
  { sort: [{ order: 'asc' }] },
  { limit: -1 },
  { enrichAliases: ['zone_id'] },
];

describe.each([
  ['draft 7', Ajv],
  ['draft 2020-12', Ajv2020],
])('%s', (_draft, Validator) => {
  // Compiling checks the schema against the draft's own, and `strict` refuses unknown keywords.
  const compile = (given) => new Validator({ strict: true }).compile(given);
  const validate = compile(schema);

  test.each(ACCEPTED)('accepts %j, as the engine does', (query, ids) => {
    expect(validate(query)).toBe(true);
    const result = bundle.query(query);
    expect([idsOf(result), result.warnings]).toEqual([ids, undefined]);
  });

  test.each(REFUSED)('refuses %j', (query) => expect(validate(query)).toBe(false));

  test('a bundle with no facets or ranges has a valid schema that names no field', async () => {
    const bare = await schemaOf([{ id: 1 }], {});
    expect(bare.properties.equal.properties).toEqual({});
    expect(bare.properties.ranges.properties).toEqual({});
    expect(bare.properties).not.toHaveProperty('enrichAliases');
    const accepts = compile(bare);
    expect([{ isNull: [] }, { isNull: ['id'] }].map((query) => accepts(query))).toEqual([
      true,
      false,
    ]);
  });
});

test('every operator of the engine has a property, and each property an accepted example', () => {
  const properties = Object.keys(schema.properties);
  expect(properties).toEqual(
    expect.arrayContaining([...FILTER_KEYS].filter((key) => key !== 'search')),
  );
  expect(new Set(ACCEPTED.flatMap(([query]) => Object.keys(query)))).toEqual(new Set(properties));
});

test.each(['__proto__', 'constructor'])('%s is an ordinary field', async (name) => {
  const odd = await schemaOf([{ [name]: 'x' }], { equal: [name] });
  expect(Object.keys(JSON.parse(JSON.stringify(odd)).properties.equal.properties)).toEqual([name]);
});

test('only the capabilities count, and the version does not', () => {
  const capabilities = { facets: ['level'], ranges: [] };
  const { properties } = buildQuerySchema({ ...manifest, version: '1.0.0', capabilities });
  expect(Object.keys(properties.equal.properties)).toEqual(['level']);
  expect(properties.isNull.items.enum).toEqual(['level']);
});

test('both tools carry the schema, and describe the dataset unless told otherwise', () => {
  const description = expect.stringContaining('"tickets"');
  expect(buildOpenAiTool(manifest, { name: 'ask' })).toEqual({
    type: 'function',
    function: { name: 'ask', description, parameters: schema },
  });
  expect(buildAnthropicTool(manifest, { name: 'ask', description: 'Mine' })).toEqual({
    name: 'ask',
    description: 'Mine',
    input_schema: schema,
  });
});

test('a bundle in place of its manifest, or no name, is an error that gives the fix', () => {
  expect(() => buildQuerySchema(bundle)).toThrow('bundle.describe()');
  expect(() => buildOpenAiTool(undefined, { name: 'ask' })).toThrow('bundle.describe()');
  expect(() => buildAnthropicTool(manifest)).toThrow('needs a name');
});
