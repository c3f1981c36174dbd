import type { LyraManifest } from '../../contract/manifest.ts';
import type { LyraRequest } from '../../contract/request.ts';
import type { FacetSummary, RangeSummary } from '../../contract/summary.ts';
import { findField, resolveFacet } from '../fields.ts';
import type { RequestContext } from './context.ts';

/** The control that suits a field, with the props to give it besides `field`. */
export type ChosenControl =
  | Control<
      'toggle',
      {
        /** The one value that the field has. */
        value: true;
      }
    >
  | Control<
      'list',
      {
        /** The list is long. */
        searchable: boolean;
        /** By `value` for a short list of numbers, dates or booleans. */
        sortBy: 'value' | 'count';
        /** Records with no value can be ticked too. */
        includeNull: true;
      }
    >
  | Control<
      'slider',
      {
        /** `log` where most numbers lie near zero. */
        scale: 'linear' | 'log';
      }
    >;

export interface Control<Kind, Props> {
  /** The field that it filters. */
  field: string;
  /** A `FacetToggle`, a `FacetList` or a `RangeSlider`. */
  kind: Kind;
  /** Its props besides `field`. */
  props: Props;
}

type ProfileRequest = Extract<LyraRequest, { method: 'getFacetSummary' | 'getRangeSummary' }>;

/** As many values as a list shows before "Show more". */
const SHORT_LIST = 10;

/** The fields that can be filtered, in the manifest's order. An alias only labels its target. */
export function filterableFields({ fields, capabilities }: LyraManifest): string[] {
  const filterable = new Set([...capabilities.facets, ...capabilities.ranges]);
  return fields.map(({ name }) => name).filter((name) => filterable.has(name));
}

/** Asks what each field holds. The choices play no part, so that no control changes under the user. */
export function profileRequests(
  { manifest, scope }: RequestContext,
  fields: readonly string[],
): ProfileRequest[] {
  const within = scope && { within: scope };
  const { facets, ranges } = manifest.capabilities;
  return fields.flatMap((name) => {
    const { field } = resolveFacet(manifest, name);
    const requests: ProfileRequest[] = [];
    // A field that is neither is asked as a facet, for the engine's warning.
    if (facets.includes(field) || !ranges.includes(field)) {
      requests.push({ method: 'getFacetSummary', field, options: { ...within, limit: 1 } });
    }
    if (ranges.includes(field)) {
      requests.push({ method: 'getRangeSummary', field, options: { ...within, bins: 10 } });
    }
    return requests;
  });
}

/** Most records lie in the tenth of the track that is at zero, which a log scale spreads out. */
function isSkewed({ domain, bins, count }: RangeSummary): boolean {
  // Close to zero, the symmetric log is all but linear.
  if (!domain || domain.max - domain.min < 20) return false;
  const nearZero = bins.filter(
    ({ from, to }) => Math.min(Math.abs(from), Math.abs(to)) < (to - from) / 2 || from * to < 0,
  );
  return nearZero.reduce((sum, bin) => sum + bin.count, 0) >= count * 0.7;
}

/** A control for each of the fields that has a value. */
export function chooseControls(
  manifest: LyraManifest,
  fields: readonly string[],
  answers: readonly (FacetSummary | RangeSummary)[],
): ChosenControl[] {
  return fields.flatMap((field): ChosenControl[] => {
    const target = resolveFacet(manifest, field).field;
    const type = findField(manifest, target)?.type;
    const own = answers.filter((answer) => answer.field === target);
    const facet = own.find((answer) => 'values' in answer);
    const range = own.find((answer) => 'bins' in answer);
    const valueCount = facet?.valueCount ?? 0;
    const isLong = valueCount > SHORT_LIST;
    if (range?.domain && (!facet || isLong)) {
      const scale = type !== 'date' && isSkewed(range) ? 'log' : 'linear';
      return [{ field, kind: 'slider', props: { scale } }];
    }
    if (valueCount === 0) return [];
    // A toggle cannot ask for `false`, so it suits only a flag that is `true` or absent.
    if (valueCount === 1 && facet?.values[0]?.value === true) {
      return [{ field, kind: 'toggle', props: { value: true } }];
    }
    const sortBy = type === 'string' || isLong ? 'count' : 'value';
    // A date's text is made on the page, so the engine cannot search it.
    const searchable = isLong && type !== 'date';
    return [{ field, kind: 'list', props: { searchable, sortBy, includeNull: true } }];
  });
}
