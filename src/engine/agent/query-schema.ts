import { LyraError } from '../../contract/error.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { filterProperties } from './filter-schema.ts';
import { arrayOfNames, closedObject, type JsonSchema, type ObjectSchema } from './json-schema.ts';

/** The JSON Schema of a query on the bundle that has this manifest (`bundle.describe()`). */
export function buildQuerySchema(manifest: LyraManifest): ObjectSchema {
  checkManifest(manifest);
  const { facets, ranges, aliases = [] } = manifest.capabilities;
  return {
    ...closedObject({
      ...filterProperties(manifest),
      sort: sortSchema([...new Set([...facets, ...ranges])]),
      limit: {
        type: 'number',
        minimum: 0,
        description: 'The most records to return; all of them if left out. 0 only counts.',
      },
      offset: { type: 'number', minimum: 0, description: 'How many matches to skip.' },
      select: {
        type: 'array',
        items: { type: 'string' },
        description: 'The properties to return of each record; all of them if left out.',
      },
      includeFacetCounts: {
        type: 'boolean',
        description:
          "Also returns each facet's values with their counts among the matches. " +
          'Use it with limit 0 to learn which values exist.',
      },
      ...(aliases.length > 0 && {
        enrichAliases: {
          description: 'Adds readable names to each record: all of them, or those listed.',
          anyOf: [{ type: 'boolean' }, arrayOfNames(aliases)],
        },
      }),
    }),
    $defs: { filter: closedObject(filterProperties(manifest)) },
  };
}

function sortSchema(fields: string[]): JsonSchema {
  const description = 'The order of the records, first key first. Those with no value come last.';
  if (fields.length === 0) return { ...arrayOfNames([]), description };
  const key = closedObject({
    field: { type: 'string', enum: fields },
    order: { type: 'string', enum: ['asc', 'desc'] },
  });
  return { type: 'array', description, items: { ...key, required: ['field'] } };
}

function checkManifest(manifest: Partial<LyraManifest> | undefined): void {
  const { facets, ranges, aliases = [] } = manifest?.capabilities ?? {};
  if ([manifest?.fields, facets, ranges, aliases].every(Array.isArray)) return;
  throw new LyraError(
    'INVALID_ARGUMENT',
    'A query schema needs a manifest with "fields" and "capabilities". Pass bundle.describe().',
  );
}
