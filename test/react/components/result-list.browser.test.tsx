import { screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { userEvent as user } from 'vitest/browser';
import { FacetList, ResultList, useVirtualResults } from '../../../src/index.ts';
import { withRows } from './numbered-client.ts';
import { nextFrames, withoutAct } from './real-input.ts';
import { part, parts, renderInShop } from './shop.tsx';

withoutAct();
const errors = [];
const noteError = (event) => errors.push(event.message);
beforeEach(() => {
  errors.length = 0;
  vi.spyOn(console, 'error').mockImplementation((message) => errors.push(message));
  addEventListener('error', noteError);
});
afterEach(() => {
  vi.restoreAllMocks();
  removeEventListener('error', noteError);
});

const list = () => part('result-list');
const rows = (height, props) => (
  <ResultList estimateSize={35} style={{ height: 350 }} {...props}>
    {({ id }) => (
      <div style={{ height }}>
        <button>{id}</button>
      </div>
    )}
  </ResultList>
);
const topOf = (element) => element.getBoundingClientRect().top - list().getBoundingClientRect().top;
const onScreen = () =>
  parts('result-list-item')
    .filter((row) => topOf(row) + row.offsetHeight > 1 && topOf(row) < list().clientHeight - 1)
    .map((row) => Number(row.textContent));
const shows = (read) => expect.poll(read, { timeout: 10_000 });
// Longer than the virtualizer waits before it takes a scroll to be over.
const rest = () => new Promise((resolve) => setTimeout(resolve, 250)).then(nextFrames);

async function scrollTo(top) {
  list().scrollTop = top;
  await nextFrames();
  await shows(() => parts('result-list-placeholder')).toEqual([]);
}

it.each([
  [1_000_000, 35, { estimateSize: 35 }],
  [3_000_000, 35, { itemSize: 35 }],
  [3_000_000, 200, { estimateSize: 56 }],
  [1000, 25, { estimateSize: 56 }],
])(
  'reaches the last of %i rows of %i px with End, and the first with Home',
  async (total, height, props) => {
    await renderInShop(rows(height, props), withRows(total));
    list().focus();
    await user.keyboard('{End}');
    await shows(() => onScreen().at(-1)).toBe(total - 1);
    await rest();
    const last = parts('result-list-item').at(-1);
    expect(topOf(last)).toBeCloseTo(350 - height, 0);
    expect(last).toHaveAttribute('aria-posinset', String(total));
    expect(last).toHaveAttribute('aria-setsize', String(total));
    expect(list().scrollHeight).toBeLessThan(8_000_000);
    await user.keyboard('{Home}');
    await shows(() => onScreen()[0]).toBe(0);
    expect(errors).toEqual([]);
  },
);

it('spans 3 million rows with the scrollbar, and holds only the pages nearby', async () => {
  const props = withRows(3_000_000);
  await renderInShop(rows(35), props);
  await scrollTo(list().scrollHeight / 2);
  expect(onScreen()[0]).toBe(1_500_000);
  await scrollTo(list().scrollHeight);
  expect(onScreen().at(-1)).toBe(2_999_999);
  await scrollTo(0);
  expect(props.client.offsets).toEqual([0, 1_499_950, 1_500_000, 2_999_950, 0]);
  expect(parts('result-list-item').length).toBeLessThan(20);
});

it.each([35, 90])(
  'moves pixel for pixel in a scaled list of %i px rows, and not at rest',
  async (height) => {
    await renderInShop(rows(height), withRows(3_000_000));
    await scrollTo(1_000_000);
    await rest();
    for (const distance of [100, 100, -150, -150]) {
      const name = String(onScreen().at(distance > 0 ? -1 : 0));
      const row = screen.getByText(name);
      const before = topOf(row);
      await scrollTo(list().scrollTop + distance);
      await rest();
      expect(screen.getByText(name)).toBe(row);
      expect(topOf(row)).toBeCloseTo(before - distance, 0);
    }
    expect(errors).toEqual([]);
  },
);

it('holds its height under a dragged scrollbar, and still ends on the last measured row', async () => {
  await renderInShop(rows(90), withRows(3_000_000));
  const { scrollHeight } = list();
  for (const top of [1_000_000, 2_000_000, 3_000_000]) {
    await scrollTo(top);
    expect(list().scrollHeight).toBe(scrollHeight);
  }
  await scrollTo(scrollHeight);
  await shows(() => onScreen().at(-1)).toBe(2_999_999);
});

it('scrolls to any row on request', async () => {
  let state;
  await renderInShop(rows(35, { className: (given) => void (state = given) }), withRows(3_000_000));
  for (const [index, first] of [
    [1_234_567, 1_234_567],
    [1_234_570, 1_234_570],
    [-4, 0],
    [Infinity, 2_999_990],
  ]) {
    state.scrollToIndex(index);
    await shows(() => onScreen()[0]).toBe(first);
  }
});

it('is at the top with the right height after a filter leaves three rows', async () => {
  const items = Array.from({ length: 1000 }, (_, id) => ({
    id,
    kind: id % 400 ? 'common' : 'rare',
  }));
  await renderInShop(
    <>
      <FacetList field="kind" />
      {rows(35)}
    </>,
    { items, config: { datasetId: 'rows', equal: ['kind'] } },
  );
  await scrollTo(500 * 35);
  expect(onScreen()[0]).toBe(500);
  await user.click(screen.getByRole('checkbox', { name: /rare/ }));
  await shows(onScreen).toEqual([0, 400, 800]);
  expect([list().scrollTop, part('result-list-items').offsetHeight]).toEqual([0, 105]);
  expect(errors).toEqual([]);
});

it('asks only for the top of a new result, and goes there', async () => {
  const props = withRows(3_000_000);
  const { rerender } = await renderInShop(rows(35), props);
  await scrollTo(2_000_000);
  props.client.offsets.length = 0;
  rerender(rows(35, { query: { sort: [{ field: 'id' }] } }));
  await shows(() => onScreen()[0]).toBe(0);
  await rest();
  expect([list().scrollTop, props.client.offsets]).toEqual([0, [0]]);
});

it('lays out rows of 200 px that were estimated at 56, with no warning', async () => {
  await renderInShop(rows(200, { estimateSize: 56 }), withRows(1000));
  for (const top of [0, 300, 5000, 4800, 4600]) {
    await scrollTo(top);
    await shows(
      () =>
        new Set(
          parts('result-list-item').map((row) => Math.round(topOf(row) - row.textContent * 200)),
        ).size,
    ).toBe(1);
  }
  expect(errors).toEqual([]);
});

it('keeps the focused row mounted, however far the list scrolls', async () => {
  await renderInShop(rows(35), withRows(3_000_000));
  const button = screen.getByRole('button', { name: '2' });
  await user.click(button);
  await scrollTo(2_000_000);
  await rest();
  expect(onScreen()).toHaveLength(11);
  expect(button).toHaveFocus();
  await scrollTo(0);
  expect(topOf(button.closest('[role=listitem]'))).toBe(70);
});

it('shows placeholders while a page is on its way, and is not stale', async () => {
  const props = withRows(1000);
  await renderInShop(rows(35), props);
  let open;
  props.client.gate = new Promise((resolve) => (open = resolve));
  list().scrollTop = 500 * 35;
  await shows(() => part('result-list-placeholder')?.offsetHeight).toBe(35);
  expect(list()).not.toHaveAttribute('data-stale');
  open();
  await shows(() => onScreen()[0]).toBe(500);
});

it('does not render every row when it is given no height', async () => {
  await renderInShop(rows(35, { style: undefined }), withRows(50_000));
  await rest();
  expect(list().clientHeight).toBe(innerHeight);
  expect(parts('result-list-item').length).toBeLessThan(50);
});

it('takes the focus itself when a new result drops the focused row', async () => {
  await renderInShop(
    <>
      {rows(35)}
      <FacetList field="colour" />
    </>,
  );
  screen.getByRole('button', { name: '6' }).focus();
  screen.getByRole('checkbox', { name: /red/ }).click();
  await shows(onScreen).toEqual([1, 2, 3]);
  expect(document.activeElement).toBe(list());
});

function Table() {
  const results = useVirtualResults({ itemSize: 35, table: true });
  const { scrollProps, contentProps, scrollToIndex } = results;
  return (
    <>
      <button onClick={() => scrollToIndex(500, { align: 'end' })}>End on 500</button>
      <button onClick={() => scrollToIndex(900)}>Start on 900</button>
      <div {...scrollProps} data-lyra="result-list" style={{ ...scrollProps.style, height: 350 }}>
        <div style={{ position: 'sticky', top: 0, height: 50 }} />
        <div {...contentProps}>
          {results.rows.map(({ key, item, props }) => (
            <div key={key} {...props}>
              {item?.id}
            </div>
          ))}
        </div>
      </div>
    </>
  );
}

it('is a table whose rows stay clear of a sticky header', async () => {
  await renderInShop(<Table />, withRows(1_000_000));
  const topOfRow = (id) => () => topOf(screen.getByText(id, { selector: '[role=row]' }));
  screen.getByText('End on 500').click();
  await shows(topOfRow(500)).toBe(315);
  screen.getByText('Start on 900').click();
  await shows(topOfRow(900)).toBe(50);
  screen.getByRole('table').focus();
  await user.keyboard('{End}');
  await shows(topOfRow(999_999)).toBe(315);
  expect(list().getAttribute('aria-rowcount')).toBe('1000001');
  expect(screen.getByText(999_999).getAttribute('aria-rowindex')).toBe('1000001');
});

it('forgets the measured heights when it is given an itemSize', async () => {
  const view = await renderInShop(rows(80), withRows(1000));
  const tops = () => parts('result-list-item').slice(0, 3).map(topOf);
  await shows(tops).toEqual([0, 80, 160]);
  view.rerender(rows(10, { itemSize: 35 }));
  await shows(tops).toEqual([0, 35, 70]);
});
