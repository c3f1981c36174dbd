import { useCallback, useMemo, useState } from 'react';
import type { Scalar } from '../../contract/filter.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import { derived } from '../../state/by-value.ts';
import { withFacetChange, type FacetChange } from '../../state/choices/facet-changes.ts';
import { facetChoices, type FacetMode } from '../../state/choices/facet.ts';
import { resolveFacet } from '../../state/fields.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { facetRequests, listFacetValues } from '../../state/requests/facet.ts';
import { NONE, useAnswers, type Answered, type AnswerStatus } from '../answers/use-answers.ts';
import { toFacetValues, type FacetValue } from '../display/facet-values.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { FieldName, RegisteredItem } from '../provider/register.ts';
import { useByValue } from '../provider/use-by-value.ts';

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

/** What `useFacetSummary` returns. Its functions keep their identity. */
export interface UseFacetSummaryResult extends AnswerStatus {
  /** The values to list. Empty before the first answer. */
  values: FacetValue[];
  /** How many values there are without `limit`. */
  valueCount: number;
  /** Ticks a value, or unticks it. */
  toggle: (value: Scalar) => void;
  /** Ticks this value, or these, and no others. */
  select: (values: Scalar | readonly Scalar[]) => void;
  /** Leaves out the records that have a value, or lets them back in. */
  exclude: (value: Scalar) => void;
  /** Removes every tick and exclusion of this field. */
  clear: () => void;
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
  const { mode = 'any', ...asked } = options;
  const store = useStore();
  const display = useDisplay();
  const question = useByValue(asked);
  const plan = useCallback(
    (context: RequestContext) => facetRequests(context, field, question),
    [field, question],
  );
  const actions = useMemo(() => {
    const bind = (action: FacetChange['action']) => (values: FacetChange['values']) =>
      store.setState((state) =>
        withFacetChange(state, store.snapshot.manifest, { action, name: field, mode, values }),
      );
    return {
      toggle: bind('toggle'),
      select: bind('select'),
      exclude: bind('exclude'),
      clear: () => bind('clear')([]),
    };
  }, [store, field, mode]);
  const [derive] = useState(() => ({
    counted: derived(facetChoices),
    chosen: derived(facetChoices),
    listed: derived(listFacetValues),
    values: derived(toFacetValues),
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
        values: derive.values(field, question.label, listed, chosen, manifest, display),
        valueCount: summary.valueCount ?? summary.values.length,
        ...actions,
      };
    },
    field,
  );
}
