import { forwardRef } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { useChoice } from './context.ts';
import { ActiveFiltersLabel } from './label.tsx';
import { ActiveFiltersRemove } from './remove.tsx';

export const ActiveFiltersItem = /* @__PURE__ */ forwardRef<
  HTMLLIElement,
  PartProps<'li', ActiveChoice>
>(function ActiveFiltersItem(props, ref) {
  const state = useChoice();
  return usePart('active-filters-item', 'li', props, ref, {
    state,
    data: {
      field: state.field || undefined,
      operator: state.operator,
      excluded: state.operator === 'notEqual',
    },
    props: {
      children: (
        <>
          <ActiveFiltersLabel /> <ActiveFiltersRemove />
        </>
      ),
    },
  });
});
