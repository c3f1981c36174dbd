import { render, screen } from '@testing-library/react';
import { useMemo, useState } from 'react';
import { expect, test } from 'vitest';
import { useFacetSummary } from '../../../src/react/hooks/use-facet-summary.ts';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { useRangeSummary } from '../../../src/react/hooks/use-range-summary.ts';
import { LyraProvider } from '../../../src/react/provider/lyra-provider.tsx';
import { createTestClient, renderInShop, settle } from '../support/shop.tsx';

/** Renders each hook in a component of its own, and counts the renders that a change causes. */
async function renderApart(hooks) {
  const renders = {};
  let setState;
  function Reader({ name }) {
    const useHook = hooks[name];
    renders[name]++;
    setState = useLyraState().setState;
    return useHook()?.element ?? null;
  }
  const readers = Object.keys(hooks).map((name) => <Reader key={name} name={name} />);
  render(<LyraProvider client={await createTestClient()}>{readers}</LyraProvider>);
  await settle();
  return async function change(state) {
    for (const name of Object.keys(hooks)) renders[name] = 0;
    await settle(() => setState(state));
    return renders;
  };
}

test('only a component whose answer changed renders', async () => {
  const change = await renderApart({
    useFacet: () => useFacetSummary('colour').values,
    useRange: () => useRangeSummary('price').bins,
    useFirstRow: () => useLyraQuery({ limit: 1 }).items,
    useTotal: () => useLyraQuery().total,
  });
  const quiet = { useFacet: 0, useRange: 0, useFirstRow: 0, useTotal: 0 };
  expect(await change({ ranges: { day: { min: 0 } } })).toEqual(quiet);
  expect(await change({ sort: [{ field: 'colour' }] })).toEqual({ ...quiet, useFirstRow: 1 });
  expect(await change({ ranges: { price: { max: 20 } } })).toEqual({
    useFacet: 1,
    useRange: 0,
    useFirstRow: 1,
    useTotal: 1,
  });
});

test('isStale costs renders only where it is read', async () => {
  const view = await renderInShop(() => {
    const { total, isStale } = useLyraQuery();
    return { total, isStale, setState: useLyraState().setState };
  });
  view.client.holding = true;
  view.seen.splice(0, view.seen.length - 1);
  await settle(() => view.current.setState({ ranges: { price: { min: 0 } } }));
  await view.client.answerNext();
  expect(view.seen.map(({ isStale }) => isStale)).toEqual([false, true, false]);
});

test('unchanged rows and values keep their identity', async () => {
  const view = await renderInShop(() => ({
    items: useLyraQuery().items,
    values: useFacetSummary('colour').values,
    setState: useLyraState().setState,
  }));
  const before = view.current;
  await settle(() => before.setState({ ranges: { price: { max: 180 } } }));
  expect(view.current.items).toHaveLength(5);
  expect(view.current.items[0]).toBe(before.items[0]);
  expect(view.current.values[0]).toBe(before.values[0]);
});

test('a read that is memoized on the result, as React Compiler does, stays current', async () => {
  const change = await renderApart({
    useMemoized() {
      const result = useLyraQuery();
      return useMemo(() => ({ element: <output>{result.total}</output> }), [result]);
    },
  });
  await change({ equal: { colour: 'red' } });
  await change({ equal: { colour: 'blue' } });
  expect(screen.getByRole('status').textContent).toBe('2');
});

test('a property that a child reads late is current, and is followed from then on', async () => {
  function Details({ result }) {
    const [isOpen, setOpen] = useState(false);
    return <button onClick={() => setOpen(true)}>{isOpen && result.total}</button>;
  }
  const change = await renderApart({
    useParent: () => ({ element: <Details result={useLyraQuery()} /> }),
  });
  await change({ equal: { colour: 'red' } });
  await settle(() => screen.getByRole('button').click());
  expect(screen.getByRole('button').textContent).toBe('3');
  await change({});
  expect(screen.getByRole('button').textContent).toBe('6');
});
