import { useFacetSummary } from 'lyra-react';
import './recipes.css';

function BarChart({ field, title }: { field: string; title: string }) {
  // With `includeEmpty`, a bar keeps its place when the other chart empties it.
  const { values, toggle } = useFacetSummary(field, { includeEmpty: true });
  const largest = Math.max(1, ...values.map(({ count }) => count));
  return (
    <section className="recipe-stack" aria-label={title}>
      <h2>{title}</h2>
      <div className="recipe-chart">
        {values.map(({ value, label, count, selected }) => (
          <button key={label} aria-pressed={selected} onClick={() => toggle(value)}>
            {label}{' '}
            <span className="recipe-chart-bar" style={{ width: `${(count / largest) * 100}%` }} />{' '}
            {count}
          </button>
        ))}
      </div>
    </section>
  );
}

export function Charts() {
  return (
    <div className="recipe-columns">
      <BarChart field="category" title="By category" />
      <BarChart field="tags" title="By tag" />
    </div>
  );
}
