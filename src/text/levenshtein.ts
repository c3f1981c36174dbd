import { checkArgument } from './check-argument.ts';
import { EditRows } from './edit-rows.ts';

/** The answer of `boundedLevenshtein`. */
export interface BoundedDistance {
  /** The fewest edits, or -1 past the bound. */
  distance: number;
  /** Whether the distance is within the bound. */
  isBounded: boolean;
}

/** The insertions, deletions and replacements of code points from `a` to `b`, up to `max`. */
export function boundedLevenshtein(a: string, b: string, max: number): BoundedDistance {
  checkArgument(
    typeof a === 'string' && typeof b === 'string',
    'boundedLevenshtein compares two strings.',
  );
  const most = checkedEdits(max, 'max');
  // The band widens by steps, so the cost follows the distance, however generous the bound is.
  for (let band = Math.min(most, 4); ; band = Math.min(most, band * 2)) {
    const distance = distanceWithin(a, b, band);
    if (distance >= 0 || band === most) return { distance, isBounded: distance >= 0 };
  }
}

/** A caller's bound, as a whole number of edits. */
export function checkedEdits(max: number, name: string): number {
  checkArgument(typeof max === 'number' && max >= 0, `${name} must be a number, 0 or more.`);
  return Math.floor(max);
}

function distanceWithin(a: string, b: string, max: number): number {
  const rows = new EditRows(a.length <= b.length ? a : b, max, 2);
  let length = 0;
  for (const character of a.length <= b.length ? b : a) {
    if (!rows.extend(++length, character.codePointAt(0)!)) return -1;
  }
  return rows.distance(length);
}
