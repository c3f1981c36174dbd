import { forwardRef, useMemo, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { useMessages } from '../../display/use-messages.ts';
import {
  useVirtualAnswers,
  type UseVirtualResultsOptions,
} from '../../hooks/use-virtual-results.ts';
import type { RegisteredItem } from '../../provider/register.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import type { PartProps } from '../part/types.ts';
import { ResultListContext, type RenderRow, type ResultListState } from './context.ts';
import { ResultListEmpty } from './empty.tsx';
import { ResultListError } from './error.tsx';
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

// Named, so that emitted declarations refer to it. Inlined, its default would miss an app's `Register`.
export interface ResultListComponent {
  <Item = RegisteredItem>(
    props: ResultListProps<Item> & RefAttributes<HTMLDivElement>,
  ): ReactElement;
}

export const ResultListRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, ResultListProps>(
  function ResultList({ query, estimateSize, itemSize, overscan, table, children, ...props }, ref) {
    const messages = useMessages();
    const { result: state, isStaleIn } = useVirtualAnswers({
      query,
      estimateSize,
      itemSize,
      overscan,
      table,
    });
    const { ref: scrollRef, ...scrollProps } = state.scrollProps;
    // The same elements each time, so that a row renders only when it changes.
    const content = useMemo(
      () =>
        children !== undefined && typeof children !== 'function' ? (
          children
        ) : (
          <>
            <ResultListItems>
              <ResultListItem>{children}</ResultListItem>
              <ResultListPlaceholder />
            </ResultListItems>
            <ResultListEmpty />
            <ResultListError />
          </>
        ),
      [children],
    );
    const element = useRootPart('result-list', 'div', props, ref, {
      state,
      ref: scrollRef,
      isStaleIn,
      data: { empty: !state.isLoading && !state.error && state.total === 0 },
      props: {
        ...scrollProps,
        'aria-label': messages.results,
        'aria-busy': state.isLoading,
        children: content,
      },
    });
    return <ResultListContext.Provider value={state}>{element}</ResultListContext.Provider>;
  },
) as ResultListComponent;
