import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import { useLayoutEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { useAnswers } from '../../../src/react/answers/use-answers.ts';
import { useFacetSummary } from '../../../src/react/hooks/use-facet-summary.ts';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { useLyra } from '../../../src/react/hooks/use-lyra.ts';
import { useRangeSummary } from '../../../src/react/hooks/use-range-summary.ts';
import { LyraProvider } from '../../../src/react/provider/lyra-provider.tsx';
import { queryUnder } from '../../../src/state/requests/filters.ts';
import { createTestClient, listed, renderInShop, settle } from '../support/shop.tsx';

const useDashboard = () => ({
  colour: { ...useFacetSummary('colour') },
  ok: { ...useFacetSummary('ok') },
  price: { ...useRangeSummary('price') },
  rows: { ...useLyraQuery() },
  lyra: { ...useLyra() },
});

test('a change is one round trip, without the requests that it leaves alone', async () => {
  const view = await renderInShop(useDashboard);
  await settle(() => view.current.colour.toggle('red'));
  expect(view.client.batches.map((batch) => batch.map(({ field }) => field))).toEqual([
    ['colour', 'ok', 'price', undefined],
    ['ok', 'price', undefined],
  ]);
});

test('arguments that follow the state join its round trip', async () => {
  const view = await renderInShop(() => {
    const { state, setState } = useLyraState();
    return { setState, items: useLyraQuery({ limit: state.equal ? 1 : 2 }).items };
  });
  // React 18's asynchronous `act` would hold the render back, which no browser does.
  act(() => {
    view.current.setState({ equal: { ok: true } });
  });
  await settle();
  expect(view.client.batches).toHaveLength(2);
  expect(view.current.items).toHaveLength(1);
});

test('a control shows a change at once, while the old answers stay as stale', async () => {
  const view = await renderInShop(useDashboard);
  view.client.holding = true;
  await settle(() => view.current.colour.toggle('red'));
  expect(listed(view.current.colour)).toContain('[x]red 3');
  expect(view.current.rows).toMatchObject({ total: 6, isStale: true, isLoading: false });
  await view.client.answerNext();
  expect(view.current.rows).toMatchObject({ total: 3, isStale: false });
});

test('one batch is in flight and one waits; the states between are dropped', async () => {
  const view = await renderInShop(useDashboard);
  view.client.holding = true;
  for (const min of [10, 15, 20, 180]) await settle(() => view.current.price.setValue({ min }));
  expect(view.client.held).toHaveLength(1);
  await view.client.answerNext();
  expect(view.current.rows).toMatchObject({ total: 5, isStale: true });
  await view.client.answerNext();
  expect(view.current.rows).toMatchObject({ total: 2, isStale: false });
  expect(view.client.batches).toHaveLength(3);
});

test('answers belong together in every commit, whatever mounts or changes mid-flight', async () => {
  const step = fc.tuple(fc.constantFrom('choose', 'answer', 'mount', 'argue'), fc.nat(5));
  const run = async (steps) => {
    const client = await createTestClient();
    client.holding = true;
    const mismatches = [];
    const expose = vi.fn();
    const counts = () => [...document.querySelectorAll('i')].map((node) => node.textContent);
    function Count({ count, isLoading }) {
      useLayoutEffect(() => {
        if (new Set(counts()).size > 1) mismatches.push(counts());
      });
      return !isLoading && <i>{count}</i>;
    }
    function Rows({ arg }) {
      const { total, isLoading } = useLyraQuery({ limit: arg });
      expose(useLyraState().setState);
      return <Count count={total} isLoading={isLoading} />;
    }
    function Days({ arg }) {
      const { count, isLoading } = useRangeSummary('day', { bins: arg + 1 });
      return <Count count={count} isLoading={isLoading} />;
    }
    const now = { choose: 0, mount: 1, argue: 0 };
    const tree = () => (
      <LyraProvider client={client}>
        <Rows arg={now.argue} />
        {Array.from({ length: now.mount }, (_, index) => (
          <Days key={index} arg={index % 2 ? now.argue : index} />
        ))}
      </LyraProvider>
    );
    const view = render(tree());
    for (const [kind, value] of steps) {
      now[kind] = value;
      const [setState] = expose.mock.lastCall;
      const min = [5, 10, 15, 20, 180, 2000][value];
      if (kind === 'choose') await settle(() => setState({ ranges: { price: { min } } }));
      else if (kind !== 'answer') await settle(() => view.rerender(tree()));
      else if (client.held.length > 0) await client.answerNext();
      expect(client.held.length).toBeLessThan(2);
    }
    await settle();
    while (client.held.length > 0) await client.answerNext();
    const last = counts();
    view.unmount();
    expect(mismatches).toEqual([]);
    expect(last).toEqual(Array(now.mount + 1).fill(String(6 - now.choose)));
  };
  const steps = fc.array(step, { minLength: 8, maxLength: 20 });
  await fc.assert(fc.asyncProperty(steps, run), { seed: 2, numRuns: 40 });
});

test('inline arguments cause no new request, and keep the result', async () => {
  const view = await renderInShop(() =>
    useLyraQuery({ ranges: { day: { min: new Date(0) } }, sort: [{ field: 'id' }] }),
  );
  await view.rerender();
  const before = view.current;
  await view.rerender({ scope: undefined });
  expect(view.current).toBe(before);
  expect(view.client.batches).toHaveLength(1);
});

test('a control that moves its pages is sent only the new one', async () => {
  const usePages = (offsets) =>
    useAnswers(
      (context) =>
        offsets.map((offset) => ({
          method: 'query',
          query: queryUnder(context, { offset, limit: 2 }),
        })),
      ({ answers }) => ({ answers }),
    ).result.answers;
  const view = await renderInShop((offsets) => [usePages(offsets), useDashboard()], {
    args: [0, 2],
  });
  const [[, kept]] = view.current;
  await view.rerender({ args: [2, 4] });
  expect(view.client.batches.slice(1)).toEqual([
    [{ method: 'query', query: { offset: 4, limit: 2 } }],
  ]);
  expect(view.current[0][0]).toBe(kept);
});

test('a failed batch is an error that is not sent again until retry', async () => {
  const view = await renderInShop(useDashboard);
  view.client.holding = true;
  await settle(() => view.current.colour.toggle('red'));
  await settle(() => view.client.held.shift().reject(new Error('Unplugged')));
  expect(view.current.lyra.status).toBe('error');
  expect(view.current.rows).toMatchObject({ total: 6, isStale: true });
  expect(view.current.rows.error.message).toContain('Unplugged');
  expect(view.client.held).toEqual([]);
  await settle(view.current.lyra.retry);
  await view.client.answerNext();
  expect(view.current.rows).toMatchObject({ total: 3, isStale: false, error: null });
});
