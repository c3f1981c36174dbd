import { forwardRef, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import type { ActiveChoice } from '../../display/active-choices.ts';
import { ChoiceContext, useActiveFilters, type ActiveFiltersState } from './context.ts';
import { ActiveFiltersItem } from './item.tsx';

export interface OwnProps {
  /** What to render for each choice, or a function of the choice. @default <ActiveFilters.Item /> */
  children?: ReactNode | ((choice: ActiveChoice) => ReactNode);
}

export const ActiveFiltersItems = /* @__PURE__ */ forwardRef<
  HTMLUListElement,
  PartProps<'ul', ActiveFiltersState, OwnProps>
>(function ActiveFiltersItems({ children = <ActiveFiltersItem />, ...props }, ref) {
  const state = useActiveFilters();
  const items = state.active.map((choice) => (
    <ChoiceContext.Provider key={choice.key} value={choice}>
      {typeof children === 'function' ? children(choice) : children}
    </ChoiceContext.Provider>
  ));
  return usePart('active-filters-items', 'ul', props, ref, {
    state,
    when: items.length > 0,
    props: { children: items },
  });
});
