import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useSlider, type RangeSliderState } from './context.ts';
import { useLooks } from './looks.ts';
import { RangeSliderRange } from './range.tsx';
import { RangeSliderThumb } from './thumb.tsx';
import { useTrackDrag } from './use-track-drag.ts';

export const RangeSliderTrack = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', RangeSliderState>
>(function RangeSliderTrack(props, ref) {
  const slider = useSlider();
  const { state } = slider;
  const handlers = useTrackDrag(slider);
  const looks = useLooks(props);
  return usePart('range-slider-track', 'div', props, ref, {
    state,
    data: { dragging: !!state.dragging, disabled: state.isDisabled },
    props: {
      ...handlers,
      style: { position: 'relative', touchAction: 'pan-y', userSelect: 'none', ...looks?.track },
      children: (
        <>
          <RangeSliderRange />
          <RangeSliderThumb bound="min" />
          <RangeSliderThumb bound="max" />
        </>
      ),
    },
  });
});
