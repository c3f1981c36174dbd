import { useLyraQuery, useSearch } from 'lyra-react';
import type { Product } from '../support/products.ts';

export function Finder() {
  const { search, setSearch, isLoading, error } = useSearch();
  const { items } = useLyraQuery<Product>({ limit: 3 });
  const names = items.map(({ name }) => name).join(', ') || 'No product matches.';
  return (
    <>
      <label>
        Find <input value={search} onChange={({ target }) => setSearch(target.value)} />
      </label>
      {error ? <p role="alert">{error.message}</p> : <p>{isLoading ? 'Loading…' : names}</p>}
    </>
  );
}
