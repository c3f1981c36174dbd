import { forwardRef, useId } from 'react';
import { LyraError } from '../../../contract/error.ts';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useFocusRescue } from '../../focus/use-focus-rescue.ts';
import { useDisplay } from '../../provider/context.ts';
import type { FieldName } from '../../provider/register.ts';
import { useExpansion } from '../option-group/use-expansion.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { FacetTreeBreadcrumb } from './breadcrumb.tsx';
import { parts, TreeContext, type FacetTreeState, type Tree } from './context.ts';
import { FacetTreeItems } from './items.tsx';
import { useFacetTree } from './use-facet-tree.ts';

export interface OwnProps {
  /** One facet for each level, from the top. */
  fields: readonly FieldName[];
  /** The tree's name. @default the label of the first field */
  label?: string;
  /** By `count`, the largest comes first. @default 'value' */
  sortBy?: 'value' | 'count';
  /** How many values each level lists at first. A ticked one is listed past it. @default 20 */
  limit?: number;
  /** How many values each press of "Show more" adds to each level. @default 20 */
  showMoreStep?: number;
}

/** Props of `<FacetTree>`. */
export type FacetTreeProps = PartProps<'fieldset', FacetTreeState, OwnProps>;

export const FacetTreeRoot = /* @__PURE__ */ forwardRef<HTMLFieldSetElement, FacetTreeProps>(
  function FacetTree(
    { fields, label, sortBy = 'value', limit = 20, showMoreStep = 20, ...props },
    ref,
  ) {
    if (!Array.isArray(fields) || fields.length === 0 || new Set(fields).size < fields.length) {
      throw new LyraError(
        'INVALID_ARGUMENT',
        "<FacetTree> needs a different facet for each level. Pass them from the top: fields={['country', 'city']}.",
      );
    }
    const display = useDisplay();
    const name = useId();
    const { shown, showMore, showLess } = useExpansion(limit, showMoreStep);
    const { result, isStaleIn } = useFacetTree(fields, sortBy, shown);
    const state = extendTracked(result, {
      label: label ?? display.label(fields[0]),
      isExpanded: shown > limit && result.valueCount > limit,
      showMore,
      showLess,
    });
    const tree: Tree = {
      state,
      inputOf: ({ value, path }) => ({
        type: 'checkbox',
        name: name + path.length,
        value: String(value),
      }),
      toggle: ({ path, selected }) => state.select(selected ? path.slice(0, -1) : path),
      formatCount: display.formatCount,
    };
    const element = useRootPart('facet-tree', 'fieldset', props, ref, {
      state,
      isStaleIn,
      data: { active: state.isActive },
      props: {
        ...useFocusRescue('input'),
        'aria-busy': state.isLoading,
        children: (
          <>
            <parts.Label />
            <FacetTreeBreadcrumb />
            <FacetTreeItems />
            <parts.Empty />
            <parts.ShowMore />
            <parts.Clear />
          </>
        ),
      },
    });
    return <TreeContext.Provider value={tree}>{element}</TreeContext.Provider>;
  },
);
