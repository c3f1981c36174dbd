import type { Column } from '../columns/column.ts';
import { isObject, type Json } from '../columns/json.ts';
import { omitPath, readPath } from '../columns/path.ts';
import type { ValueNode } from '../columns/value-node.ts';
import type { FieldValues } from './field-columns.ts';
import { recordColumn } from './record-columns.ts';
import { shredRecords } from './shred.ts';

const MOST_KEYS_LISTED = 1024;

/** The records of a build, both as objects and as columns. */
export class Source {
  readonly records: readonly Json[];
  readonly root: ValueNode;

  /** The `omitted` paths are in the objects, and not in the columns. */
  constructor(records: readonly Json[], omitted: readonly string[] = []) {
    this.records = records;
    this.root = shredRecords(
      omitted.reduce((kept, path) => kept.map((record) => omitPath(record, path)), records),
    );
  }

  /** The shortcut: a column that holds the field, so that no record has to be visited. */
  column(path: string): Column | undefined {
    return recordColumn(this.root, path);
  }

  values(path: string): FieldValues {
    return this.records.map((record) => readPath(record, path));
  }

  has(path: string): boolean {
    return this.records.some((record) => readPath(record, path) !== undefined);
  }

  /** The top-level keys, in order of first use. Records that are maps have too many to list all. */
  keys(): string[] {
    if (this.root.kind === 'object' && !this.root.rest) return [...this.root.properties.keys()];
    const keys = new Set<string>();
    for (const record of this.records) {
      if (isObject(record)) for (const key of Object.keys(record)) keys.add(key);
      if (keys.size >= MOST_KEYS_LISTED) break;
    }
    return [...keys].slice(0, MOST_KEYS_LISTED);
  }
}
