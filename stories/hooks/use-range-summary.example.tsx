import { useRangeSummary } from 'lyra-react';

export function PriceBands() {
  const { bins, count, value, setValue, clear, isLoading, error } = useRangeSummary('price', {
    bins: [0, 50, 100, 200, 1000],
  });
  if (error) return <p role="alert">{error.message}</p>;
  if (isLoading) return <p>Loading…</p>;
  if (count === 0) return <p>No prices.</p>;
  return (
    <fieldset
      aria-label="Price"
      style={{ display: 'flex', flexWrap: 'wrap', gap: 8, border: 0, padding: 0 }}
    >
      {bins.map((bin, index) => {
        const isChosen = value.min === bin.from;
        // Only the last bin includes its upper edge.
        const range = { min: bin.from, max: bin.to, maxExclusive: index < bins.length - 1 };
        return (
          <button
            key={bin.from}
            aria-pressed={isChosen}
            onClick={() => (isChosen ? clear() : setValue(range))}
          >
            {isChosen && '✓ '}
            {bin.from} to {bin.to} ({bin.count})
          </button>
        );
      })}
    </fieldset>
  );
}
