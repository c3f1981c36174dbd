import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import { cdp, userEvent as user } from 'vitest/browser';
import { RangeSlider } from '../../../src/index.ts';
import { mouse, touch, withoutAct } from './real-input.ts';
import { part, parts, renderInShop, shownState, shownTotal, withPrices } from './shop.tsx';

withoutAct();

const lower = () => screen.getByRole('slider', { name: /^Minimum/ });
const upper = () => screen.getByRole('slider', { name: /^Maximum/ });
const price = () => shownState().ranges?.price;
const tens = withPrices(0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100);
const chosen = (range) => ({ ...tens, defaultState: { ranges: { price: range } } });
const slider = (props) => (
  <RangeSlider field="price" style={{ width: 400, margin: 60 }} {...props} />
);

async function press(input, keys) {
  input.focus();
  await user.keyboard(keys);
}

function onTrack(share, below = 0) {
  const { left, top, width, height } = part('range-slider-track').getBoundingClientRect();
  return { x: left + share * width, y: top + height / 2 + below };
}

function centreOf(input) {
  const { left, width } = input.getBoundingClientRect();
  return left + width / 2;
}

async function drag(from, to) {
  await mouse('mousePressed', from);
  await mouse('mouseMoved', to);
  await mouse('mouseReleased', to);
}

describe('keyboard', () => {
  it('moves by arrows, Page keys, Home and End, and stops at the other thumb', async () => {
    await renderInShop(slider(), tens);
    await press(lower(), '{ArrowRight}{ArrowUp}{PageUp}{ArrowLeft}');
    await press(upper(), '{PageDown}{ArrowDown}');
    expect(price()).toEqual({ min: 11, max: 89 });
    await expect.poll(shownTotal).toBe(7);
    expect([lower().max, upper().min]).toEqual(['89', '11']);
    expect(getComputedStyle(upper().parentElement).outlineStyle).toBe('solid');
    await press(lower(), '{End}');
    expect(price()).toEqual({ min: 89, max: 89 });
    await press(lower(), '{Home}');
    expect(price()).toEqual({ max: 89 });
    await press(upper(), '{End}');
    expect(shownState()).toEqual({});
  });

  it.each([
    [0.1, 0.3, 0.7],
    [1e-7, 0.1000002, 0.8999998],
  ])('gives exact values from 0.1 to 0.9 in steps of %s', async (step, min, max) => {
    await renderInShop(slider({ step }), withPrices(0.1, 0.3, 0.9));
    await press(lower(), '{ArrowRight}{ArrowRight}');
    await press(upper(), '{ArrowLeft}{ArrowLeft}');
    expect(price()).toEqual({ min, max });
    expect(lower()).toHaveAttribute('aria-valuetext', String(min));
    await press(lower(), '{ArrowLeft}{ArrowLeft}');
    await press(upper(), '{ArrowRight}{ArrowRight}');
    expect([lower().value, upper().value, price()]).toEqual(['0.1', '0.9', undefined]);
  });

  it("follows a screen reader's change of the input, even one under a step", async () => {
    await renderInShop(slider({ step: 10 }), tens);
    fireEvent.change(lower(), { target: { value: 1 } });
    fireEvent.change(upper(), { target: { value: 68 } });
    expect(price()).toEqual({ min: 10, max: 70 });
  });

  it('moves dates by days, and a maximum covers its day', async () => {
    await renderInShop(slider({ field: 'day' }), {
      defaultState: { ranges: { day: { max: '2024-01-12' } } },
    });
    await press(upper(), '{ArrowLeft}{ArrowLeft}');
    expect(shownState().ranges.day).toEqual({ max: '2024-01-10' });
    expect(upper()).toHaveAttribute('aria-valuetext', 'Jan 10, 2024');
    await expect.poll(shownTotal).toBe(2);
  });
});

