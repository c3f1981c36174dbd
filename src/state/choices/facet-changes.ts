import type { Scalar } from '../../contract/filter.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import { resolveFacet } from '../fields.ts';
import type { LyraState } from '../types.ts';
import { resolveAliasChoices } from './aliases.ts';
import { facetChoices, withFacetChoices, type FacetChoices, type FacetMode } from './facet.ts';
import { toFieldValue } from './field-values.ts';

type Change = (choices: FacetChoices, values: Scalar[]) => FacetChoices;

const without = (list: Scalar[], gone: Scalar[]) => list.filter((item) => !gone.includes(item));
const flip = (list: Scalar[], values: Scalar[]) => [
  ...without(list, values),
  ...without(values, list),
];

const CHANGES = {
  toggle: ({ selected, excluded }, values) => ({
    selected: flip(selected, values),
    excluded: without(excluded, values),
  }),
  select: ({ excluded }, values) => ({ selected: values, excluded: without(excluded, values) }),
  exclude: ({ selected, excluded }, values) => ({
    selected: without(selected, values),
    excluded: flip(excluded, values),
  }),
  clear: () => ({ selected: [], excluded: [] }),
} satisfies Record<string, Change>;

/** What a user does to some values of a facet. */
export interface FacetChange {
  action: keyof typeof CHANGES;
  /** The facet, or an alias of it. */
  name: string;
  mode: FacetMode;
  values: Scalar | readonly Scalar[];
}

export function withFacetChange(
  state: LyraState,
  manifest: LyraManifest | null,
  { action, name, mode, values }: FacetChange,
): LyraState {
  const { field, info } = resolveFacet(manifest, name);
  const typed = new Set([values].flat().map((value) => toFieldValue(value, info?.type)));
  const next = CHANGES[action](facetChoices(state, manifest, field), [...typed]);
  return withFacetChoices(resolveAliasChoices(state, manifest, field), field, mode, next);
}
