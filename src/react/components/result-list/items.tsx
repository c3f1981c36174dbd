import { forwardRef, useMemo, type ReactNode } from 'react';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { RowContext, useResultList, type ResultListState } from './context.ts';
import { ResultListItem } from './item.tsx';
import { ResultListPlaceholder } from './placeholder.tsx';

export interface OwnProps {
  /** What to render for each row. @default an `Item` and a `Placeholder` */
  children?: ReactNode;
}

function DefaultRow() {
  return (
    <>
      <ResultListItem />
      <ResultListPlaceholder />
    </>
  );
}

export const ResultListItems = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', ResultListState, OwnProps>
>(function ResultListItems({ children, ...props }, ref) {
  const state = useResultList();
  const content = useMemo(() => (children === undefined ? <DefaultRow /> : children), [children]);
  const rows = state.rows.map((row) => (
    <RowContext.Provider key={row.key} value={row}>
      {content}
    </RowContext.Provider>
  ));
  return usePart('result-list-items', 'div', props, ref, {
    state,
    props: { ...state.contentProps, children: rows },
  });
});
