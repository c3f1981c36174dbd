import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import type { FacetSummaryValue } from '../../contract/summary.ts';
import { aliasLabel } from '../../state/choices/aliases.ts';
import type { FacetChoices } from '../../state/choices/facet.ts';
import { resolveFacet } from '../../state/fields.ts';
import type { ListedValue } from '../../state/requests/facet.ts';
import type { Display } from './display.ts';

/** One value of a facet, ready to show. */
export interface FacetValue extends Pick<FacetSummaryValue, 'sum' | 'mean' | 'min' | 'max'> {
  /** In the field's type; a date is epoch milliseconds. `null` is listed with `includeNull`, or once chosen. */
  value: Scalar;
  /** The value as text: by the provider's `fields`, else its alias label, else by `locale`. */
  label: string;
  /** The records that have it, under the choices on the other fields. */
  count: number;
  /** It is ticked. */
  selected: boolean;
  /** Records that have it are left out. */
  excluded: boolean;
}

/** The text of a value of a facet, or of the facet that an alias stands for. */
export function facetValueText(
  name: string,
  value: Scalar,
  manifest: LyraManifest | null,
  display: Display,
): string {
  const { field, info, alias } = resolveFacet(manifest, name);
  return display.format(field, value, info, aliasLabel(manifest, alias, value));
}

export function toFacetValues(
  name: string,
  labelField: string | false | undefined,
  listed: readonly ListedValue[],
  choices: FacetChoices,
  manifest: LyraManifest,
  display: Display,
): FacetValue[] {
  const { field, info, alias } = resolveFacet(manifest, name, labelField);
  const selected = new Set(choices.selected);
  const excluded = new Set(choices.excluded);
  // A chosen value that has no matches is in no summary.
  const labelOf = (value: Scalar) =>
    selected.has(value) || excluded.has(value) ? aliasLabel(manifest, alias, value) : undefined;
  return listed.map(({ value, label = labelOf(value), ...figures }) => ({
    value,
    label: display.format(field, value, info, label),
    ...figures,
    selected: selected.has(value),
    excluded: excluded.has(value),
  }));
}
