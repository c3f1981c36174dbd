import { render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { LyraProvider, useLyraQuery } from '../../src/index.ts';

const FILES = [
  new URL('../fixtures/interop/tickets.v3.0.json', import.meta.url),
  new URL('../fixtures/interop/tickets.v3.1.json', import.meta.url),
  new URL('../fixtures/interop/tickets.v4.0.lyra', import.meta.url),
  new URL('../fixtures/interop/tickets.v4.1.lyra', import.meta.url),
];

function Tickets() {
  const { total, items, error } = useLyraQuery({ equal: { zone_name: 'Zürich Süd' } });
  return <output>{error?.message ?? `${total} from ${items[0]?.id}`}</output>;
}

test.each(FILES)('the provider opens a file of @vectoral/lyra in its worker (%#)', async (src) => {
  render(
    <LyraProvider src={src}>
      <Tickets />
    </LyraProvider>,
  );
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('48 from T-1003'), {
    timeout: 30_000,
  });
});
