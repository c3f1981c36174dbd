import { render, renderHook, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { LyraError } from '../../../src/contract/error.ts';
import { useFacetSummary } from '../../../src/react/hooks/use-facet-summary.ts';
import { useField } from '../../../src/react/display/use-field.ts';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { useLyra } from '../../../src/react/hooks/use-lyra.ts';
import { useRangeSummary } from '../../../src/react/hooks/use-range-summary.ts';
import { LyraProvider } from '../../../src/react/provider/lyra-provider.tsx';
import {
  config,
  createTestClient,
  listed,
  products,
  renderInShop,
  settle,
} from '../support/shop.tsx';

const useDashboard = () => ({
  ...useLyraState(),
  ...useLyra(),
  rows: { ...useLyraQuery() },
  colour: { ...useFacetSummary('colour', { includeEmpty: true }) },
  price: { ...useRangeSummary('price') },
});

function Total() {
  return <output>{useLyraQuery().total}</output>;
}

function Red() {
  const { toggle } = useFacetSummary('colour');
  return <button onClick={() => toggle('red')}>Red</button>;
}

const total = () => screen.getByRole('status').textContent;

function silenceReact() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
}

test('builds from items with no worker and no mock, in StrictMode', async () => {
  const provider = (
    <LyraProvider items={products} config={config}>
      <Total />
    </LyraProvider>
  );
  render(<StrictMode>{provider}</StrictMode>);
  await waitFor(() => expect(total()).toBe('6'), { timeout: 20_000 });
});

test('a filter outlives its control', async () => {
  const client = await createTestClient();
  const tree = (isOpen) => (
    <LyraProvider client={client}>
      <Total />
      {isOpen && <Red />}
    </LyraProvider>
  );
  const view = render(tree(true));
  await settle(() => screen.getByText('Red').click());
  await settle(() => view.rerender(tree(false)));
  expect(total()).toBe('3');
});

test('choices that the bundle cannot apply stay in the state, and out of requests', async () => {
  const defaultState = {
    equal: { gone: 'x', colour: 'red', size: [], ok: undefined },
    notEqual: { gone: 'x' },
    containsAll: { gone: ['x'] },
    ranges: { gone: { min: 1 }, colour: { min: 1 }, price: {} },
    sort: [{ field: 'gone' }],
  };
  const view = await renderInShop(useDashboard, { defaultState });
  expect(view.current.rows).toMatchObject({ total: 3, warnings: [] });
  expect(JSON.stringify(view.client.batches)).not.toContain('gone');
  expect(view.current.state).toBe(defaultState);
});

test('nothing from outside the scope shows, and clearing does not lift it', async () => {
  const scope = { equal: { colour: ['red', 'blue'] }, ranges: { price: { max: 20 } } };
  const view = await renderInShop(useDashboard, { scope, defaultState: { equal: { size: 2 } } });
  expect(listed(view.current.colour)).toEqual(['blue 0', 'red 2']);
  expect(view.current.price.domain).toEqual({ min: 5, max: 20 });
  await settle(view.current.clear);
  expect(view.current).toMatchObject({ rows: { total: 4 }, active: [] });
  await view.rerender({ scope: structuredClone(scope) });
  expect(view.client.batches).toHaveLength(2);
  await view.rerender({ scope: { equal: { colour: 'green' } } });
  expect(listed(view.current.colour)).toEqual(['green 1']);
});

test('a controlled state changes only through its prop', async () => {
  const onStateChange = vi.fn();
  const view = await renderInShop(useDashboard, { state: {}, onStateChange });
  await settle(() => view.current.colour.toggle('red'));
  await settle(() => view.current.colour.toggle('blue'));
  expect(onStateChange).toHaveBeenLastCalledWith({ equal: { colour: ['blue'] } });
  expect(view.current.rows.total).toBe(6);
  await view.rerender({ state: { equal: { colour: ['blue'] } } });
  await view.rerender({ state: { equal: { colour: ['blue'] } } });
  expect(view.current.rows.total).toBe(2);
  expect(view.client.batches).toHaveLength(2);
});

