import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { arrayOfNames, closedObject, type JsonSchema } from './json-schema.ts';

/** One property for each operator of a filter. Nested filters refer to `#/$defs/filter`. */
export function filterProperties({
  fields,
  capabilities,
  search,
}: LyraManifest): Record<string, JsonSchema> {
  const fieldsByName = new Map(fields.map((field) => [field.name, field]));
  const perField = (names: string[], schemaOf: (field: ManifestField) => JsonSchema) =>
    Object.fromEntries(
      names.map((name) => [
        name,
        schemaOf(fieldsByName.get(name) ?? { name, kind: 'facet', type: 'string', ops: [] }),
      ]),
    );
  const valueFields = [...new Set([...capabilities.facets, ...(capabilities.aliases ?? [])])];
  const nested = () => ({ $ref: '#/$defs/filter' });

  return {
    equal: closedObject(
      perField(valueFields, valuesSchema),
      'Keeps records whose field has this value, or any value of an array. ' +
        'Values match exactly, case included. null matches records with no value.',
    ),
    notEqual: closedObject(
      perField(valueFields, valuesSchema),
      'Drops records whose field has this value, or any value of an array. ' +
        'Records with no value stay unless null is listed.',
    ),
    containsAll: closedObject(
      perField(valueFields, (field) => ({ type: 'array', items: valueSchema(field) })),
      'For fields that hold arrays: keeps records that have every one of these values.',
    ),
    ranges: closedObject(
      perField(capabilities.ranges, rangeSchema),
      'Keeps records whose field lies from min to max, both included. Leave out an open end. ' +
        'Records with no value never match.',
    ),
    isNull: { ...arrayOfNames(valueFields), description: 'Fields that must have no value.' },
    isNotNull: { ...arrayOfNames(valueFields), description: 'Fields that must have a value.' },
    ...(search && {
      search: {
        type: 'string',
        description:
          `Keeps records that have all of these words in: ${search.fields.join(', ')}. ` +
          'Case and accents do not matter, the last word may be the start of one, and words in ' +
          'double quotes are a phrase. With no sort, the best matches come first.',
      },
    }),
    and: { type: 'array', items: nested(), description: 'Filters that must all match.' },
    or: {
      type: 'array',
      items: nested(),
      description: 'Filters of which one must match. An empty array matches nothing.',
    },
    not: {
      anyOf: [nested()],
      description: 'A filter that must not match. An empty one drops every record.',
    },
  };
}

function valueSchema({ type }: ManifestField): JsonSchema {
  return { type: type === 'date' ? 'string' : type };
}

function valuesSchema(field: ManifestField): JsonSchema {
  const single = () => [valueSchema(field), { type: 'null' }];
  const description = describeValues(field);
  return {
    ...(description && { description }),
    anyOf: [...single(), { type: 'array', items: { anyOf: single() } }],
  };
}

function describeValues({ aliasTarget, type }: ManifestField): string | undefined {
  if (aliasTarget !== undefined) return `A readable name for a value of "${aliasTarget}".`;
  return type === 'date' ? 'An ISO 8601 date. With no zone it is UTC.' : undefined;
}

function rangeSchema({ type }: ManifestField): JsonSchema {
  return closedObject(
    {
      min: { type: 'number' },
      max: { type: 'number' },
      minExclusive: { type: 'boolean' },
      maxExclusive: { type: 'boolean' },
    },
    type === 'date' ? 'A date: min and max are milliseconds since 1970-01-01 UTC.' : undefined,
  );
}
