import { forwardRef } from 'react';
import { useRootPart } from '../part/use-root-part.tsx';
import type { PartProps } from '../part/types.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import { SliderContext, UnstyledContext, type RangeSliderState } from './context.ts';
import { RangeSliderHistogram } from './histogram.tsx';
import { RangeSliderClear, RangeSliderLabel } from './parts.ts';
import { RangeSliderTrack } from './track.tsx';
import { useSliderModel, type SliderOptions } from './use-slider-model.ts';
import { RangeSliderValue } from './value.tsx';

/** Props of `<RangeSlider>`. */
export type RangeSliderProps = PartProps<'fieldset', RangeSliderState, SliderOptions>;

export const RangeSliderRoot = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, RangeSliderProps>(
  function RangeSlider(allProps, ref) {
    const {
      field,
      label,
      scale,
      barScale,
      step,
      bins,
      measure,
      domain,
      commit,
      disabled,
      unstyled = false,
      ...props
    } = allProps;
    const slider = useSliderModel({
      field,
      label,
      scale,
      barScale,
      step,
      bins,
      measure,
      domain,
      commit,
      disabled,
    });
    const { state } = slider;
    const element = useRootPart('range-slider', 'fieldset', props, ref, {
      state,
      isStaleIn: slider.isStaleIn,
      data: {
        field,
        active: state.isActive,
        dragging: !!state.dragging,
        disabled: state.isDisabled,
      },
      props: {
        ...useFocusRescue('input'),
        disabled,
        'aria-busy': state.isLoading,
        style: {
          '--lyra-start': state.thumbs.min.position,
          '--lyra-end': state.thumbs.max.position,
        },
        children: (
          <>
            <RangeSliderLabel />
            <RangeSliderHistogram />
            <RangeSliderTrack />
            <RangeSliderValue />
            <RangeSliderClear />
          </>
        ),
      },
    });
    return (
      <SliderContext.Provider value={slider}>
        <UnstyledContext.Provider value={unstyled}>{element}</UnstyledContext.Provider>
      </SliderContext.Provider>
    );
  },
);
