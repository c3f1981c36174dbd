import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { buildQuerySchema, createBundle } from '../../../src/engine/index.ts';
import { bundle as unsearchable, idsOf } from './tickets.ts';

test('the schema offers search only where the bundle has it', async () => {
  const items = [
    { id: 1, title: 'Printer jam' },
    { id: 2, title: 'Printer on fire' },
  ];
  const bundle = await createBundle(items, { datasetId: 'd', search: ['title'] });
  const schema = buildQuerySchema(bundle.describe());
  const query = { search: 'printer', not: { search: 'jam' } };
  expect(new Ajv().validate(schema, query)).toBe(true);
  expect(idsOf(bundle.query(query))).toBe('2');
  expect(schema.properties.search.description).toContain('title');
  expect(new Ajv().validate(buildQuerySchema(unsearchable.describe()), query)).toBe(false);
});
