import { useFacetSummary } from 'lyra-react';

export function Categories() {
  const { values, toggle, isLoading, error } = useFacetSummary('category', { sortBy: 'count' });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (values.length === 0) return <p>No categories.</p>;
  return (
    <fieldset
      aria-label="Categories"
      style={{ display: 'flex', flexWrap: 'wrap', gap: 8, border: 0, padding: 0 }}
    >
      {values.map(({ value, label, count, selected }) => (
        <button key={label} aria-pressed={selected} onClick={() => toggle(value)}>
          {selected && '✓ '}
          {label} ({count})
        </button>
      ))}
    </fieldset>
  );
}
