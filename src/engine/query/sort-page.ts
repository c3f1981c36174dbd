import { NULL_CODE } from '../columns/dictionary.ts';
import { allOf, hasCodes, type Clause } from '../filter/clause.ts';
import type { CodeSpans } from '../rows/code-spans.ts';
import type { Engine } from './engine.ts';
import type { RowSet } from '../rows/row-set.ts';
import { codeOfRank, rankOfCode, type SortStep } from './sort-keys.ts';
import { tallySingles } from '../rows/tally.ts';
import type { Universe } from '../rows/universe.ts';

const NULL_SPAN = [NULL_CODE, NULL_CODE + 1];

/** The ranks of the first sort step that a page touches. */
interface Window {
  firstRank: number;
  lastRank: number;
  /** How many matches come before the first rank, and how many lie in the window. */
  skipped: number;
  size: number;
}

/**
 * The matches from position `start` up to `end` in sorted order. Counts per code tell which codes
 * the page falls in, so only the rows that have those codes are ever ordered.
 */
export function sortedPage(
  engine: Engine,
  clause: Clause,
  steps: readonly SortStep[],
  start: number,
  end: number,
): Int32Array {
  const { universe } = engine;
  const matches = engine.evaluate(clause);
  const first = steps[0]!;
  const window = findWindow(first, countSortCodes(universe, matches, first), start, end);
  const rows =
    first.index.column.offsets || matches.isSparse
      ? filterWindow(universe.rowsOf(matches), first, window)
      : universe.rowsOf(
          engine.evaluate(allOf([clause, hasCodes(first.index, spansOf(first, window))])),
        );
  const sorted = sortRows(rows, window.firstRank === window.lastRank ? steps.slice(1) : steps);
  return sorted.slice(start - window.skipped, end - window.skipped);
}

function countSortCodes(universe: Universe, matches: RowSet, step: SortStep): Int32Array {
  if (!step.index.column.offsets) return step.index.counter.count(matches);
  const counts = new Int32Array(step.codeCount);
  tallySingles(step.codes, universe.rowsOf(matches), 1, counts);
  return counts;
}

function findWindow(step: SortStep, counts: Int32Array, start: number, end: number): Window {
  let firstRank = 0;
  let skipped = 0;
  while (skipped + counts[codeOfRank(step, firstRank)]! <= start) {
    skipped += counts[codeOfRank(step, firstRank++)]!;
  }
  let lastRank = firstRank - 1;
  let size = 0;
  while (skipped + size < end) size += counts[codeOfRank(step, ++lastRank)]!;
  return { firstRank, lastRank, skipped, size };
}

function spansOf(step: SortStep, { firstRank, lastRank }: Window): CodeSpans {
  const hasNull = codeOfRank(step, lastRank) === NULL_CODE;
  if (hasNull && firstRank === lastRank) return NULL_SPAN;
  const ends = [codeOfRank(step, firstRank), codeOfRank(step, hasNull ? lastRank - 1 : lastRank)];
  return [...(hasNull ? NULL_SPAN : []), Math.min(...ends), Math.max(...ends) + 1];
}

function filterWindow(rows: Int32Array, step: SortStep, window: Window): Int32Array {
  const found = new Int32Array(window.size);
  for (let i = 0, count = 0; count < found.length; i++) {
    const rank = rankOfCode(step, step.codes[rows[i]!]!);
    if (rank >= window.firstRank && rank <= window.lastRank) found[count++] = rows[i]!;
  }
  return found;
}

/** Orders rows by the steps. Rows that tie stay in the order given. */
function sortRows(rows: Int32Array, steps: readonly SortStep[]): Int32Array {
  return steps.reduceRight(sortByStep, rows);
}

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** A stable radix sort, so that its cost follows the rows and not the size of the dictionary. */
function sortByStep(rows: Int32Array, step: SortStep): Int32Array {
  let sorted = rows;
  for (let shift = 0; shift < 32 && (step.codeCount - 1) >>> shift > 0; shift += DIGIT_BITS) {
    sorted = sortByDigit(sorted, step, shift);
  }
  return sorted;
}

function sortByDigit(rows: Int32Array, step: SortStep, shift: number): Int32Array {
  const digits = new Uint16Array(rows.length);
  const next = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < rows.length; i++) {
    digits[i] = (rankOfCode(step, step.codes[rows[i]!]!) >>> shift) & DIGIT_MASK;
    next[digits[i]! + 1]!++;
  }
  for (let digit = 0; digit < DIGIT_MASK; digit++) next[digit + 1]! += next[digit]!;
  const sorted = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[next[digits[i]!]!++] = rows[i]!;
  return sorted;
}
