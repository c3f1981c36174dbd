import { useCallback, useMemo, useState } from 'react';
import type { LyraFilter, Scalar } from '../../contract/filter.ts';
import type { ManifestField } from '../../contract/manifest.ts';
import type { FacetSummary } from '../../contract/summary.ts';
import { derived } from '../../state/by-value.ts';
import { toFieldValue } from '../../state/choices.ts';
import {
  facetChoices,
  facetRequests,
  listFacetValues,
  withFacetChoices,
  type FacetChoices,
  type FacetMode,
} from '../../state/facet.ts';
import { findField, type RequestContext } from '../../state/requests.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { Display } from '../provider/display.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import type { LyraStore } from '../provider/store.ts';
import { useByValue } from '../provider/use-by-value.ts';
import { NONE, useAnswers, type AnswerStatus } from './use-answers.ts';

/** Options of `useFacetSummary`. Filter parts narrow this facet's counts, and nothing else. */
export interface UseFacetSummaryOptions extends LyraFilter {
  /** A record needs `any` ticked value or `all` of them, or only `one` can be ticked. @default 'any' */
  mode?: FacetMode;
  /** By `count`, the largest comes first. @default 'value' */
  sortBy?: 'value' | 'count';
  /** The most values to list. Ticked and excluded ones are listed past it. @default all */
  limit?: number;
  /** Also lists the values whose count is 0. @default false */
  includeEmpty?: boolean;
}

/** One value of a facet, ready to show. */
export interface FacetValue {
  /** In the field's type; a date is epoch milliseconds. `null` is listed only once it is chosen. */
  value: Scalar;
  /** The value as text, by the provider's `fields` and `locale`. */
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

function createActions(store: LyraStore, field: string, mode: FacetMode): FacetActions {
  const without = (list: Scalar[], gone: Scalar[]) => list.filter((item) => !gone.includes(item));
  const flip = (list: Scalar[], values: Scalar[]) => [
    ...without(list, values),
    ...without(values, list),
  ];
  const action =
    (change: (choices: FacetChoices, values: Scalar[]) => FacetChoices) =>
    (given: Scalar | readonly Scalar[]) =>
      store.setState((state) => {
        const type = findField(store.snapshot.manifest, field)?.type;
        const values = new Set([given].flat().map((value) => toFieldValue(value, type)));
        const next = change(facetChoices(state, field, type), [...values]);
        return withFacetChoices(state, field, mode, next);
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
  field: string,
  listed: readonly { value: Scalar; count: number }[],
  choices: FacetChoices,
  info: ManifestField | undefined,
  display: Display,
): FacetValue[] {
  const selected = new Set(choices.selected);
  const excluded = new Set(choices.excluded);
  return listed.map(({ value, count }) => ({
    value,
    label: display.format(field, value, info),
    count,
    selected: selected.has(value),
    excluded: excluded.has(value),
  }));
}

/** A facet's values with their counts, and the functions that tick them. */
export function useFacetSummary<Item = RegisteredItem>(
  field: FieldName<NoInfer<Item>>,
  options: UseFacetSummaryOptions = {},
): UseFacetSummaryResult {
  const { mode = 'any', sortBy, limit, includeEmpty, ...filter } = options;
  const store = useStore();
  const display = useDisplay();
  const question = useByValue({ sortBy, limit, includeEmpty, filter });
  const plan = useCallback(
    (context: RequestContext) => facetRequests(context, field, question),
    [field, question],
  );
  const actions = useMemo(() => createActions(store, field, mode), [store, field, mode]);
  const [derive] = useState(() => ({
    counted: derived(facetChoices),
    chosen: derived(facetChoices),
    listed: derived(listFacetValues),
    values: derived(toValues),
  }));

  return useAnswers(
    plan,
    ({ answers, context }, { state }) => {
      if (!context) return { values: NONE, valueCount: 0, ...actions };
      const summary = answers[0] as FacetSummary;
      const info = findField(context.manifest, field);
      // The ticks follow the state at once. The list waits for the answer, which has the counts.
      const listed = derive.listed(answers, derive.counted(context.choices, field, info?.type));
      const chosen = derive.chosen(state, field, info?.type);
      return {
        values: derive.values(field, listed, chosen, info, display),
        valueCount: summary.valueCount ?? summary.values.length,
        ...actions,
      };
    },
    field,
  );
}
