import { ok } from 'node:assert';
import { BIN_COUNT, type RangeField } from './frame.ts';

/** For each range field, the `BIN_COUNT + 1` edges of its histogram. */
export type Edges = Record<RangeField, number[]>;

/** The bin of a value: `[from, to)`, the last one closed. */
export function binOf(edges: number[], value: number): number {
  const last = BIN_COUNT - 1;
  const share = (value - edges[0]!) / (edges[BIN_COUNT]! - edges[0]!);
  const guess = Math.min(last, Math.floor(share * BIN_COUNT));
  // Rounding can put a value that lies on an edge one bin off.
  if (value < edges[guess]!) return guess - 1;
  return guess < last && value >= edges[guess + 1]! ? guess + 1 : guess;
}

/** The peers use our edges to the last bit, so these are checked against the data itself. */
export function assertEqualBins(edges: number[], values: number[]): void {
  const min = values.reduce((a, b) => Math.min(a, b));
  const width = (values.reduce((a, b) => Math.max(a, b)) - min) / BIN_COUNT;
  const isEven = edges.every((edge, index) => Math.abs(edge - min - index * width) < 1e-9);
  ok(edges.length === BIN_COUNT + 1 && isEven, `Not equal bins over the domain: ${edges.join()}`);
}
