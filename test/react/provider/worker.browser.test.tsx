import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createBundle } from '../../../src/engine/index.ts';
import { LyraProvider, useLyra, useLyraQuery, useLyraState } from '../../../src/index.ts';
import { config, products } from '../support/shop.tsx';

let started;
let live;

beforeEach(() => {
  const workers = (live = new Set());
  started = 0;
  class CountedWorker extends Worker {
    constructor(...args) {
      super(...args);
      started++;
      workers.add(this);
    }
    terminate() {
      workers.delete(this);
      super.terminate();
    }
  }
  vi.stubGlobal('Worker', CountedWorker);
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

function Page() {
  const { status, error } = useLyra();
  const { total } = useLyraQuery();
  const labels = useLyraState().active.map(({ label }) => label);
  return <output title={labels.join()}>{error?.message ?? `${status} ${total}`}</output>;
}

const page = (props) => (
  <StrictMode>
    <LyraProvider {...props}>
      <Page />
    </LyraProvider>
  </StrictMode>
);
const shows = (text) =>
  waitFor(() => expect(screen.getByRole('status')).toHaveTextContent(text), { timeout: 30_000 });
const bytesOf = async (items) => (await createBundle(items, config)).serialize('binary');
const urlOf = (content) => URL.createObjectURL(new Blob([content]));

test('StrictMode leaves one live worker, and none after the unmount', async () => {
  const view = render(page({ src: await bytesOf(products) }));
  await shows('ready 6');
  expect(live.size).toBe(1);
  view.unmount();
  await waitFor(() => expect(live.size).toBe(0));
});

test('equal URLs, configs and fetch options restart nothing; new items do', async () => {
  const url = urlOf(await bytesOf(products));
  const fetchOptions = () => ({ headers: new Headers({ accept: '*/*' }) });
  const view = render(page({ src: url, fetchOptions: fetchOptions() }));
  await shows('ready 6');
  view.rerender(page({ src: new URL(url), fetchOptions: fetchOptions() }));
  expect(screen.getByRole('status')).toHaveTextContent('ready 6');

  const items = products.slice(1);
  view.rerender(page({ items, config }));
  await shows('ready 5');
  const before = started;
  view.rerender(page({ items, config: structuredClone(config), createWorker: () => null }));
  expect(screen.getByRole('status')).toHaveTextContent('ready 5');
  expect([started, live.size]).toEqual([before, 1]);
});

test('after a slow A and a fast B, B stays, under the same choices', async () => {
  const defaultState = { equal: { colour: 'red' } };
  const [a, b] = await Promise.all([bytesOf(products), bytesOf(products.slice(2))]);
  // A worker that never reports stands for a download that takes for ever.
  const slow = vi.fn(() => new Worker(urlOf('')));
  const view = render(page({ src: a, createWorker: slow, defaultState }));
  await waitFor(() => expect(slow).toHaveBeenCalled());
  view.rerender(page({ src: b, defaultState }));
  await shows('ready 1');
  expect(live.size).toBe(1);
  expect(slow.mock.results.some(({ value }) => live.has(value))).toBe(false);
});

test('a page in place of the bundle is an error that names the URL', async () => {
  const src = urlOf('<!doctype html><title>App</title>');
  render(page({ src }));
  await shows(src);
});

test('server markup makes no worker, and hydrates with no warning', async () => {
  const tree = page({
    items: products,
    config,
    defaultState: { ranges: { price: { min: 1500 } } },
  });
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(tree);
  expect([container.textContent, started]).toEqual(['loading 0', 0]);
  const complain = vi.fn();
  vi.spyOn(console, 'error').mockImplementation(complain);
  render(tree, { container, hydrate: true, onRecoverableError: complain });
  await shows('ready 1');
  expect(complain).not.toHaveBeenCalled();
});
