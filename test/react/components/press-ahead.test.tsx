import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { FacetList, FacetToggle, LyraProvider, ResultCount } from '../../../src/index.ts';
import { createTestClient, products, settle } from '../support/shop.tsx';

async function renderShop() {
  const client = await createTestClient();
  const onStateChange = vi.fn();
  const tree = (props) => (
    <LyraProvider client={client} onStateChange={onStateChange} {...props}>
      <FacetList field="colour" />
      <FacetToggle field="ok" />
      <ResultCount />
    </LyraProvider>
  );
  const view = render(tree());
  await settle();
  client.batches.length = 0;
  const rerender = (props) => settle(() => view.rerender(tree(props)));
  return { client, onStateChange, rerender };
}

const box = (name) => screen.getByRole('checkbox', { name: new RegExp(`^${name}`) });
const press = (name, button = 0) =>
  settle(() => void fireEvent(box(name), new MouseEvent('pointerdown', { bubbles: true, button })));
const click = (name) => settle(() => void fireEvent.click(box(name)));
const total = () => document.querySelector('[data-lyra="result-count"]').firstChild.textContent;

test.each([
  ['blue', '2 results'],
  ['ok', '3 results'],
])('a press on %s changes nothing, and its click needs no round trip', async (name, expected) => {
  const { client, onStateChange } = await renderShop();
  const before = document.body.innerHTML;
  await press(name);
  await press(name);
  expect(client.batches).toHaveLength(1);
  expect(document.body.innerHTML).toBe(before);
  expect(onStateChange).not.toHaveBeenCalled();
  await click(name);
  expect(client.batches).toHaveLength(1);
  expect(total()).toBe(expected);
});

test('Space asks ahead; other keys and buttons do not', async () => {
  const { client } = await renderShop();
  await press('blue', 2);
  await settle(() => void fireEvent.keyDown(box('blue'), { key: 'Tab' }));
  expect(client.batches).toHaveLength(0);
  await settle(() => void fireEvent.keyDown(box('blue'), { key: ' ' }));
  expect(client.batches).toHaveLength(1);
});

test('a click before the answer to its press waits for that one', async () => {
  const { client } = await renderShop();
  client.holding = true;
  await press('blue');
  await click('blue');
  expect(total()).toBe('6 results');
  await client.answerNext();
  expect(total()).toBe('2 results');
  expect(client.batches).toHaveLength(1);
});

test('the answers to a press that ends elsewhere never show', async () => {
  await renderShop();
  await press('blue');
  await click('green');
  expect(total()).toBe('1 result');
});

test('a press that fails is no error, and the click asks again', async () => {
  const { client } = await renderShop();
  client.holding = true;
  await press('blue');
  await settle(() => client.held.shift().reject(new Error('lost')));
  expect(document.querySelector('[data-error]')).toBeNull();
  client.holding = false;
  await click('blue');
  expect(total()).toBe('2 results');
});

test.each([false, true])('a new bundle drops what a press asked (held: %s)', async (holding) => {
  const { client, rerender } = await renderShop();
  client.holding = holding;
  await press('blue');
  await rerender({ client: await createTestClient(products.slice(0, 4)) });
  if (holding) await client.answerNext();
  await click('blue');
  expect(total()).toBe('1 result');
});
