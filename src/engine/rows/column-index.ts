import { codeCount, type Column } from '../columns/column.ts';
import { simdFor } from '../simd/simd.ts';
import type { Bitset } from './bitset.ts';
import { CodeCounter } from './code-counter.ts';
import { differenceOfSpans, maskOfSpans, type CodeSpans } from './code-spans.ts';
import { buildPostings, countPostings, flipPostings, setPostings } from './postings.ts';
import type { Postings } from './postings.ts';
import { RowSet } from './row-set.ts';
import { scanForByte, scanLists, scanSingles } from './scan.ts';
import type { Universe } from './universe.ts';

// Postings cost about this many scans to derive, so only a column in heavy use gets them.
const SCANS_BEFORE_POSTINGS = 12;

// Each span is a pass of its own, and past this many one pass in JavaScript is quicker.
const MOST_SIMD_EDGES = 32;

interface Selection {
  spans: CodeSpans;
  rows: RowSet;
}

/** A column with what queries have learnt about it. */
export class ColumnIndex {
  /** Names the column in cache keys. */
  readonly id: number;
  readonly column: Column;
  readonly counter: CodeCounter;
  readonly #universe: Universe;
  #scans = 0;
  #postings: Postings | undefined;
  #last: Selection | undefined;

  constructor(id: number, column: Column, universe: Universe) {
    this.id = id;
    this.column = column;
    this.#universe = universe;
    this.counter = new CodeCounter(column, universe);
  }

  /** The rows that have any of the codes, written over `bits`. */
  select(spans: CodeSpans, bits: Bitset): RowSet {
    if (spans.length === 0) return RowSet.ofBits(bits.fill(0), 0);
    const simd = !this.column.offsets && spans.length <= MOST_SIMD_EDGES && simdFor(bits);
    if (simd) {
      simd.scanSpans(this.column.codes.toArray(), spans, bits);
      return RowSet.ofBits(bits);
    }
    const postings = this.#postingsOrScan();
    const rows = postings ? this.#lookUp(postings, spans, bits) : this.#scan(spans, bits);
    this.#last = { spans, rows };
    return rows;
  }

  /** The postings, once they have earned their cost. Until then the caller scans. */
  #postingsOrScan(): Postings | undefined {
    if (this.#scans++ < SCANS_BEFORE_POSTINGS) return undefined;
    const { codes, offsets } = this.column;
    return (this.#postings ??= buildPostings(
      codes.toArray(),
      offsets?.toArray(),
      this.counter.totals,
    ));
  }

  #scan(spans: CodeSpans, bits: Bitset): RowSet {
    const codes = this.column.codes.toArray();
    const offsets = this.column.offsets?.toArray();
    const isOneCode = spans.length === 2 && spans[1] === spans[0]! + 1;
    if (offsets)
      scanLists(codes, offsets, maskOfSpans(spans, codeCount(this.column)), bits.fill(0));
    else if (isOneCode && codes instanceof Uint8Array) scanForByte(codes, spans[0]!, bits);
    else scanSingles(codes, maskOfSpans(spans, codeCount(this.column)), bits);
    return RowSet.ofBits(bits);
  }

  #lookUp(postings: Postings, spans: CodeSpans, bits: Bitset): RowSet {
    if (this.column.offsets) {
      setPostings(postings, spans, bits.fill(0));
      return RowSet.ofBits(bits);
    }
    // With one code per row, any selection turns into another by flipping the codes that differ.
    const start = this.#nearestTo(postings, spans);
    bits.set(start.rows.bits);
    flipPostings(postings, differenceOfSpans(start.spans, spans), bits);
    return RowSet.ofBits(bits, countPostings(postings, spans));
  }

  #nearestTo(postings: Postings, spans: CodeSpans): Selection {
    const starts: Selection[] = [
      { spans: [], rows: this.#universe.none },
      { spans: [0, codeCount(this.column)], rows: this.#universe.all },
      ...(this.#last?.rows.madeBits ? [this.#last] : []),
    ];
    const flips = starts.map((start) =>
      countPostings(postings, differenceOfSpans(start.spans, spans)),
    );
    return starts[flips.indexOf(Math.min(...flips))]!;
  }
}
