import { forwardRef, useId } from 'react';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import { useDisplay } from '../../provider/context.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { BucketsContext, parts, type Buckets, type RangeBucketsState } from './context.ts';
import { RangeBucketsItems } from './items.tsx';
import { useRangeBuckets, type RangeBucketsOptions } from './use-range-buckets.ts';

export interface OwnProps extends RangeBucketsOptions {
  /** The list's name. @default the field's label in the provider's `fields`, or its name */
  label?: string;
}

/** Props of `<RangeBuckets>`. */
export type RangeBucketsProps = PartProps<'fieldset', RangeBucketsState, OwnProps>;

export const RangeBucketsRoot = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, RangeBucketsProps>(
  function RangeBuckets({ field, buckets, mode = 'any', label, ...props }, ref) {
    const display = useDisplay();
    const name = useId();
    const { result, isStaleIn } = useRangeBuckets({ field, buckets, mode });
    const state = extendTracked(result, { label: label ?? display.label(field) });
    const type = mode === 'one' ? 'radio' : 'checkbox';
    const group: Buckets = {
      state,
      inputOf: ({ index }) => ({ type, name, value: String(index) }),
      toggle: ({ index }) => state.toggle(index),
      formatCount: display.formatCount,
    };
    const element = useRootPart('range-buckets', 'fieldset', props, ref, {
      state,
      isStaleIn,
      data: { field, mode, active: state.isActive },
      props: {
        ...useFocusRescue('input'),
        'aria-busy': state.isLoading,
        children: (
          <>
            <parts.Label />
            <RangeBucketsItems />
            <parts.Clear />
          </>
        ),
      },
    });
    return <BucketsContext.Provider value={group}>{element}</BucketsContext.Provider>;
  },
);
