import type { Records } from '../../columns/dataset.ts';
import { setOwn, type JsonObject } from '../../columns/json.ts';
import { asJson, asObject, asString, asStrings, parseJsonText } from '../untrusted.ts';
import { valueAt, type KeyColumn } from './key-column.ts';

/**
 * Records put together from their keys' columns. `shapes` has JSON text for each row that those
 * alone would get wrong: its keys in their order, or `{ record }` where it is no object.
 */
export function columnarRecords(
  columns: ReadonlyMap<string, KeyColumn>,
  shapes: KeyColumn | undefined,
): Records {
  const what = 'the shape of a record';
  return {
    read(row, wanted) {
      const text = shapes && valueAt(shapes, row);
      const shape = text === undefined ? undefined : parseJsonText(asString(text, what), what);
      if (shape !== undefined && !Array.isArray(shape)) {
        return asJson(asObject(shape, what).record, `record ${row}`);
      }
      const record: JsonObject = {};
      for (const key of shape ? new Set(asStrings(shape, what)) : columns.keys()) {
        if (wanted && !wanted(key)) continue;
        const column = columns.get(key);
        const value = column && valueAt(column, row);
        if (shape || value !== undefined) setOwn(record, key, value ?? null);
      }
      return record;
    },
  };
}
