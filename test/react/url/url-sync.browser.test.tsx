import { screen } from '@testing-library/react';
import { useLayoutEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { ActiveFilters, FacetList, LyraProvider, useLyraState } from 'lyra-react';
import { withoutAct } from '../components/real-input.ts';
import { items, renderInShop, shownState, shownTotal } from '../components/shop.tsx';

withoutAct();
const home = location.href;
const open = (address) => history.replaceState(null, '', location.pathname + address);
beforeEach(() => open(''));
afterEach(() => {
  vi.restoreAllMocks();
  history.replaceState(null, '', home);
});

const setters = {};
function Remote({ name = 'main' }) {
  const { setState } = useLyraState();
  useLayoutEffect(() => void (setters[name] = setState));
  return null;
}
const config = { datasetId: 'shop', equal: ['colour'] };
const red = { equal: { colour: ['red'] } };
const colours = <FacetList field="colour" />;
const box = (name) => screen.getByRole('checkbox', { name: new RegExp(`^${name}`) });
const shows = (read) => expect.poll(read, { timeout: 10_000 });
const query = () => location.search;
const mount = (props) =>
  renderInShop(
    <>
      {colours}
      <Remote />
    </>,
    { urlSync: true, worker: false, ...props },
  );

it("keeps other parameters as they are spelt, the hash, and a router's history state", async () => {
  history.replaceState({ idx: 4 }, '', '?utm=x%20y&flag#top');
  await mount();
  expect(shownState()).toEqual({});
  box('red').click();
  await shows(() => query() + location.hash).toBe('?utm=x%20y&flag&is.colour=red#top');
  expect(history.state).toEqual({ idx: 4 });
});

it('has the same 25 choices after a reload', async () => {
  const colour = [false, null, 'null', 'R&D', 'a,b', ...Array.from({ length: 20 }, (_, n) => n)];
  const { unmount } = await mount();
  setters.main({ equal: { colour } });
  unmount();
  await mount();
  expect(shownState()).toEqual({ equal: { colour } });
});

it('goes from page 2 to page 1 on narrowing', async () => {
  open('?page=2');
  await mount({ pageSize: 3 });
  expect(shownState()).toEqual({ page: 2 });
  box('red').click();
  await shows(query).toBe('?is.colour=red');
});

it('makes one entry and few writes of 150 slider moves, and saves the last', async () => {
  await mount();
  const [push, replace] = [vi.spyOn(history, 'pushState'), vi.spyOn(history, 'replaceState')];
  for (let min = 1; min <= 150; min++) setters.main({ ranges: { price: { min } } });
  await shows(query).toBe('?range.price=150..');
  expect([push.mock.calls.length, replace.mock.calls.length]).toEqual([1, 1]);
});

it('holds back a flood of ticks, and writes again after the browser has refused', async () => {
  await mount({ urlSync: { history: 'replace' } });
  const [push, replace] = [vi.spyOn(history, 'pushState'), vi.spyOn(history, 'replaceState')];
  for (let n = 1; n <= 150; n++) setters.main({ equal: { colour: [n] } });
  expect(replace).toHaveBeenCalledTimes(30);
  replace.mockImplementationOnce(() => {
    throw new DOMException('Too many writes', 'SecurityError');
  });
  await shows(query).toBe('?is.colour=150');
  expect(push).not.toHaveBeenCalled();
});

it("does not write a waiting state into another page's URL", async () => {
  const { unmount } = await mount();
  for (const search of ['a', 'ab']) setters.main({ search });
  history.pushState(null, '', '/elsewhere');
  unmount();
  expect(query()).toBe('');
});

function Controlled() {
  const [state, setState] = useState({});
  const props = { items, config, state, worker: false };
  return (
    <LyraProvider {...props} urlSync onStateChange={(next) => setTimeout(setState, 5, next)}>
      {colours}
    </LyraProvider>
  );
}

it.each([
  ['its own', () => mount()],
  ["an app's late", () => renderInShop(<Controlled />, { worker: false })],
])('follows Back and Forward with %s state', async (_, start) => {
  open('?is.colour=red');
  await start();
  const ticks = () => ['red', 'blue'].filter((name) => box(name).checked);
  await shows(ticks).toEqual(['red']);
  box('blue').click();
  await shows(query).toBe('?is.colour=red&is.colour=blue');
  history.back();
  await shows(ticks).toEqual(['red']);
  history.forward();
  await shows(ticks).toEqual(['red', 'blue']);
});

it('keeps the page when Back changes the choices too', async () => {
  open('?is.colour=red&page=2');
  await mount();
  history.pushState(null, '', '?is.colour=blue&page=2');
  history.pushState(null, '', '?is.colour=green&page=2');
  history.back();
  await shows(shownState).toEqual({ equal: { colour: ['blue'] }, page: 2 });
});

it('ignores an unknown field and a broken number', async () => {
  open('?is.nope=1&range.price=1x..&is.colour=red&sort=nope');
  await mount();
  expect(shownTotal()).toBe(3);
});

it('tells a cleared default from a bare URL', async () => {
  const { unmount } = await mount({ defaultState: red });
  expect(query()).toBe('');
  setters.main({});
  unmount();
  await mount({ defaultState: red });
  expect(shownState()).toEqual({});
  history.back();
  await shows(shownState).toEqual(red);
});

it('keeps two providers apart', async () => {
  open('?b.is.colour=blue');
  const second = (
    <LyraProvider items={items} config={config} worker={false} urlSync={{ prefix: 'b' }}>
      <Remote name="b" />
    </LyraProvider>
  );
  await renderInShop(
    <>
      {second}
      <Remote />
    </>,
    { urlSync: true, worker: false },
  );
  expect(shownState()).toEqual({});
  setters.main(red);
  setters.b((state) => ({ ...state, search: 'x' }));
  expect(query()).toBe('?is.colour=red&b.q=x&b.is.colour=blue');
});

it('hydrates HTML that was made without the URL', async () => {
  open('?is.colour=red');
  const app = (
    <LyraProvider items={items} config={config} worker={false} urlSync>
      <ActiveFilters />
    </LyraProvider>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(app);
  const onError = vi.spyOn(console, 'error');
  const root = hydrateRoot(container, app, { onRecoverableError: onError });
  onTestFinished(() => root.unmount());
  await shows(() => container.textContent).toContain('colour: red');
  expect(onError).not.toHaveBeenCalled();
});
