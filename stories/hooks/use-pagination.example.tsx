import { useLyraQuery, usePagination } from 'lyra-react';
import type { Product } from '../support/products.ts';

export function Pages() {
  const { page, pageCount, total, hasPrevious, hasNext, setPage, isLoading, error } =
    usePagination();
  const { items } = useLyraQuery<Product>({}, { paginate: true });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (total === 0) return <p>No product matches.</p>;
  return (
    <>
      <ul>
        {items.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
      <button disabled={!hasPrevious} onClick={() => setPage(page - 1)}>
        Previous
      </button>{' '}
      Page {page} of {pageCount}{' '}
      <button disabled={!hasNext} onClick={() => setPage(page + 1)}>
        Next
      </button>
    </>
  );
}
