import { forwardRef, useState, type ChangeEvent, type KeyboardEvent } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';

import { useMessages } from '../../display/use-messages.ts';
import { useSlider, type RangeSliderThumbState, type Side } from './context.ts';
import { valueAfterKey } from './keys.ts';
import { useLooks } from './looks.ts';
import { clamp } from './scale.ts';

export interface OwnProps {
  /** Which end of the range this sets. */
  bound: Side;
}

// Auto margins in a box that is wider on both sides centre a thumb of any width, in either direction.
function centredOn(position: number) {
  return {
    insetInlineStart: `calc(${position * 100}% - 200px)`,
    insetInlineEnd: `calc(${(1 - position) * 100}% - 200px)`,
    marginInline: 'auto',
  };
}

const UNSEEN = {
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  margin: 0,
  opacity: 0,
  pointerEvents: 'none',
} as const;

export const RangeSliderThumb = /* @__PURE__ */ forwardRef<
  HTMLSpanElement,
  PartProps<'span', RangeSliderThumbState, OwnProps>
>(function RangeSliderThumb({ bound, children, 'aria-label': label, ...props }, ref) {
  const { state: slider, scale, setBound } = useSlider();
  const messages = useMessages();
  const [hasFocusRing, setHasFocusRing] = useState(false);
  const state = slider.thumbs[bound];
  const value = clamp(state.value, scale.min, scale.max);
  const limit = (side: Side) =>
    side === bound ? scale[side] : clamp(slider.thumbs[side].value, scale.min, scale.max);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const next = valueAfterKey(event, value, scale);
    if (next === undefined) return;
    event.preventDefault();
    setHasFocusRing(true);
    setBound(bound, next);
  }

  // A screen reader's swipe changes the input by an amount of its own, which may be under a step.
  function onChange({ currentTarget: { valueAsNumber } }: ChangeEvent<HTMLInputElement>) {
    const next = scale.snap(valueAsNumber);
    setBound(bound, next === value ? scale.move(value, Math.sign(valueAsNumber - value)) : next);
  }

  const input = (
    <input
      type="range"
      aria-label={label ?? messages[bound === 'min' ? 'minimum' : 'maximum'](slider.label)}
      aria-valuetext={state.text}
      min={limit('min')}
      max={limit('max')}
      step="any"
      value={value}
      disabled={slider.isDisabled}
      style={UNSEEN}
      onKeyDown={onKeyDown}
      onChange={onChange}
      onFocus={(event) => setHasFocusRing(event.currentTarget.matches(':focus-visible'))}
      onBlur={() => setHasFocusRing(false)}
    />
  );
  const content = typeof children === 'function' ? children(state) : children;
  const dragging = slider.dragging === bound;
  const showsRing = hasFocusRing && !dragging;
  const looks = useLooks(props);
  return usePart('range-slider-thumb', 'span', props, ref, {
    state,
    data: { bound, dragging, disabled: slider.isDisabled, 'focus-visible': showsRing },
    props: {
      style: {
        position: 'absolute',
        top: '50%',
        translate: '0 -50%',
        ...centredOn(state.position),
        ...looks?.thumb(showsRing),
      },
      children: (
        <>
          {input}
          {content}
        </>
      ),
    },
  });
});
