import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { useMessages } from '../../hooks/use-messages.ts';
import {
  useVirtualResults,
  type UseVirtualResultsOptions,
} from '../../hooks/use-virtual-results.ts';
import type { RegisteredItem } from '../../provider/register.ts';
import { statusData } from '../part/status-data.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { ResultListContext, type RenderRow, type ResultListState } from './context.ts';
import { ResultListEmpty } from './empty.tsx';
import { ResultListItem } from './item.tsx';
import { ResultListItems } from './items.tsx';
import { ResultListPlaceholder } from './placeholder.tsx';

export interface OwnProps<Item> extends UseVirtualResultsOptions {
  /** A function that renders a record, or the list's parts. @default the record's values */
  children?: ReactNode | RenderRow<Item>;
}

/** Props of `<ResultList>`. */
export type ResultListProps<Item = RegisteredItem> = PartProps<
  'div',
  ResultListState<Item>,
  OwnProps<Item>
>;

export const ResultListRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ResultListProps>(
  function ResultList({ query, estimateSize, itemSize, overscan, children, ...props }, ref) {
    const messages = useMessages();
    const state = useVirtualResults({ query, estimateSize, itemSize, overscan });
    const { ref: scrollRef, ...scrollProps } = state.scrollProps;
    const hasParts = children !== undefined && typeof children !== 'function';
    const element = usePart('result-list', 'div', props, ref, {
      state,
      ref: scrollRef,
      data: { ...statusData(state), empty: !state.isLoading && !state.error && state.total === 0 },
      props: {
        ...scrollProps,
        'aria-label': messages.results,
        'aria-busy': state.isLoading,
        children: hasParts ? (
          children
        ) : (
          <>
            <ResultListItems>
              <ResultListItem>{children}</ResultListItem>
              <ResultListPlaceholder />
            </ResultListItems>
            <ResultListEmpty />
          </>
        ),
      },
    });
    return <ResultListContext.Provider value={state}>{element}</ResultListContext.Provider>;
  },
) as <Item = RegisteredItem>(
  props: ResultListProps<Item> & RefAttributes<HTMLDivElement>,
) => ReactElement;
