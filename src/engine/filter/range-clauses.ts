import { DAY_MS, isWholeDay } from '../../contract/dates.ts';
import type { FieldType, ManifestField } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import { readNumber } from '../../contract/typed-value.ts';
import { describeValue } from '../columns/describe-value.ts';
import { countBelow, countUpTo } from '../columns/vector.ts';
import { isPlainObject, listOf } from '../query/loose-values.ts';
import { hasCodes, type Clause } from './clause.ts';
import { unionOfSpans, type Span } from '../rows/code-spans.ts';
import type { Engine } from '../query/engine.ts';
import type { Problems } from '../query/problems.ts';

const RANGE_KEYS = ['min', 'max', 'minExclusive', 'maxExclusive'];

// Models often send a boolean as a string.
const FLAGS: unknown[] = [true, false, 'true', 'false'];
const isSet = (flag: unknown): boolean => flag === true || flag === 'true';

/** Matches the rows that lie in any of the given ranges. */
export function inAnyRange(
  engine: Engine,
  field: ManifestField,
  given: unknown,
  where: string,
  problems: Problems,
): Clause {
  const sorted = engine.dataset.rangeColumn(field).dictionary.values.toArray();
  const spans = listOf(given).flatMap((range): Span[] => {
    const problem = rangeProblem(range, field.type);
    if (problem === undefined)
      return [spanOf(range as Record<string, unknown>, field.type, sorted)];
    problems.refuse(`${where} ${problem}.`);
    return [];
  });
  return hasCodes(engine.rangeIndex(field), unionOfSpans(spans));
}

function rangeProblem(range: unknown, type: FieldType): string | undefined {
  if (!isPlainObject(range)) return `needs { min, max }, not ${describeValue(range)}`;
  for (const [key, value] of Object.entries(range)) {
    if (value === null || value === undefined) continue;
    if (!RANGE_KEYS.includes(key)) return `takes ${RANGE_KEYS.join(', ')}, not ${quote(key)}`;
    if (key.endsWith('Exclusive')) {
      if (!FLAGS.includes(value)) return `needs true or false as ${key}`;
    } else if (readBound(value, type) === undefined) {
      const wanted = type === 'date' ? 'epoch milliseconds or an ISO date' : 'a number';
      return `needs ${wanted} as ${key}, not ${describeValue(value)}`;
    }
  }
  return undefined;
}

/** `NaN` is no bound, and `undefined` is not a bound at all. */
export function readBound(bound: unknown, type: FieldType): number | undefined {
  if (bound === null || bound === undefined) return NaN;
  if (typeof bound === 'number' || typeof bound === 'bigint' || bound instanceof Date) {
    return Number(bound);
  }
  const number = readNumber(bound, type);
  return Number.isNaN(number) ? undefined : number;
}

function spanOf(range: Record<string, unknown>, type: FieldType, sorted: Float64Array): Span {
  const min = readBound(range.min, type)!;
  const max = readBound(range.max, type)!;
  const coversDay = type === 'date' && typeof range.max === 'string' && isWholeDay(range.max);
  const start = Number.isNaN(min)
    ? 0
    : (isSet(range.minExclusive) ? countUpTo : countBelow)(sorted, min);
  let end = sorted.length;
  if (!Number.isNaN(max)) {
    if (isSet(range.maxExclusive)) end = countBelow(sorted, max);
    else end = coversDay ? countBelow(sorted, max + DAY_MS) : countUpTo(sorted, max);
  }
  return [start + 1, end + 1];
}
