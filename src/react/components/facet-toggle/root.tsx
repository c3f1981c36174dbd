import { forwardRef, useId } from 'react';
import { useDisplay } from '../../provider/context.ts';
import { optionData } from '../option-group/family.ts';
import type { PartProps } from '../part/types.ts';
import { usePressAhead } from '../part/use-press-ahead.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { FacetToggleContext } from './context.ts';
import { FacetToggleCount, FacetToggleInput, FacetToggleLabel } from './parts.ts';
import {
  useFacetToggle,
  type FacetToggleOptions,
  type FacetToggleState,
} from './use-facet-toggle.ts';

/** Props of `<FacetToggle>`. */
export type FacetToggleProps = PartProps<'label', FacetToggleState, FacetToggleOptions>;

export const FacetToggleRoot = /* @__PURE__ */ forwardRef<HTMLLabelElement, FacetToggleProps>(
  function FacetToggle({ field, value, label, mode, ...props }, ref) {
    const { result: state, isStaleIn } = useFacetToggle({ field, value, label, mode });
    const name = useId();
    const group = {
      state,
      inputOf: () => ({ type: 'checkbox' as const, name, value: String(state.value) }),
      toggle: state.toggle,
      formatCount: useDisplay().formatCount,
    };
    const element = useRootPart('facet-toggle', 'label', props, ref, {
      state,
      isStaleIn,
      data: { field, ...optionData(state) },
      props: {
        ...usePressAhead(state.toggle),
        children: (
          <>
            <FacetToggleInput /> <FacetToggleLabel /> <FacetToggleCount />
          </>
        ),
      },
    });
    return <FacetToggleContext.Provider value={group}>{element}</FacetToggleContext.Provider>;
  },
);
