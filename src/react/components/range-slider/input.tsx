import { forwardRef, useState, type SyntheticEvent } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../display/use-messages.ts';
import { toDay } from './bounds.ts';
import { useSlider, type RangeSliderThumbState, type Side } from './context.ts';

export interface OwnProps {
  /** Which end of the range this sets. */
  bound: Side;
}

export const RangeSliderInput = /* @__PURE__ */ forwardRef<
  HTMLInputElement,
  PartProps<'input', RangeSliderThumbState, OwnProps>
>(function RangeSliderInput({ bound, ...props }, ref) {
  const { state: slider, scale, calendar, typeBound } = useSlider();
  const messages = useMessages();
  // Held apart from the state until it is applied, so that nothing rewrites it under the caret.
  const [draft, setDraft] = useState<string | null>(null);
  const state = slider.thumbs[bound];
  const toText = (value: number) => (calendar ? toDay(calendar.toWall(value)) : String(value));
  const toValue = (text: string) =>
    calendar ? calendar.toInstant(Date.parse(text)) : Number(text);

  function apply({ currentTarget: input }: SyntheticEvent<HTMLInputElement>) {
    if (draft === null) return;
    if (!input.validity.badInput) typeBound(bound, draft === '' ? null : toValue(draft));
    setDraft(null);
  }

  return usePart('range-slider-input', 'input', props, ref, {
    state,
    data: { bound },
    props: {
      type: calendar ? 'date' : 'number',
      step: 'any',
      'aria-label': messages[bound === 'min' ? 'from' : 'to'](slider.label),
      placeholder: slider.domain ? toText(scale[bound]) : undefined,
      value: draft ?? (state.isSet ? toText(state.value) : ''),
      disabled: slider.isDisabled,
      onChange: (event) => setDraft(event.currentTarget.value),
      onBlur: apply,
      onKeyDown(event) {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'Enter') apply(event);
        if (event.key !== 'Escape' || draft === null) return;
        // A dialog round the slider closes only on the next Escape.
        event.preventDefault();
        event.stopPropagation();
        setDraft(null);
      },
    },
  });
});
