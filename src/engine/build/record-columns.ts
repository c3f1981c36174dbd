import type { FieldType } from '../../contract/manifest.ts';
import type { Column } from '../columns/column.ts';
import type { Dictionary, NumberDictionary } from '../columns/dictionary.ts';
import { startsPath } from '../columns/path.ts';
import { readValue, type ValueNode } from '../columns/value-node.ts';

/** The column of the records that holds all of a field's values, where there is just one. */
export function recordColumn(node: ValueNode | undefined, path: string): Column | undefined {
  if (node?.kind === 'mixed' && node.variants.length === 1) {
    return recordColumn(node.variants[0], path);
  }
  if (node?.kind !== 'object') return undefined;
  const keys = path.includes('.') ? keysStarting(node.shapes.elements, path) : [path];
  const [key] = keys;
  if (key === undefined || keys.length > 1) return undefined;
  const property = node.properties.get(key);
  if (key !== path) return recordColumn(property, path.slice(key.length + 1));
  return property?.kind === 'scalar' ? property.column : undefined;
}

function keysStarting(keys: ValueNode, path: string): string[] {
  const found = new Set<string>();
  const count = keys.kind === 'scalar' ? keys.column.codes.length : 0;
  for (let i = 0; i < count; i++) {
    const key = readValue(keys, i);
    if (typeof key === 'string' && startsPath(key, path)) found.add(key);
  }
  return [...found];
}

/** The type that values of this form have when nothing says otherwise. */
export function typeOfForm({ form }: Dictionary): FieldType {
  return form === 'number' || form === 'boolean' ? form : 'string';
}

/** Whether the column's numbers are the field's points on its axis. */
export function servesAsRange(column: Column, type: FieldType): column is Column<NumberDictionary> {
  const { form } = column.dictionary;
  return form === 'number' || (type === 'date' && form !== 'text' && form !== 'boolean');
}

/** Whether the column's values are distinct and ordered as a field of this type needs. */
export function servesAsValues(column: Column, type: FieldType): boolean {
  return type === 'date' ? servesAsRange(column, type) : typeOfForm(column.dictionary) === type;
}
