import { symexp, symlog } from '../../contract/scale.ts';

const MOST_REMEMBERED = 64;
const remembered = new Map<string, readonly number[]>();

/** The edges of bins that are equally wide on the scale. A domain of one value has one bin. */
export function equalEdges(
  min: number,
  max: number,
  bins: number,
  scale: 'linear' | 'log',
): readonly number[] {
  // Every frame asks for the same edges, and rounding them is slow.
  const key = `${min} ${max} ${bins} ${scale}`;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, computeEdges(min, max, bins, scale));
  return remembered.get(key)!;
}

function computeEdges(min: number, max: number, bins: number, scale: 'linear' | 'log'): number[] {
  if (min === max) return [min, max];
  const [low, high] = scale === 'log' ? [symlog(min), symlog(max)] : [min, max];
  const edges = [min];
  for (let i = 1; i < bins; i++) {
    const point = between(low, high, i, bins);
    // Rounding keeps 0.3 out of the bin that would otherwise end at 0.30000000000000004.
    const edge = Number((scale === 'log' ? symexp(point) : point).toPrecision(15));
    edges.push(Math.min(max, Math.max(edges[i - 1]!, edge)));
  }
  return [...edges, max];
}

function between(low: number, high: number, step: number, steps: number): number {
  const point = low + ((high - low) * step) / steps;
  return Number.isFinite(point) ? point : low * (1 - step / steps) + high * (step / steps);
}