describe('pointer', () => {
  it('filters while dragging, and marks the bars in range', async () => {
    await renderInShop(slider({ bins: 4 }), tens);
    await mouse('mousePressed', onTrack(0));
    await mouse('mouseMoved', onTrack(0.6));
    await expect.poll(shownTotal).toBe(5);
    expect(centreOf(lower())).toBeCloseTo(onTrack(0.6).x, 0);
    expect(parts('range-slider-bar').map((bar) => 'selected' in bar.dataset)).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(parts('range-slider-bar').map((bar) => bar.offsetHeight)).toEqual([48, 32, 48, 48]);
    await mouse('mouseReleased', onTrack(0.6));
    expect(lower()).toHaveFocus();
    expect(part('range-slider')).not.toHaveAttribute('data-dragging');
  });

  it('takes a step ahead of its frame only after a rest', async () => {
    await renderInShop(slider({ step: 10 }), tens);
    await mouse('mousePressed', onTrack(0));
    await mouse('mouseMoved', onTrack(0.2));
    const start = performance.now();
    function moveEarly(share, delay) {
      const init = { pointerId: 1, clientX: onTrack(share).x };
      const event = new PointerEvent('pointerrawupdate', init);
      Object.defineProperty(event, 'timeStamp', { value: start + delay });
      fireEvent(part('range-slider-track'), event);
    }
    moveEarly(0.4, 100);
    moveEarly(0.6, 108);
    await expect.poll(price).toEqual({ min: 40 });
    await mouse('mouseReleased', onTrack(0.2));
    moveEarly(0.8, 1000);
    await expect.poll(shownTotal).toBe(7);
  });

  it('commits a drag that is released outside the track', async () => {
    await renderInShop(slider({ commit: 'release' }), tens);
    await mouse('mousePressed', onTrack(1));
    await mouse('mouseMoved', onTrack(0.3, 200));
    expect(part('range-slider-value')).toHaveTextContent('0 – 30');
    expect(price()).toBeUndefined();
    await mouse('mouseReleased', onTrack(0.3, 200));
    expect(price()).toEqual({ max: 30 });
  });

  it.each([
    [{ min: 100 }, 1, { min: 50 }],
    [{ max: 0 }, 0, { max: 50 }],
    [{ min: 20, max: 20 }, 0.2, { min: 20, max: 50 }],
  ])('parts thumbs that lie on each other at %o', async (range, share, parted) => {
    await renderInShop(slider(), chosen(range));
    await drag(onTrack(share), onTrack(0.5));
    expect(price()).toEqual(parted);
  });

  it('does not move a thumb that is only clicked', async () => {
    await renderInShop(slider(), chosen({ min: 20.5 }));
    await drag(onTrack(0.215), onTrack(0.215));
    expect(price()).toEqual({ min: 20.5 });
  });

  it('takes a tap and a swipe, but not a scroll of the page', async () => {
    await renderInShop(slider(), tens);
    await touch('touchStart', onTrack(0.3));
    await touch('touchMove', onTrack(0.3, 40));
    await touch('touchMove', onTrack(0.3, 90));
    await touch('touchEnd');
    expect(price()).toBeUndefined();
    await touch('touchStart', onTrack(0.2));
    await touch('touchEnd');
    await touch('touchStart', onTrack(1));
    await touch('touchMove', onTrack(0.8));
    await touch('touchMove', onTrack(0.7));
    await touch('touchEnd');
    expect(price()).toEqual({ min: 20, max: 70 });
  });

  it('runs from the right in right-to-left text', async () => {
    await renderInShop(slider({ dir: 'rtl' }), tens);
    await drag(onTrack(1), onTrack(0.8));
    await press(lower(), '{ArrowLeft}');
    expect(price()).toEqual({ min: 21 });
    expect(centreOf(lower())).toBeCloseTo(onTrack(0.79).x, 0);
  });

  it('stops at round values on a log track', async () => {
    await renderInShop(slider({ scale: 'log' }), withPrices(0, 1_000_000));
    await drag(onTrack(0), onTrack(0.5));
    expect(price()).toEqual({ min: 1000 });
  });
});

