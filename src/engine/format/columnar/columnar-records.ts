import { corrupt } from '../../columns/corrupt.ts';
import type { Records } from '../../columns/dataset.ts';
import { setOwn, type JsonObject } from '../../columns/json.ts';
import { asJson, asString, asStrings, parseJsonText } from '../untrusted.ts';
import { valueAt, type KeyColumn } from './key-column.ts';

const MOST_SHAPES_KEPT = 1024;
const SHAPE = 'the shape of a record';

/**
 * Records put together from their keys' columns. For a row that those alone would get wrong,
 * `shapes` has its keys in order, or `others` the record that is no object, both as JSON text.
 */
export function columnarRecords(
  columns: ReadonlyMap<string, KeyColumn>,
  shapes: KeyColumn | undefined,
  others: KeyColumn | undefined,
): Records {
  if (others && others.encoding !== 'json-fallback') {
    throw corrupt('the column "others" has an unsupported encoding');
  }
  const known = new Map<string, string[]>();
  const keysIn = (text: string): string[] => {
    let keys = known.get(text);
    if (keys) return keys;
    keys = [...new Set(asStrings(parseJsonText(text, SHAPE), SHAPE))];
    if (!keys.every((key) => columns.has(key))) throw corrupt('a key has no column');
    if (known.size === MOST_SHAPES_KEPT) known.clear();
    known.set(text, keys);
    return keys;
  };
  return {
    read(row, wanted) {
      const other = others && valueAt(others, row);
      if (other !== undefined) {
        const what = `record ${row}`;
        return asJson(parseJsonText(asString(other, what), what), what);
      }
      const shape = shapes && valueAt(shapes, row);
      const record: JsonObject = {};
      for (const key of shape ? keysIn(asString(shape, SHAPE)) : columns.keys()) {
        if (wanted && !wanted(key)) continue;
        const value = valueAt(columns.get(key)!, row);
        if (shape || value !== undefined) setOwn(record, key, value ?? null);
      }
      return record;
    },
  };
}
