import { configure, waitFor, within } from '@testing-library/react';
import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createBundle } from '../../../src/engine/index.ts';
import * as lyra from '../../../src/index.ts';
import { prefetch, stateToSearchParams } from '../../../src/state/index.ts';
import { config, products } from '../support/shop.tsx';

const {
  FacetList,
  FilterDraft,
  LyraProvider,
  Pagination,
  RangeSlider,
  ResultCount,
  ResultList,
  SearchBox,
} = lyra;
const bundle = await createBundle(products, config);
const state = { equal: { ok: [true] } };
const initialData = prefetch(bundle, { state, facets: ['colour', 'size'], ranges: ['price'] });

// Each test starts a worker, which takes its time on a busy machine.
configure({ asyncUtilTimeout: 10_000 });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function Summary() {
  const ids = lyra.useSuspenseLyraQuery({ limit: 2 }).items.map(({ id }) => id);
  return <h1 title={lyra.useLyra().status}>{`${ids.join()} of ${lyra.useLyraQuery().total}`}</h1>;
}

/** Hydrates a page whose bundle is held back until `load` is called. */
async function hydrate(props) {
  const gate = Promise.withResolvers();
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  vi.stubGlobal(
    'Worker',
    class extends Worker {
      postMessage(...args) {
        void gate.promise.then(() => super.postMessage(...args));
      }
    },
  );
  const page = (
    <StrictMode>
      <LyraProvider src={bundle.serialize('binary')} initialData={initialData} {...props}>
        <Summary />
        <SearchBox />
        <FacetList field="colour" />
        <RangeSlider field="price" />
        <ResultCount />
        <Pagination />
        <ResultList style={{ height: 300 }}>{({ id }) => `row ${id}`}</ResultList>
        <FilterDraft>
          <FacetList field="size" sortBy="value" limit={1} />
          <FilterDraft.Apply />
        </FilterDraft>
      </LyraProvider>
    </StrictMode>
  );
  const container = document.body.appendChild(document.createElement('div'));
  // React 18 warns of layout effects here, which a real server, with no `document`, is not given.
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const html = renderToString(page);
  log.mockClear();
  container.innerHTML = html;
  const marks = new Set();
  new MutationObserver((records) => {
    for (const { attributeName, addedNodes } of records) {
      if (attributeName) marks.add(attributeName);
      if ([...addedNodes].some((node) => node.textContent === 'wait')) marks.add('fallback');
    }
  }).observe(container, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-loading', 'data-stale'],
  });
  const root = hydrateRoot(container, page, {
    onRecoverableError: (error) => console.error(error),
  });
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  const view = within(container);
  const heading = view.getByRole('heading');
  await waitFor(() => expect(Object.keys(heading).join()).toContain('__reactFiber'));
  async function load() {
    gate.resolve();
    await waitFor(() => expect(heading.title).toBe('ready'));
  }
  return { html, view, heading, marks, log, load };
}

test.each([{}, { fallback: 'wait' }])(
  'the HTML is real, and stays as it is (%o)',
  async (props) => {
    const { html, view, heading, marks, log, load } = await hydrate(props);
    expect(html).not.toMatch(/data-loading|data-stale/);
    for (const text of ['1,3 of 3', 'row 4', '3 results', 'Show 3 results', 'range-slider-bar'])
      expect(html).toContain(text);
    const row = view.getByText('row 4');
    expect(view.getByRole('checkbox', { name: /red\s*2/ })).toBeVisible();
    await load();
    expect([heading.isConnected, row.isConnected]).toEqual([true, true]);
    expect([...marks]).toEqual([]);
    expect(log).not.toHaveBeenCalled();
  },
);

test('a click before the worker is up shows at once, and is answered later', async () => {
  const { view, heading, marks, log, load } = await hydrate();
  view.getByRole('checkbox', { name: /blue/ }).click();
  await waitFor(() => expect(marks).toContain('data-stale'));
  expect(view.getByRole('checkbox', { name: /blue/ })).toBeChecked();
  expect(heading).toHaveTextContent('1,3 of 3');
  await load();
  await waitFor(() => expect(heading).toHaveTextContent('4 of 1'));
  expect(marks).not.toContain('data-loading');
  expect(log).not.toHaveBeenCalled();
});

test.each([{}, { fallback: 'wait' }])(
  "a link's state takes over after hydration (%o)",
  async (props) => {
    const { href } = location;
    history.replaceState(
      null,
      '',
      `?${stateToSearchParams({ equal: { colour: ['green'] } }, { prefix: 'p' })}`,
    );
    onTestFinished(() => history.replaceState(null, '', href));
    const { heading, marks, log, load } = await hydrate({ ...props, urlSync: { prefix: 'p' } });
    await load();
    await waitFor(() => expect(heading).toHaveTextContent('6 of 1'));
    expect([...marks]).toEqual(['data-stale']);
    expect(log).not.toHaveBeenCalled();
  },
);
