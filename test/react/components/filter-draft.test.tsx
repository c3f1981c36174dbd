import { render, screen, within } from '@testing-library/react';
import { Profiler, StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { FacetList, FilterDraft, LyraProvider, useLyraQuery } from '../../../src/index.ts';
import { createTestClient, settle } from '../support/shop.tsx';

const Total = () => <output>{useLyraQuery({ limit: 0 }).total}</output>;
const press = (name) => settle(() => screen.getByRole('button', { name }).click());
const box = (list, name) =>
  within(screen.getByRole('group', { name: list })).getByRole('checkbox', { name });
const tick = (list, name) => settle(() => box(list, name).click());

async function renderPage(props) {
  const client = await createTestClient();
  const spies = { onStateChange: vi.fn(), onApply: vi.fn(), onCancel: vi.fn(), onRender: vi.fn() };
  const page = (changed) => (
    <StrictMode>
      <LyraProvider client={client} onStateChange={spies.onStateChange} {...props} {...changed}>
        <Profiler id="outside" onRender={spies.onRender}>
          <Total />
          <FacetList field="ok" />
        </Profiler>
        <FilterDraft onApply={spies.onApply} onCancel={spies.onCancel}>
          <FacetList field="colour" />
          <FilterDraft.Reset />
          <FilterDraft.Cancel />
          <FilterDraft.Apply />
        </FilterDraft>
      </LyraProvider>
    </StrictMode>
  );
  const view = render(page());
  await settle();
  return { client, ...spies, rerender: (changed) => settle(() => view.rerender(page(changed))) };
}

test('leaves the outside untouched until Apply, which tells the count', async () => {
  const { client, onStateChange, onApply, onRender } = await renderPage({
    defaultState: { page: 2 },
  });
  expect(client.batches).toHaveLength(1);
  onRender.mockClear();
  await tick('colour', /red/);
  expect(client.batches).toHaveLength(2);
  expect(onRender).not.toHaveBeenCalled();
  expect(onStateChange).not.toHaveBeenCalled();
  await press('Show 3 results');
  expect(screen.getByRole('status')).toHaveTextContent('3');
  expect(onStateChange.mock.calls).toEqual([[{ equal: { colour: ['red'] } }]]);
  expect(onApply).toHaveBeenCalledOnce();
  expect(screen.getByRole('button', { name: 'Reset' })).toHaveAttribute('aria-disabled', 'true');
});

test.each(['Reset', 'Cancel'])('%s goes back to the applied choices', async (name) => {
  const { onCancel, onStateChange } = await renderPage({
    defaultState: { equal: { colour: ['blue'] } },
  });
  await tick('colour', /blue/);
  expect(screen.getByRole('button', { name: 'Reset' })).not.toHaveAttribute('aria-disabled');
  await press(name);
  expect(box('colour', /blue/)).toBeChecked();
  await press('Show 2 results');
  expect(onStateChange).not.toHaveBeenCalled();
  expect(onCancel).toHaveBeenCalledTimes(name === 'Cancel' ? 1 : 0);
});

test('a change outside reaches the draft in the same batch, and keeps what is staged', async () => {
  const { client, onStateChange } = await renderPage();
  await tick('colour', /red/);
  await tick('ok', /Yes/);
  expect(client.batches).toHaveLength(3);
  await press('Show 2 results');
  expect(onStateChange).toHaveBeenLastCalledWith({ equal: { colour: ['red'], ok: [true] } });
});

test('follows a new scope, and holds its choices until a controlled state has them', async () => {
  const { rerender, onStateChange } = await renderPage({ state: {} });
  await tick('colour', /red/);
  await rerender({ scope: { equal: { size: 1 } } });
  await press('Show 1 result');
  expect(box('colour', /red/)).toBeChecked();
  await rerender({ state: onStateChange.mock.lastCall[0] });
  await rerender({ state: {} });
  expect(box('colour', /red/)).not.toBeChecked();
});
