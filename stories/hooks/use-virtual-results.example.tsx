import { useVirtualResults } from 'lyra-react';
import type { Product } from '../support/products.ts';

export function Products() {
  const { rows, total, scrollProps, contentProps, scrollToIndex, isLoading, error } =
    useVirtualResults<Product>({ itemSize: 28 });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (total === 0) return <p>No product matches.</p>;
  return (
    <>
      <button onClick={() => scrollToIndex(Math.floor(total / 2))}>Go to the middle</button>
      <div
        {...scrollProps}
        aria-label="Products"
        style={{ ...scrollProps.style, height: 224, marginTop: 8 }}
      >
        <div {...contentProps}>
          {rows.map(({ key, item, props }) => (
            <div key={key} {...props}>
              {item?.name ?? '…'}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
