import { useLyraQuery } from 'lyra-react';
import type { Product } from '../support/products.ts';

export function BestSellers() {
  const { items, isLoading, isStale, error } = useLyraQuery<Product>({
    sort: [{ field: 'sold', order: 'desc' }],
    limit: 5,
  });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (items.length === 0) return <p>No product matches.</p>;
  return (
    <ol aria-busy={isStale}>
      {items.map(({ id, name, sold }) => (
        <li key={id}>
          {name}: {sold} sold
        </li>
      ))}
    </ol>
  );
}
