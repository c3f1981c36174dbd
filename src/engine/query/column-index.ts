import { codeCount, type Column } from '../columns/column.ts';
import { simdFor } from '../simd/simd.ts';
import type { Bitset } from './bitset.ts';
import { CodeCounter } from './code-counter.ts';
import { maskOfSpans, type CodeSpans } from './code-spans.ts';
import { buildPostings, countPostings, setPostings } from './postings.ts';
import type { Postings } from './postings.ts';
import { RowSet } from './row-set.ts';
import { scanLists, scanSingles } from './scan.ts';
import type { Universe } from './universe.ts';

// Postings cost about this many scans to derive, so only a column in heavy use gets them.
const SCANS_BEFORE_POSTINGS = 12;

// Each span is a pass of its own, and past this many one pass in JavaScript is quicker.
const MOST_SIMD_EDGES = 32;

// This many codes are scanned in the time that one posting is set.
const SCANS_PER_POSTING = 3;

/** A column with what queries have learnt about it. */
export class ColumnIndex {
  /** Names the column in cache keys. */
  readonly id: number;
  readonly column: Column;
  readonly counter: CodeCounter;
  #scans = 0;
  #postings: Postings | undefined;

  constructor(id: number, column: Column, universe: Universe) {
    this.id = id;
    this.column = column;
    this.counter = new CodeCounter(column, universe);
  }

  /** The rows that have any of the codes, written over `bits`. */
  select(spans: CodeSpans, bits: Bitset): RowSet {
    if (spans.length === 0) return RowSet.ofBits(bits.fill(0), 0);
    const simd = !this.column.offsets && spans.length <= MOST_SIMD_EDGES && simdFor(bits);
    const postings = simd ? undefined : this.#postingsOrScan();
    if (simd) simd.scanSpans(this.column.codes.toArray(), spans, bits);
    else if (
      postings &&
      countPostings(postings, spans) * SCANS_PER_POSTING < postings.rows.length
    ) {
      setPostings(postings, spans, bits.fill(0));
    } else this.#scan(spans, bits);
    return RowSet.ofBits(bits);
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

  #scan(spans: CodeSpans, bits: Bitset): void {
    const codes = this.column.codes.toArray();
    const offsets = this.column.offsets?.toArray();
    const mask = maskOfSpans(spans, codeCount(this.column));
    if (offsets) scanLists(codes, offsets, mask, bits.fill(0));
    else scanSingles(codes, mask, bits);
  }
}