describe('typed inputs', () => {
  const typed = (field) =>
    slider({
      field,
      children: (
        <>
          <RangeSlider.Input bound="min" />
          <RangeSlider.Input bound="max" />
        </>
      ),
    });
  const from = () => screen.getByLabelText(/from$/);

  it('apply an exact value on Enter or blur, and empty is no bound', async () => {
    await renderInShop(typed('price'), tens);
    await press(from(), '12.5');
    expect(price()).toBeUndefined();
    await user.keyboard('{Tab}70{Enter}');
    expect(price()).toEqual({ min: 12.5, max: 70 });
    await user.clear(from());
    await user.keyboard('{Enter}');
    expect(price()).toEqual({ max: 70 });
    await user.keyboard('500{Enter}');
    expect(price()).toEqual({ min: 500 });
  });

  it.each(['1e{Enter}', '7{Escape}'])('keep the bound after %s', async (keys) => {
    await renderInShop(typed('price'), chosen({ min: 20 }));
    await user.tripleClick(from());
    await user.keyboard(keys);
    expect([price(), from().value]).toEqual([{ min: 20 }, '20']);
  });

  it('are not reset under an input method when the state changes', async () => {
    let setValue;
    const children = (state) => ((setValue = state.setValue), (<RangeSlider.Input bound="min" />));
    await renderInShop(slider({ children }), tens);
    from().focus();
    await cdp().send('Input.imeSetComposition', { text: '4', selectionStart: 1, selectionEnd: 1 });
    setValue({ min: 90 });
    await expect.poll(shownTotal).toBe(2);
    await cdp().send('Input.insertText', { text: '45' });
    await user.keyboard('{Enter}');
    expect(price()).toEqual({ min: 45 });
  });

  it('take dates', async () => {
    await renderInShop(typed('day'));
    await user.fill(screen.getByLabelText('day to'), '2024-01-10');
    await user.keyboard('{Enter}');
    await expect.poll(shownTotal).toBe(2);
    expect(screen.getByLabelText('day to')).toHaveValue('2024-01-10');
  });
});

it('is disabled and shows 5 when every price is 5', async () => {
  const { container } = await renderInShop(slider(), withPrices(5, 5, 5));
  expect(lower()).toBeDisabled();
  expect(upper()).toBeDisabled();
  expect(part('range-slider-value').textContent).toBe('5');
  expect(container.innerHTML).not.toContain('NaN');
  await drag(onTrack(0), onTrack(0.5));
  expect(shownState()).toEqual({});
});

it('is disabled and shows no number when nothing has a value', async () => {
  await renderInShop(slider(), { scope: { equal: { colour: [] } } });
  expect(lower()).toBeDisabled();
  expect(part('range-slider-value').textContent).toBe('');
});

it('keeps a bound outside a filtered domain, and clamps only its drawing', async () => {
  const defaultState = { equal: { colour: ['red'] }, ranges: { price: { min: 1500 } } };
  await renderInShop(slider({ domain: 'filtered' }), { defaultState });
  expect([lower().min, lower().value, upper().max]).toEqual(['12', '180', '180']);
  expect(centreOf(lower())).toBeCloseTo(onTrack(1).x, 0);
  expect(lower()).toHaveAttribute('aria-valuetext', '1500');
  expect(shownState()).toEqual(defaultState);
  await user.click(screen.getByRole('button', { name: 'Clear price' }));
  await expect.poll(shownTotal).toBe(3);
});

it('drops the plain look for a class, and when unstyled', async () => {
  const { rerender } = await renderInShop(
    slider({ children: <RangeSlider.Track className="mine" /> }),
  );
  expect([
    part('range-slider-track').offsetHeight,
    part('range-slider-thumb').offsetHeight,
  ]).toEqual([0, 18]);
  rerender(slider({ unstyled: true }));
  expect(part('range-slider-thumb').offsetHeight).toBe(0);
});

it.each([0, -1, NaN])('refuses a step of %s', async (step) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  await expect(renderInShop(slider({ step }))).rejects.toThrow('Pass a step above 0');
  logged.mockRestore();
});
