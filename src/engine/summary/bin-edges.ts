import { pastLimit, LIMITS } from '../../contract/limits.ts';
import type { FieldType } from '../../contract/manifest.ts';
import type { RangeSummary } from '../../contract/summary.ts';
import { listOf } from '../query/loose-values.ts';
import { CALENDAR_UNITS, calendarEdges } from './calendar-edges.ts';
import { equalEdges } from './equal-edges.ts';
import type { Options } from '../query/options.ts';
import type { Problems } from '../query/problems.ts';
import { readBound } from '../filter/range-clauses.ts';

const DEFAULT_BINS = 30;
const tooMany = (): string =>
  pastLimit('The histogram', LIMITS.histogramBins, 'bins', 'Ask for fewer or wider ones');

/** The edges that the options `bins` and `scale` ask for. There are none where they cannot be had. */
export function binEdges(
  domain: RangeSummary['domain'],
  type: FieldType,
  options: Options,
  problems: Problems,
): readonly number[] {
  const edges = edgesOrProblem(domain, type, options);
  if (typeof edges !== 'string') return edges;
  problems.warn(edges);
  return [];
}

function edgesOrProblem(
  domain: RangeSummary['domain'],
  type: FieldType,
  options: Options,
): readonly number[] | string {
  const given = options.raw('bins');
  const scale = options.choice('scale', ['linear', 'log']) ?? 'linear';
  if (Array.isArray(given)) return givenEdges(listOf(given), type);
  if (typeof given === 'string' && /^[a-z]/i.test(given)) {
    const unit = options.choice('bins', CALENDAR_UNITS);
    if (!unit || !domain) return [];
    return calendarEdges(domain.min, domain.max, unit, LIMITS.histogramBins) ?? tooMany();
  }
  const bins = options.count('bins') ?? DEFAULT_BINS;
  if (bins > LIMITS.histogramBins) return tooMany();
  return domain && bins > 0 ? equalEdges(domain.min, domain.max, bins, scale) : [];
}

function givenEdges(given: unknown[], type: FieldType): number[] | string {
  if (given.length > LIMITS.histogramBins + 1) return tooMany();
  const edges = given.map((edge) => readBound(edge, type) ?? NaN);
  const isRising = edges.length > 1 && edges.slice(1).every((edge, i) => edge > edges[i]!);
  return isRising ? edges : `The edges in "bins" must be two or more rising ${type}s.`;
}
