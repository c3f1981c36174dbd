import { Component, Suspense, type ReactNode } from 'react';
import { useSuspenseLyraQuery } from 'lyra-react';
import type { Product } from '../support/products.ts';

function Rows() {
  const { items } = useSuspenseLyraQuery<Product>({
    sort: [{ field: 'released', order: 'desc' }],
    limit: 5,
  });
  if (items.length === 0) return <p>No product matches.</p>;
  return (
    <ol>
      {items.map(({ id, name, released }) => (
        <li key={id}>
          {released}: {name}
        </li>
      ))}
    </ol>
  );
}

class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render() {
    const { error } = this.state;
    return error ? <p role="alert">{error.message}</p> : this.props.children;
  }
}

// Both boundaries go inside the provider.
export function Newest() {
  return (
    <Boundary>
      <Suspense fallback={<p>Loading…</p>}>
        <Rows />
      </Suspense>
    </Boundary>
  );
}
