import { forwardRef, Fragment, type ReactNode } from 'react';
import {
  useAutoFacets,
  type AutoFacet,
  type AutoFacetsOptions,
  type AutoFacetsState,
} from './use-auto-facets.ts';
import type { FieldName } from '../../provider/register.ts';
import { FacetList } from '../facet-list/index.ts';
import { FacetToggle } from '../facet-toggle/index.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { RangeSlider } from '../range-slider/index.ts';

export interface OwnProps extends AutoFacetsOptions {
  /** What to render for a field in place of its control, or a function of that control. */
  overrides?: { [Field in FieldName]?: ReactNode | ((control: AutoFacet) => ReactNode) };
}

/** Props of `<AutoFacets>`. */
export type AutoFacetsProps = PartProps<'div', AutoFacetsState, OwnProps>;

function usualControl({ kind, field, props }: AutoFacet): ReactNode {
  if (kind === 'toggle') return <FacetToggle field={field} {...props} />;
  if (kind === 'slider') return <RangeSlider field={field} {...props} />;
  return <FacetList field={field} {...props} />;
}

/** A fitting control for each facet and range of the bundle. */
export const AutoFacets = /* @__PURE__ */ forwardRef<HTMLDivElement, AutoFacetsProps>(
  function AutoFacets({ fields, omit, overrides = {}, ...props }, ref) {
    const { result: state, isStaleIn } = useAutoFacets({ fields, omit });
    const children = state.controls.map((control) => {
      const { field } = control;
      const override = Object.hasOwn(overrides, field) ? overrides[field] : undefined;
      const content = override === undefined ? usualControl : override;
      return (
        <Fragment key={field}>
          {typeof content === 'function' ? content(control) : content}
        </Fragment>
      );
    });
    return useRootPart('auto-facets', 'div', props, ref, {
      state,
      isStaleIn,
      data: { empty: !state.isLoading && !state.error && children.length === 0 },
      props: { 'aria-busy': state.isLoading, children },
    });
  },
);
