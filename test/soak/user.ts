import { createRandom, WORDS } from './page/catalog.ts';

const OPTIONS = 'main label:has([type=checkbox], [type=radio])';
const TRACKS = '[data-lyra=range-slider-track]';
const LIST = '[data-lyra=result-list]';
const APP_CHANGES = ['swapBundle', 'changeScope', 'changeScope', 'remountDraft', 'setState'];
const THUMB_KEYS = ['ArrowLeft', 'ArrowRight', 'PageDown', 'PageUp', 'Home', 'End'];

/** A key that keeps the text at one or two words of the catalog, the last one perhaps unfinished. */
function nextKey(text, { next, pick }) {
  const words = text.split(' ');
  const last = words.at(-1);
  if (text && next() < 0.3) return pick(['Backspace', 'Backspace', 'Escape']);
  if (!last) return pick(WORDS)[0];
  const letter = WORDS.find((word) => word.startsWith(last))[last.length];
  return letter ?? (words.length === 1 ? 'Space' : 'Escape');
}

/** Gives a function that does one random thing with the browser's own mouse and keyboard. */
export async function createUser(page, seed) {
  const random = createRandom(seed);
  const { next, below, pick } = random;
  const { keyboard } = page;
  // Playwright's mouse waits for a frame before each press, which would let most answers arrive.
  const protocol = await page.context().newCDPSession(page);
  const mouse = (type, { x, y }, more = { button: 'left', clickCount: 1 }) =>
    protocol.send('Input.dispatchMouseEvent', { type, x, y, ...more });
  const aim = (selector, focus) =>
    page.evaluate((target) => session.aim(target), { selector, share: next(), focus });
  const changeApp = () => page.evaluate((name) => session.change(name), pick(APP_CHANGES));
  const at = (selector, act, focus) => async () => {
    const target = await aim(selector, focus);
    if (target) await act(target);
  };

  /** What may happen while a button or Space is down. */
  async function hold() {
    const hasChanged = next() < 0.15;
    if (hasChanged) await changeApp();
    if (next() < (hasChanged ? 0.4 : 0.06)) await page.evaluate(() => session.rest());
  }

  async function click(target) {
    await mouse('mousePressed', target);
    await hold();
    await mouse('mouseReleased', target);
  }

  async function pressAndLeave(target) {
    await mouse('mousePressed', target);
    await hold();
    await mouse('mouseReleased', { x: 1270, y: 710 });
  }

  async function space() {
    await keyboard.down('Space');
    await hold();
    if (next() < 0.3) await page.evaluate(() => document.activeElement.blur());
    await keyboard.up('Space');
  }

  async function drag({ left, y }) {
    // A step is 10 pixels, and these points never lie halfway between two.
    const somewhere = () => ({ x: left + 10 * below(20) + pick([2, 8]), y });
    let point = somewhere();
    await mouse('mousePressed', point);
    for (let moves = below(4); moves > 0; moves--) {
      await mouse('mouseMoved', (point = somewhere()), { button: 'left', buttons: 1 });
    }
    await mouse('mouseReleased', point);
  }

  const wheel = (target) =>
    mouse('mouseWheel', target, { deltaX: 0, deltaY: pick([40, 300, 5000, -200, -3000]) });
  const key = (keys) => () => keyboard.press(pick(keys));

  const actions = [
    [22, at(OPTIONS, click)],
    [9, at(OPTIONS, pressAndLeave)],
    [9, at('main [type=checkbox]', space, true)],
    [10, at('main button', click)],
    [9, at('#chips button', click)],
    [4, at('#clear button', click)],
    [3, at('#draft-buttons button', click)],
    [3, at('#pages button', click)],
    [8, at(TRACKS, drag)],
    [5, at('main [type=range]', key(THUMB_KEYS), true)],
    [6, at('#search input', ({ text }) => keyboard.press(nextKey(text, random)), true)],
    [2, at('#sort select', key(['ArrowDown', 'ArrowDown', 'ArrowUp', 'Home']), true)],
    [6, at(LIST, wheel)],
    [3, at(LIST, key(['End', 'Home', 'PageDown']), true)],
    [1, changeApp],
  ].flatMap(([weight, action]) => Array(weight).fill(action));

  return () => pick(actions)();
}
