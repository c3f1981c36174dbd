import { printable } from './printable.ts';

const LONGEST_COMPARED = 64;
const MOST_LISTED = 16;

/** The candidate that takes the fewest edits to turn into the name, blind to case. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const edits = editDistance(comparable(name), comparable(candidate));
    if (edits < fewest) [nearest, fewest] = [candidate, edits];
  }
  return nearest;
}

/** A sentence with a space before it: the nearest candidate and, if that is far off, the choice. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const names = [...candidates];
  const nearest = nearestName(name, names);
  if (nearest === undefined) return '';
  const isNear =
    editDistance(comparable(name), comparable(nearest)) <= Math.max(2, name.length / 3);
  if (isNear || names.length === 1) return ` Did you mean ${quote(nearest)}?`;
  const listed = [nearest, ...names.filter((each) => each !== nearest)].slice(0, MOST_LISTED);
  return ` Choose from ${listed.map(quote).join(', ')}${names.length > MOST_LISTED ? ', …' : '.'}`;
}

/** Someone's text, made safe and short enough for a message. */
export function quote(text: string): string {
  return printable(JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text));
}

function comparable(name: string): string {
  return name.slice(0, LONGEST_COMPARED).toLowerCase();
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 0; row < a.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column++) {
      const replace = above[column]! + (a[row] === b[column] ? 0 : 1);
      current.push(Math.min(replace, above[column + 1]! + 1, current[column]! + 1));
    }
    above = current;
  }
  return above[b.length]!;
}
