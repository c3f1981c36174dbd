import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { createBundle } from '../../../src/engine/index.ts';
import * as lyra from '../../../src/index.ts';
import { prefetch } from '../../../src/state/index.ts';
import { config, products } from '../support/shop.tsx';

const { LyraProvider, useFacetSummary, useLyra, useLyraQuery } = lyra;

test('a server renders the loading state, with no worker, download or warning', () => {
  const spies = [vi.fn(), vi.spyOn(globalThis, 'fetch'), vi.spyOn(console, 'error')];
  vi.stubGlobal('Worker', spies[0]);
  function Page() {
    return [useLyra().status, useLyraQuery().isLoading, useFacetSummary('a').values.length].join();
  }
  const html = renderToString(createElement(LyraProvider, { src: '/a.lyra' }, createElement(Page)));
  expect(html).toBe('loading,true,0');
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

const bundle = await createBundle(products, config);
const buckets = [{ max: 20 }, { min: 20 }];
const state = { equal: { colour: ['red'] } };

function renderPrefetched(control, props, options, provider) {
  const initialData = prefetch(bundle, { state, ...options });
  const all = { src: '/a.lyra', initialData, ...provider };
  const html = renderToString(createElement(LyraProvider, all, createElement(control, props)));
  return html.includes('data-loading') ? 'loading' : html.replace(/(<[^>]*>|\s)+/g, ' ');
}

test.each([
  ['FacetList', { field: 'size' }, { facets: ['size'] }, /2 2 1 1/],
  ['FacetToggle', { field: 'ok' }, { facets: ['ok'] }, /ok 2/],
  ['FacetToggle', { field: 'size', value: 1 }, { facets: [{ field: 'size', value: 1 }] }, /1 1/],
  ['FacetTree', { fields: ['colour', 'size'] }, { facets: [['colour', 'size']] }, /blue 2/],
  ['RangeBuckets', { field: 'price', buckets }, { ranges: [{ field: 'price', buckets }] }, /20 3/],
  ['RangeSlider', { field: 'price', bins: 4 }, { ranges: ['price'] }, /5 – 2000/],
  ['AutoFacets', {}, { facets: config.equal, ranges: config.ranges }, /blue 2/],
  ['ResultCount', {}, {}, /3 results/],
])('a server renders a prefetched %s', (name, props, options, text) => {
  expect(renderPrefetched(Reflect.get(lyra, name), props, options)).toMatch(text);
});

test.each([{ defaultState: {} }, { scope: { equal: { ok: true } } }])(
  'answers for another state or scope are not shown (%o)',
  (provider) => expect(renderPrefetched(lyra.ResultCount, {}, {}, provider)).toBe('loading'),
);
