import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import {
  FacetList,
  LyraProvider,
  RangeSlider,
  ResultCount,
  ResultList,
  useLyraState,
  useVirtualResults,
} from '../../../src/index.ts';
import { createTestClient, settle } from '../support/shop.tsx';

/** Renders a control, and gives the function that changes the state and waits for the answer. */
async function renderControl(control) {
  let setState;
  function Setter() {
    setState = useLyraState().setState;
    return null;
  }
  render(
    <LyraProvider client={await createTestClient()}>
      {control}
      <Setter />
    </LyraProvider>,
  );
  await settle();
  // The virtualizer is a chunk of its own, whose arrival renders.
  await import('../../../src/react/virtual/row-virtualizer.ts');
  await settle();
  return (state) => settle(() => setState(state));
}

test('a move of a thumb renders only the bars that it passes', async () => {
  const classOf = vi.fn((_bar) => 'bar');
  const change = await renderControl(
    <RangeSlider field="price" bins={[0, 15, 25, 1000]}>
      <RangeSlider.Histogram>
        <RangeSlider.Bar className={classOf} />
      </RangeSlider.Histogram>
    </RangeSlider>,
  );
  classOf.mockClear();
  await change({ ranges: { price: { min: 20 } } });
  expect(classOf.mock.calls).toMatchObject([[{ from: 0, selected: false }]]);
});

test('a new result renders a list at its top once', async () => {
  const totals = [];
  function List() {
    totals.push(useVirtualResults().total);
    return null;
  }
  const change = await renderControl(<List />);
  const [all] = totals.splice(0).slice(-1);
  await change({ ranges: { price: { min: 20 } } });
  expect(totals.filter((total) => total !== all)).toHaveLength(1);
});

test('an answer that changes only counts writes to no checkbox', async () => {
  const change = await renderControl(<FacetList field="tags" sortBy="value" />);
  const touched = [];
  const observer = new MutationObserver((records) =>
    touched.push(...records.map(({ target }) => target.nodeName)),
  );
  observer.observe(document.body, { subtree: true, attributes: true, characterData: true });
  await change({ ranges: { price: { min: 10 } } });
  observer.disconnect();
  expect(touched).toContain('#text');
  expect(touched).not.toContain('INPUT');
});

test('a new total does not render the records that keep their place', async () => {
  const renderRow = vi.fn(({ id }) => id);
  const change = await renderControl(<ResultList>{renderRow}</ResultList>);
  renderRow.mockClear();
  await change({ ranges: { price: { max: 20 } } });
  expect(document.querySelector('[data-index="0"]').getAttribute('aria-setsize')).toBe('4');
  expect(renderRow).not.toHaveBeenCalled();
});

test('a first render makes no number format', async () => {
  const made = vi.spyOn(Intl, 'NumberFormat');
  const { unmount } = render(
    <LyraProvider client={Object.assign(await createTestClient(), { holding: true })}>
      <FacetList field="colour" />
      <RangeSlider field="price" />
      <ResultCount />
    </LyraProvider>,
  );
  unmount();
  expect(made).not.toHaveBeenCalled();
  made.mockRestore();
});
