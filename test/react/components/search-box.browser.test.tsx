import { screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, it, onTestFinished, vi } from 'vitest';
import { cdp, userEvent } from 'vitest/browser';
import { LyraProvider, SearchBox, useLyraQuery } from '../../../src/index.ts';
import { nextFrames, withoutAct } from './real-input.ts';
import { searchable } from './search-shop.ts';

withoutAct();

function Total() {
  return <h1>{useLyraQuery({ limit: 0 }).total}</h1>;
}
const expectTotal = (total) =>
  expect
    .poll(() => screen.queryByRole('heading')?.textContent, { timeout: 20_000 })
    .toBe(String(total));

/** With `isLate`, the app keeps the state, and takes a proposed one only on `deliver`. */
async function mount({ isLate = false, config = searchable.config, onKeyDown } = {}) {
  const proposed = [];
  const app = {};
  function App() {
    const [state, setState] = useState({});
    useEffect(() => void (app.setState = setState), []);
    const controlled = isLate && { state, onStateChange: (next) => proposed.push(next) };
    return (
      <LyraProvider {...searchable} config={config} {...controlled}>
        <div role="presentation" onKeyDown={onKeyDown}>
          <SearchBox />
        </div>
        <Total />
      </LyraProvider>
    );
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  onTestFinished(() => root.unmount());
  root.render(<App />);
  await expectTotal(4);
  const input = screen.getByRole('searchbox', { name: 'Search' });
  input.focus();
  async function deliver(state = proposed.shift()) {
    app.setState(state);
    await nextFrames();
  }
  return { input, proposed, deliver };
}

const compose = (text) =>
  cdp().send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  });

it('narrows with each key, and clears by its button and by Escape', async () => {
  const onKeyDown = vi.fn();
  const { input } = await mount({ onKeyDown });
  expect(screen.getByRole('search')).toContainElement(input);
  await userEvent.keyboard('tea');
  await expectTotal(2);
  await userEvent.click(screen.getByRole('button', { name: 'Clear Search' }));
  await expectTotal(4);
  expect(input).toHaveFocus();

  await userEvent.keyboard('mug');
  await expectTotal(1);
  onKeyDown.mockClear();
  await userEvent.keyboard('{Escape}');
  expect([input.value, onKeyDown.mock.calls.length]).toEqual(['', 0]);
  await userEvent.keyboard('{Escape}');
  expect(onKeyDown).toHaveBeenCalledOnce();
});

it('keeps the text and the caret while a controlled state arrives late', async () => {
  const { input, proposed, deliver } = await mount({ isLate: true });
  await userEvent.keyboard('mg{ArrowLeft}u');
  expect(proposed.map(({ search }) => search)).toEqual(['m', 'mg', 'mug']);
  while (proposed.length > 0) {
    await deliver();
    expect([input.value, input.selectionStart]).toEqual(['mug', 2]);
  }
  await expectTotal(1);
  await deliver({ search: 'teapot' });
  expect(input.value).toBe('teapot');
});

it('tells a late state of a key that was taken back, and drops a refused text on blur', async () => {
  const { input, proposed, deliver } = await mount({ isLate: true });
  await userEvent.keyboard('m{Backspace}');
  expect(proposed).toEqual([{ search: 'm' }, {}]);
  await deliver();
  expect(input.value).toBe('');
  await deliver();
  await userEvent.keyboard('x');
  input.blur();
  await expect.poll(() => input.value).toBe('');
});

it("leaves an input method's composition alone, whatever state arrives", async () => {
  const { input, proposed, deliver } = await mount({ isLate: true });
  const starts = vi.fn();
  input.addEventListener('compositionstart', starts);
  await compose('qi');
  await compose('qiche');
  await deliver();
  await deliver({ search: 'other' });
  input.dispatchEvent(
    new KeyboardEvent('keydown', { key: 'Escape', isComposing: true, bubbles: true }),
  );
  await nextFrames();
  expect(input.value).toBe('qiche');
  await compose('汽车');
  await cdp().send('Input.insertText', { text: '汽车' });
  await nextFrames();
  expect([input.value, starts.mock.calls.length]).toEqual(['汽车', 1]);
  await deliver(proposed.at(-1));
  await expectTotal(1);
});

it('states the limit that a pasted page hits', async () => {
  const { input } = await mount();
  await userEvent.fill(input, Array.from({ length: 3000 }, (_, index) => `word${index}`).join(' '));
  await expect.poll(() => screen.getByRole('status').textContent).toMatch(/\d/);
  await userEvent.keyboard('{Escape}');
  await expect.poll(() => screen.getByRole('status').textContent).toBe('');
});

it('is disabled, and says why, where the bundle has no search', async () => {
  const { input } = await mount({ config: { datasetId: 'plain', equal: ['colour'] } });
  expect(input).toBeDisabled();
  expect(screen.getByRole('status')).toHaveTextContent('This data cannot be searched');
});
