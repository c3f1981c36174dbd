import { useCallback } from 'react';
import type { Scalar } from '../../../contract/filter.ts';
import { withFacetChange } from '../../../state/choices/facet-changes.ts';
import { facetChoices, type FacetMode } from '../../../state/choices/facet.ts';
import { toFieldValue } from '../../../state/choices/field-values.ts';
import { resolveFacet } from '../../../state/fields.ts';
import type { RequestContext } from '../../../state/requests/context.ts';
import { toggleRequest } from '../../../state/requests/facet.ts';
import { useAnswers, type Answered, type AnswerStatus } from '../../answers/use-answers.ts';
import { facetValueText } from '../../display/facet-values.ts';
import { useDisplay, useStore } from '../../provider/context.ts';
import type { FieldName } from '../../provider/register.ts';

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

/** What `<FacetToggle>` and its parts give to their functions. */
export interface FacetToggleState extends AnswerStatus {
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
export function useFacetToggle(options: FacetToggleOptions): Answered<FacetToggleState> {
  const { field: name, value: given = true, label, mode = 'any' } = options;
  const store = useStore();
  const display = useDisplay();
  const plan = useCallback(
    (context: RequestContext) => [toggleRequest(context, name, given)],
    [name, given],
  );
  const toggle = useCallback(() => {
    const change = { action: 'toggle', name, mode, values: given } as const;
    store.setState((state) => withFacetChange(state, store.snapshot.manifest, change));
  }, [store, name, mode, given]);

  return useAnswers(
    plan,
    ({ answers }, { state, manifest }) => {
      const { field, info } = resolveFacet(manifest, name);
      const value = toFieldValue(given, info?.type);
      const text = facetValueText(name, value, manifest, display);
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
