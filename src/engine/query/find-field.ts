import type { ManifestField } from '../../contract/manifest.ts';
import { didYouMean, quote } from '../../contract/nearest-name.ts';
import { describeValue } from '../columns/describe-value.ts';
import type { Fields } from '../columns/fields.ts';

const FIELD_USES = {
  all: 'a field of this bundle',
  indexed: 'a facet, alias, id or range field',
  facets: 'a facet field',
  ranges: 'a range field',
  aliases: 'an alias',
} as const;

export type FieldUse = keyof typeof FIELD_USES;

const CONFIG_KEYS: Partial<Record<FieldUse, string>> = {
  indexed: 'equal',
  facets: 'equal',
  ranges: 'ranges',
};

/** The field, or else the sentence that says why it cannot be used there. */
export function findField(
  fields: Fields,
  use: FieldUse,
  name: unknown,
  where: string,
): ManifestField | string {
  if (typeof name !== 'string') return `${where} needs a field name, not ${describeValue(name)}.`;
  const field = fields[use].get(name);
  if (field) return field;
  const hint = didYouMean(name, fields[use].keys());
  if (!fields.all.has(name)) return `Unknown field ${quote(name)} in ${where}.${hint}`;
  const rebuild =
    use in CONFIG_KEYS ? ` Or build the bundle with it in "${CONFIG_KEYS[use]}".` : '';
  return `${where} needs ${FIELD_USES[use]}, and ${quote(name)} is not one. ${howToFilter(fields, name)}${rebuild}`;
}

export function howToFilter(fields: Fields, name: string): string {
  if (fields.ranges.has(name)) return 'Filter it under "ranges".';
  if (fields.indexed.has(name)) return 'Filter it under "equal".';
  return 'It is not indexed: only "notEqual", "isNull", "isNotNull" and "sort" take it.';
}
