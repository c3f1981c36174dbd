import { render, screen, waitFor } from '@testing-library/react';
import { Component, StrictMode, Suspense } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createLyraClient } from '../../../src/client/index.ts';
import { FacetList, LyraProvider, useLyraState, useSuspenseLyraQuery } from '../../../src/index.ts';
import { config, createTestClient, products, settle } from '../support/shop.tsx';

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function Total() {
  const { total, isStale } = useSuspenseLyraQuery({ limit: 0 });
  const { setState } = useLyraState();
  return (
    <button
      onClick={() => setState({ equal: { colour: 'red' } })}
    >{`${total}${isStale ? ' stale' : ''}`}</button>
  );
}

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error?.code ?? this.props.children;
  }
}

const shows = (text) => waitFor(() => expect(document.body.textContent).toBe(text));

test('suspends for the first answer only', async () => {
  const client = Object.assign(await createTestClient(), { holding: true });
  await settle(() =>
    render(
      <StrictMode>
        <LyraProvider client={client} fallback="wait">
          <Total />
        </LyraProvider>
      </StrictMode>,
    ),
  );
  await shows('wait');
  await client.answerNext();
  await shows('6');
  await settle(() => screen.getByRole('button').click());
  expect(document.body.textContent).toBe('6 stale');
  await client.answerNext();
  expect(document.body.textContent).toBe('3');
  expect(client.batches).toHaveLength(2);
  expect(console.error).not.toHaveBeenCalled();
});

test('joins the first batch of the controls beside it', async () => {
  const client = await createTestClient();
  await settle(() =>
    render(
      <LyraProvider client={client}>
        <FacetList field="colour" />
        <Suspense>
          <Total />
        </Suspense>
      </LyraProvider>,
    ),
  );
  await screen.findByRole('button', { name: '6' });
  expect(client.batches.map((batch) => batch.length)).toEqual([2]);
});

test('a client made outside React needs no boundary inside the provider', async () => {
  const client = createLyraClient({ items: products, config });
  await settle(() =>
    render(
      <Suspense fallback="wait">
        <LyraProvider client={client} scope={{ equal: { colour: 'blue' } }}>
          <Total />
        </LyraProvider>
      </Suspense>,
    ),
  );
  await shows('2');
  client.dispose();
});

test.each([
  [
    'inside',
    () => (
      <LyraProvider src={new Uint8Array(9)} fallback="wait">
        <Total />
      </LyraProvider>
    ),
  ],
  [
    'outside',
    () => (
      <Suspense>
        <LyraProvider client={createLyraClient({ src: new Uint8Array(9) })}>
          <Total />
        </LyraProvider>
      </Suspense>
    ),
  ],
])('throws a load error to a boundary, with Suspense %s', async (_, page) => {
  await settle(() => render(<Boundary>{page()}</Boundary>));
  await shows('INVALID_BUNDLE');
});

test('with neither, the console says so and no worker starts', async () => {
  const Worker = vi.fn();
  vi.stubGlobal('Worker', Worker);
  await settle(() =>
    render(
      <Suspense fallback="wait">
        <LyraProvider items={products} config={config}>
          <Total />
        </LyraProvider>
      </Suspense>,
    ),
  );
  await waitFor(
    () => expect(console.error).toHaveBeenCalledWith(expect.stringContaining('`fallback`')),
    { timeout: 5000 },
  );
  expect(Worker).not.toHaveBeenCalled();
});
