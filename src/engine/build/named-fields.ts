import { isObject } from '../columns/json.ts';

/** The fields that a config names, whatever its form. What has the wrong shape is left to the build. */
export function namedFields(config: Readonly<Record<string, unknown>>): Set<string> {
  const { id, equal, facets, ranges, meta, aliases, fields, search } = config;
  const keysOf = (given: unknown): string[] =>
    isObject(given) ? Object.keys(given).filter((key) => given[key] !== undefined) : [];
  const listed =
    'fields' in config ? [keysOf(fields)] : [[id], equal, facets, ranges, meta, keysOf(aliases)];
  const lists = [...listed, isObject(search) ? search.fields : search].filter(Array.isArray);
  return new Set(lists.flat().filter((name) => typeof name === 'string'));
}
