/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A <table> cannot position its rows. */
import { useSort, useVirtualResults } from 'lyra-react';
import type { Product } from '../support/products.ts';
import './recipes.css';

const columns = [
  { field: 'name', label: 'Name' },
  { field: 'price', label: 'Price' },
  { field: 'rating', label: 'Rating' },
  { field: 'sold', label: 'Sold' },
] as const;

const directions = { asc: 'ascending', desc: 'descending' } as const;
const arrows = { asc: ' ↑', desc: ' ↓' };

function Header({ field, label }: (typeof columns)[number]) {
  const { sort, toggle } = useSort();
  const order = sort.find((key) => key.field === field)?.order;
  return (
    <div role="columnheader" aria-sort={order && directions[order]}>
      <button onClick={() => toggle(field)}>
        {label}
        <span aria-hidden>{order && arrows[order]}</span>
      </button>
    </div>
  );
}

export function SortableTable() {
  const { rows, total, scrollProps, contentProps } = useVirtualResults<Product>({ itemSize: 36 });
  return (
    <div
      {...scrollProps}
      role="table"
      aria-label="Products"
      aria-rowcount={total + 1}
      className="recipe-table"
    >
      <div role="row" aria-rowindex={1} className="recipe-table-head">
        {columns.map((column) => (
          <Header key={column.field} {...column} />
        ))}
      </div>
      <div {...contentProps} role="rowgroup">
        {/* The rest of a row's props describe an item of a list. */}
        {rows.map(({ key, index, item, props: { style, onFocus } }) => (
          <div key={key} role="row" aria-rowindex={index + 2} style={style} onFocus={onFocus}>
            {columns.map(({ field }) => (
              <div key={field} role="cell">
                {item?.[field] ?? '…'}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
