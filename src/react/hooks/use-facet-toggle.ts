import { useCallback, useMemo } from 'react';
import type { Scalar } from '../../contract/filter.ts';
import { aliasLabel } from '../../state/aliases.ts';
import { toFieldValue } from '../../state/choices.ts';
import { facetChoices, resolveFacet, type FacetMode } from '../../state/facet.ts';
import { countRequest } from '../../state/range-buckets.ts';
import { narrowed, otherChoices, type RequestContext } from '../../state/requests.ts';
import { useDisplay, useStore } from '../provider/context.ts';
import type { FieldName } from '../provider/register.ts';
import { useAnswers, type Answered, type AnswerStatus } from './use-answers.ts';
import { createFacetActions } from './use-facet-summary.ts';

export interface FacetToggleOptions {
  /** The facet. */
  field: FieldName;
  /** The value that is ticked while the toggle is on. @default true */
  value?: Scalar;
  /** The toggle's text. @default the field's label, and the value unless it is `true` */
  label?: string;
  /** How this value combines with others that are ticked on the field. @default 'any' */
  mode?: FacetMode;
}

export interface FacetToggleAnswer extends AnswerStatus {
  /** The toggle's value, in the field's type. */
  value: Scalar;
  /** The toggle's text. */
  label: string;
  /** The records that have the value, under the choices on the other fields. */
  count: number;
  /** The toggle is on. */
  selected: boolean;
  /** Turns it on, or off. */
  toggle: () => void;
}

/** One value of a facet, with its count. */
export function useFacetToggle(options: FacetToggleOptions): Answered<FacetToggleAnswer> {
  const { field: name, value: given = true, label, mode = 'any' } = options;
  const store = useStore();
  const display = useDisplay();
  const plan = useCallback(
    (context: RequestContext) => {
      const { field } = resolveFacet(context.manifest, name);
      const ticked = narrowed({ equal: { [field]: given } }, otherChoices(context, field));
      return [countRequest(context, ticked)];
    },
    [name, given],
  );
  const toggle = useMemo(() => {
    const actions = createFacetActions(store, name, mode);
    return () => actions.toggle(given);
  }, [store, name, mode, given]);

  return useAnswers(
    plan,
    ({ answers }, { state, manifest }) => {
      const { field, info, alias } = resolveFacet(manifest, name);
      const value = toFieldValue(given, info?.type);
      const text = display.format(field, value, info, aliasLabel(manifest, alias, value));
      const fieldLabel = display.label(name);
      return {
        value,
        label: label ?? (value === true ? fieldLabel : display.messages.choice(fieldLabel, text)),
        count: answers[0]?.total ?? 0,
        selected: facetChoices(state, manifest, field).selected.includes(value),
        toggle,
      };
    },
    JSON.stringify([name, given]),
  );
}