test('two changes to a controlled state in one event add up', async () => {
  const client = await createTestClient();
  function Controlled({ children }) {
    const [state, setState] = useState({});
    return (
      <LyraProvider client={client} state={state} onStateChange={setState}>
        {children}
      </LyraProvider>
    );
  }
  const { result } = renderHook(useDashboard, { wrapper: Controlled });
  await settle(() => {
    result.current.colour.toggle('red');
    result.current.price.setValue({ min: 10 });
  });
  expect(result.current.rows.total).toBe(2);
});

test('onStateChange hears real changes to an uncontrolled state', async () => {
  const onStateChange = vi.fn();
  const view = await renderInShop(useDashboard, { onStateChange });
  await settle(view.current.colour.clear);
  await settle(() => view.current.colour.toggle('red'));
  expect(onStateChange.mock.calls).toEqual([[{ equal: { colour: ['red'] } }]]);
});

test('a new bundle takes over once it has loaded, and keeps the choices', async () => {
  const view = await renderInShop(useDashboard, { defaultState: { equal: { colour: 'red' } } });
  const next = await createTestClient(products.slice(2));
  next.setStatus({ status: 'loading', progress: { loaded: 1, total: 4 } });
  await view.rerender({ client: next });
  expect(view.current).toMatchObject({ status: 'loading', progress: { loaded: 1, total: 4 } });
  expect(view.current.rows).toMatchObject({ total: 3, isStale: true });
  view.client.holding = true;
  await settle(() => view.current.colour.toggle('blue'));
  await settle(() => next.setStatus({ status: 'ready' }));
  await view.client.answerNext();
  expect(view.current.rows).toMatchObject({ total: 3, isStale: false });
  expect(view.current.rows.items.map(({ id }) => id)).toEqual([3, 4, 5]);
  view.unmount();
  expect([view.client.disposed, next.disposed]).toEqual([false, false]);
});

test('a failed load is an error on every hook, until a retry succeeds', async () => {
  const client = await createTestClient();
  const error = new LyraError('FETCH_FAILED', 'Not found');
  client.setStatus({ status: 'error', error });
  const view = await renderInShop(useDashboard, { client });
  expect(view.current.rows).toMatchObject({ error, isLoading: false, items: [] });
  await settle(view.current.retry);
  expect(view.current.rows).toMatchObject({ error: null, isLoading: true });
  await settle(() => client.setStatus({ status: 'ready' }));
  expect(view.current.rows).toMatchObject({ total: 6, isLoading: false });
});

test('fields, locale, timeZone and messages decide how values read', async () => {
  const view = await renderInShop(
    () => ({
      price: useField('price'),
      day: useField('day'),
      size: useField('size'),
      ok: useField('ok'),
      colour: useFacetSummary('colour').values,
    }),
    {
      locale: 'de-DE',
      timeZone: 'Asia/Tokyo',
      messages: { yes: 'Ja', no: undefined },
      fields: { price: { label: 'Preis' }, colour: { format: (value) => value.toUpperCase() } },
    },
  );
  const { price, day, size, ok, colour } = view.current;
  expect([price.label, day.label]).toEqual(['Preis', 'day']);
  expect([1234.5, 0.1 + 0.2, 1e-7].map(price.format)).toEqual(['1.234,5', '0,3', '0,0000001']);
  expect(day.format(Date.UTC(2020, 0, 1, 20))).toBe('02.01.2020, 05:00');
  expect([size.format(2020), size.formatCount(2020)]).toEqual(['2020', '2.020']);
  expect([true, false].map(ok.format)).toEqual(['Ja', 'No']);
  expect(colour[0].label).toBe('BLUE');
});

test('a plain date is the same day west of UTC', async () => {
  const view = await renderInShop(() => useField('day'), { timeZone: 'America/Los_Angeles' });
  expect(view.current.format(Date.UTC(2020, 0, 2))).toBe('Jan 2, 2020');
});

test('a bad locale is named', () => {
  silenceReact();
  expect(() => render(<LyraProvider locale="en_US" />)).toThrow(/locale "en_US".*"en-GB"/);
});

test('a hook outside a provider says what to do', () => {
  silenceReact();
  expect(() => render(<Total />)).toThrow(expect.objectContaining({ code: 'MISSING_PROVIDER' }));
});
