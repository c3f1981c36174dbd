import type { ManifestField } from '../../contract/manifest.ts';
import type { Column } from '../columns/column.ts';
import type { Dataset } from '../columns/dataset.ts';
import { Fields } from '../columns/fields.ts';
import { Searcher } from '../search/searcher.ts';
import type { Warn } from '../warnings.ts';
import { or, setRows, xor } from '../rows/bitset.ts';
import type { Clause } from '../filter/clause.ts';
import { ColumnIndex } from '../rows/column-index.ts';
import { RecentFilters } from '../filter/recent-filters.ts';
import { RowSetCache } from '../rows/row-set-cache.ts';
import { RowSet } from '../rows/row-set.ts';
import { Universe } from '../rows/universe.ts';

/** A dataset with its caches. Nothing in them shows in an answer. */
export class Engine {
  readonly dataset: Dataset;
  readonly fields: Fields;
  readonly universe: Universe;
  readonly searcher: Searcher;
  readonly filters: RecentFilters = new RecentFilters(this);
  /** Tells the bundle's owner, besides the caller. */
  readonly warn: Warn;
  readonly #indexes = new Map<Column, ColumnIndex>();
  readonly #rowSets: RowSetCache;

  constructor(dataset: Dataset, warn: Warn) {
    this.warn = warn;
    this.dataset = dataset;
    this.fields = new Fields(dataset.manifest);
    this.universe = new Universe(dataset.rowCount);
    this.searcher = new Searcher(dataset);
    this.#rowSets = new RowSetCache(dataset.rowCount);
  }

  valueIndex(field: ManifestField): ColumnIndex {
    return this.#indexOf(this.dataset.valueColumn(field));
  }

  rangeIndex(field: ManifestField): ColumnIndex {
    return this.#indexOf(this.dataset.rangeColumn(field));
  }

  /** Every public call starts here, and keeps no row set past its end. */
  beginCall(): this {
    this.#rowSets.beginCall();
    return this;
  }

  /** The rows that match. */
  evaluate(clause: Clause): RowSet {
    if ('parts' in clause && clause.parts.length === 0) {
      return clause.op === 'and' ? this.universe.all : this.universe.none;
    }
    // A clause that is in use keeps its parts from falling idle, since the next change needs them.
    if ('parts' in clause) for (const part of clause.parts) this.#rowSets.get(part.key);
    let rows = this.#rowSets.get(clause.key);
    if (!rows) this.#rowSets.set(clause.key, (rows = this.#compute(clause)));
    return rows;
  }

  #compute(clause: Clause): RowSet {
    if (clause.op === 'and') {
      const parts = clause.parts.map((part) => this.evaluate(part));
      return this.universe.intersect(parts, () => this.#rowSets.allocate());
    }
    const bits = this.#rowSets.allocate();
    if (clause.op === 'codes') return clause.index.select(clause.spans, bits);
    if (clause.op === 'search') {
      const { rows, size } = this.searcher.find(clause.plan).scores;
      setRows(rows.subarray(0, size), bits.fill(0));
      return RowSet.ofBits(bits, size);
    }
    if (clause.op === 'not') xor(this.universe.all.bits, this.evaluate(clause.part).bits, bits);
    else {
      bits.fill(0);
      for (const part of clause.parts) or(bits, this.evaluate(part).bits, bits);
    }
    return RowSet.ofBits(bits);
  }

  #indexOf(column: Column): ColumnIndex {
    let index = this.#indexes.get(column);
    if (!index) {
      index = new ColumnIndex(this.#indexes.size, column, this.universe);
      this.#indexes.set(column, index);
    }
    return index;
  }
}
