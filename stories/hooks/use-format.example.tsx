import { useFormat, useRangeSummary } from 'lyra-react';

export function StockValue() {
  const format = useFormat();
  const { sum, isLoading, error } = useRangeSummary('price', { excludeOwnFilter: false });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (sum === null) return <p>No product matches.</p>;
  return <p>One of each costs {format('price', sum)}.</p>;
}
