import type { ManifestField } from '../../contract/manifest.ts';
import type { Column } from '../columns/column.ts';
import type { Dataset } from '../columns/dataset.ts';
import { Fields } from '../columns/fields.ts';
import { andInto, orInto, xorInto } from './bitset.ts';
import { BoundedCache } from './bounded-cache.ts';
import type { Clause } from './clause.ts';
import { ColumnIndex } from './column-index.ts';
import { RowSet } from './row-set.ts';
import { Universe } from './universe.ts';

const ROW_SETS_KEPT = 48;
const LEAST_CACHE_BYTES = 1 << 20;
const BYTES_PER_ENTRY = 256;

/** A dataset with its caches. Nothing in them shows in an answer. */
export class Engine {
  readonly dataset: Dataset;
  readonly fields: Fields;
  readonly universe: Universe;
  private readonly indexes = new Map<Column, ColumnIndex>();
  private readonly rowSets: BoundedCache<string, RowSet>;

  constructor(dataset: Dataset) {
    this.dataset = dataset;
    this.fields = new Fields(dataset.manifest);
    this.universe = new Universe(dataset.rowCount);
    this.rowSets = new BoundedCache(LEAST_CACHE_BYTES + (ROW_SETS_KEPT * dataset.rowCount) / 8);
  }

  valueIndex(field: ManifestField): ColumnIndex {
    return this.indexOf(this.dataset.valueColumn(field));
  }

  rangeIndex(field: ManifestField): ColumnIndex {
    return this.indexOf(this.dataset.rangeColumn(field));
  }

  /** The rows that match. */
  evaluate(clause: Clause): RowSet {
    let rows = this.rowSets.get(clause.key);
    if (!rows) {
      rows = this.compute(clause);
      this.rowSets.set(
        clause.key,
        rows,
        rows.bits.byteLength + clause.key.length + BYTES_PER_ENTRY,
      );
    }
    return rows;
  }

  private compute(clause: Clause): RowSet {
    const { all, none } = this.universe;
    if (clause.op === 'codes') return clause.index.select(clause.spans);
    if (clause.op === 'not') {
      const bits = all.bits.slice();
      xorInto(bits, this.evaluate(clause.part).bits);
      return new RowSet(bits);
    }
    const [first, ...others] = clause.parts;
    if (!first) return clause.op === 'and' ? all : none;
    const bits = this.evaluate(first).bits.slice();
    const combineInto = clause.op === 'and' ? andInto : orInto;
    for (const part of others) combineInto(bits, this.evaluate(part).bits);
    return new RowSet(bits);
  }

  private indexOf(column: Column): ColumnIndex {
    let index = this.indexes.get(column);
    if (!index) {
      index = new ColumnIndex(this.indexes.size, column, this.universe);
      this.indexes.set(column, index);
    }
    return index;
  }
}
