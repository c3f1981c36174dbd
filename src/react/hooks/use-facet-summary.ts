import { useCallback, useMemo, useState } from 'react';
import type { Scalar } from '../../contract/filter.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import type { FacetSummaryValue } from '../../contract/summary.ts';
import { aliasLabel, resolveAliasChoices } from '../../state/aliases.ts';
import { derived } from '../../state/by-value.ts';
import { toFieldValue } from '../../state/choices.ts';
import {
  facetChoices,
  facetRequests,
  listFacetValues,
  resolveFacet,
  withFacetChoices,
  type FacetChoices,
  type FacetMode,
  type ListedValue,
} from '../../state/facet.ts';
import type { RequestContext } from '../../state/requests.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { Display } from '../provider/display.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import type { LyraStore } from '../provider/store.ts';
import { useByValue } from '../provider/use-by-value.ts';
import { NONE, useAnswers, type Answered, type AnswerStatus } from './use-answers.ts';

/** Options of `useFacetSummary`. Filter parts narrow this facet's counts, and nothing else. */
export interface UseFacetSummaryOptions extends PlainFilter {
  /** A record needs `any` ticked value or `all` of them, or only `one` can be ticked. @default 'any' */
  mode?: FacetMode;
  /** By `count`, the largest comes first. @default 'value' */
  sortBy?: 'value' | 'count';
  /** The most values to list. Ticked and excluded ones are listed past it. @default all */
  limit?: number;
  /** Also lists the values whose count is 0. @default false */
  includeEmpty?: boolean;
  /** Also lists `null`, last, for the records that have no value. @default false */
  includeNull?: boolean;
  /** Lists only the values, or alias labels, that contain this text. Blind to case and accents. */
  contains?: string;
  /** A range field, whose `sum`, `mean`, `min` and `max` each value then has. */
  measure?: string;
  /** The alias that labels the values, or `false` for none. @default the facet's first alias */
  label?: string | false;
}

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

/** The functions that change a facet's choices. They keep their identity. */
export interface FacetActions {
  /** Ticks a value, or unticks it. */
  toggle: (value: Scalar) => void;
  /** Ticks this value, or these, and no others. */
  select: (values: Scalar | readonly Scalar[]) => void;
  /** Leaves out the records that have a value, or lets them back in. */
  exclude: (value: Scalar) => void;
  /** Removes every tick and exclusion of this field. */
  clear: () => void;
}

/** What `useFacetSummary` returns. */
export interface UseFacetSummaryResult extends FacetActions, AnswerStatus {
  /** The values to list. Empty before the first answer. */
  values: FacetValue[];
  /** How many values there are without `limit`. */
  valueCount: number;
}

export function createFacetActions(store: LyraStore, name: string, mode: FacetMode): FacetActions {
  const without = (list: Scalar[], gone: Scalar[]) => list.filter((item) => !gone.includes(item));
  const flip = (list: Scalar[], values: Scalar[]) => [
    ...without(list, values),
    ...without(values, list),
  ];
  const action =
    (change: (choices: FacetChoices, values: Scalar[]) => FacetChoices) =>
    (given: Scalar | readonly Scalar[]) =>
      store.setState((state) => {
        const { manifest } = store.snapshot;
        const { field, info } = resolveFacet(manifest, name);
        const values = new Set([given].flat().map((value) => toFieldValue(value, info?.type)));
        const next = change(facetChoices(state, manifest, field), [...values]);
        return withFacetChoices(resolveAliasChoices(state, manifest, field), field, mode, next);
      });
  return {
    toggle: action(({ selected, excluded }, values) => ({
      selected: flip(selected, values),
      excluded: without(excluded, values),
    })),
    select: action(({ excluded }, values) => ({
      selected: values,
      excluded: without(excluded, values),
    })),
    exclude: action(({ selected, excluded }, values) => ({
      selected: without(selected, values),
      excluded: flip(excluded, values),
    })),
    clear: () => action(() => ({ selected: [], excluded: [] }))([]),
  };
}

function toValues(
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

/** A facet's values with their counts, and the functions that tick them. */
export function useFacetSummary<Item = RegisteredItem>(
  field: FieldName<NoInfer<Item>>,
  options: UseFacetSummaryOptions = {},
): UseFacetSummaryResult {
  return useFacetAnswers(field, options).result;
}

export function useFacetAnswers(
  field: string,
  options: UseFacetSummaryOptions,
): Answered<UseFacetSummaryResult> {
  const {
    mode = 'any',
    sortBy,
    limit,
    includeEmpty,
    includeNull,
    contains,
    measure,
    label,
    ...filter
  } = options;
  const store = useStore();
  const display = useDisplay();
  const question = useByValue({
    sortBy,
    limit,
    includeEmpty,
    includeNull,
    contains,
    measure,
    label,
    filter,
  });
  const plan = useCallback(
    (context: RequestContext) => facetRequests(context, field, question),
    [field, question],
  );
  const actions = useMemo(() => createFacetActions(store, field, mode), [store, field, mode]);
  const [derive] = useState(() => ({
    counted: derived(facetChoices),
    chosen: derived(facetChoices),
    listed: derived(listFacetValues),
    values: derived(toValues),
  }));

  return useAnswers(
    plan,
    ({ requests, answers, context }, { state }) => {
      if (!context) return { values: NONE, valueCount: 0, ...actions };
      const summary = answers[0]!;
      const { manifest } = context;
      const facet = resolveFacet(manifest, field).field;
      // The ticks follow the state at once. The list waits for the answer, which has the counts.
      const listed = derive.listed(
        requests,
        answers,
        derive.counted(context.choices, manifest, facet),
      );
      const chosen = derive.chosen(state, manifest, facet);
      return {
        values: derive.values(field, label, listed, chosen, manifest, display),
        valueCount: summary.valueCount ?? summary.values.length,
        ...actions,
      };
    },
    field,
  );
}
