import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { LyraProvider, useFacetSummary, useLyra, useLyraQuery } from '../../../src/index.ts';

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
