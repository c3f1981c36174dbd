import { useLyraQuery, useSort } from 'lyra-react';
import type { Product } from '../support/products.ts';

const ARROWS = { asc: '↑', desc: '↓' };

export function ByPrice() {
  const { sort, toggle } = useSort();
  const { items, isLoading, error } = useLyraQuery<Product>({ limit: 5 });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (items.length === 0) return <p>No product matches.</p>;
  return (
    <>
      <button onClick={() => toggle('price')}>
        Sort by price {sort[0] && ARROWS[sort[0].order]}
      </button>
      <ol>
        {items.map(({ id, name, price }) => (
          <li key={id}>
            ${price}: {name}
          </li>
        ))}
      </ol>
    </>
  );
}
