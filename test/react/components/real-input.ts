import { afterAll, beforeAll } from 'vitest';
import { cdp } from 'vitest/browser';

/** For a file whose events come from the browser, where React's `act` has no part. */
export function withoutAct() {
  beforeAll(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
  afterAll(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));
}

export const nextFrames = () =>
  new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));

// Tests run in a frame, which may be scaled, and the browser takes points on the whole page.
function onPage({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect();
  const zoom = frame.width / innerWidth;
  return { x: frame.left + x * zoom, y: frame.top + y * zoom };
}

export async function mouse(type, point) {
  const buttons = type === 'mouseReleased' ? 0 : 1;
  await cdp().send('Input.dispatchMouseEvent', {
    type,
    ...onPage(point),
    button: 'left',
    buttons,
    clickCount: 1,
  });
  await nextFrames();
}

export async function touch(type, point) {
  await cdp().send('Input.dispatchTouchEvent', { type, touchPoints: point ? [onPage(point)] : [] });
  await nextFrames();
}
