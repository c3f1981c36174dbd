import { forwardRef, memo, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import type { RegisteredItem } from '../../provider/register.ts';
import type { VirtualRow } from '../../virtual/virtual-rows.ts';
import type { PartProps } from '../part/types.ts';
import { usePart } from '../part/use-part.ts';
import { useRow, type RenderRow } from './context.ts';

export interface OwnProps<Item> {
  /** A function that renders the record. @default the record's values */
  children?: ReactNode | RenderRow<Item>;
}

// Named for the same reason as `ResultListComponent`.
export interface ResultListItemComponent {
  <Item = RegisteredItem>(
    props: PartProps<'div', VirtualRow<Item>, OwnProps<Item>> & RefAttributes<HTMLDivElement>,
  ): ReactElement | null;
}

function valuesAsText(item: object): string {
  return Object.values(item)
    .filter((value) => typeof value !== 'object')
    .join(' · ');
}

interface ContentProps extends Pick<VirtualRow, 'index' | 'match'> {
  item: RegisteredItem;
  renderRow: RenderRow<RegisteredItem>;
}

// Apart from the row's element, which changes with every new total and with its place.
const Content = /* @__PURE__ */ memo(function Content({ renderRow, item, ...row }: ContentProps) {
  return renderRow(item, row);
});

export const ResultListItem = /* @__PURE__ */ forwardRef<
  HTMLDivElement,
  PartProps<'div', VirtualRow, OwnProps<RegisteredItem>>
>(function ResultListItem({ children = valuesAsText, ...props }, ref) {
  const state = useRow();
  const {
    item,
    index,
    match,
    props: { ref: measureRef, ...rowProps },
  } = state;
  return usePart('result-list-item', 'div', props, ref, {
    state,
    when: item !== undefined,
    ref: measureRef,
    props: {
      ...rowProps,
      children:
        typeof children === 'function'
          ? item && <Content renderRow={children} item={item} index={index} match={match} />
          : children,
    },
  });
}) as ResultListItemComponent;
