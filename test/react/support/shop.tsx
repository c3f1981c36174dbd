import { act, render } from '@testing-library/react';
import { answerRequest } from '../../../src/contract/answer-request.ts';
import { createBundle } from '../../../src/engine/index.ts';
import { LyraProvider } from '../../../src/react/provider/lyra-provider.tsx';

export const products = [
  { id: 1, colour: 'red', size: 1, ok: true, tags: ['a', 'b'], price: 5, day: '2020-01-01' },
  { id: 2, colour: 'red', size: 2, ok: false, tags: ['a'], price: 10, day: '2020-01-02' },
  { id: 3, colour: 'red', size: 2, ok: true, tags: ['b'], price: 15, day: '2020-01-03' },
  { id: 4, colour: 'blue', size: 1, ok: true, tags: ['a', 'b'], price: 20, day: '2020-01-04' },
  { id: 5, colour: 'blue', size: 3, ok: false, tags: [], price: 180, day: '2020-01-05' },
  { id: 6, colour: 'green', size: null, ok: false, tags: ['c'], price: 2000, day: '2020-01-06' },
];

export const config = {
  datasetId: 'shop',
  equal: ['colour', 'size', 'ok', 'tags'],
  ranges: ['price', 'day'],
};

/** Runs `action`, then whatever it left for the microtask queue and React. */
export const settle = (action = () => {}) => act(async () => action());

/** A client over the real engine that records its batches, and can hold their answers back. */
export async function createTestClient(items = products, bundleConfig = config) {
  const bundle = await createBundle(items, bundleConfig);
  const listeners = new Set();
  const progress = { loaded: 0, total: null };
  let status = { status: 'ready', progress, error: null, manifest: bundle.describe() };
  const client = {
    batches: [],
    held: [],
    holding: false,
    disposed: false,
    batch(requests) {
      client.batches.push(requests);
      // Cloned as a worker would, so that no identity comes from the engine.
      const answers = structuredClone(requests.map((request) => answerRequest(bundle, request)));
      if (!client.holding) return Promise.resolve(answers);
      return new Promise((resolve, reject) => {
        client.held.push({ answer: () => resolve(answers), reject });
      });
    },
    answerNext: () => settle(client.held.shift().answer),
    query: async (query) => bundle.query(query),
    getStatus: () => status,
    setStatus(change) {
      status = { ...status, ...change };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    retry: () => client.setStatus({ status: 'loading', error: null }),
    dispose: () => void (client.disposed = true),
  };
  return client;
}

/** Renders a hook in a provider. `seen` has what it returned in each render. */
export async function renderInShop(useHook, { args, ...props } = {}) {
  const client = props.client ?? (await createTestClient());
  const seen = [];
  function Probe({ args }) {
    seen.push(useHook(args));
    return null;
  }
  const tree = ({ args, ...changed }) => (
    <LyraProvider client={client} locale="en-US" {...props} {...changed}>
      <Probe args={args} />
    </LyraProvider>
  );
  const view = render(tree({ args }));
  await settle();
  return {
    client,
    seen,
    get current() {
      return seen.at(-1);
    },
    rerender: (changed = {}) => settle(() => view.rerender(tree({ args, ...changed }))),
    unmount: view.unmount,
  };
}

/** A facet's values as `[x]red 3`, `[-]blue 2` or `green 1`. */
export const listed = ({ values }) =>
  values.map(
    ({ label, count, selected, excluded }) =>
      `${selected ? '[x]' : ''}${excluded ? '[-]' : ''}${label} ${count}`,
  );
