import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright';
import type { DashboardState, FacetField } from '../dashboard/frame.ts';
import { dragStates } from '../dashboard/walks.ts';
import { FLIGHT_FACETS } from '../data/flights.ts';
import { seededRandom } from '../harness/random.ts';
import type { Sample } from './page/probe.ts';

const STEPS = 60;
const MAX_ACTIVE_FIELDS = 3;
const WHEEL_PIXELS = 400;
const FRAME_TIME = 1000 / 60;
/** How long a finger holds the button down in a quick click. */
const PRESS_TIME = 70;

/** One input: what the page showed, and the state that it should then have been in. */
export interface Step extends Sample {
  state: DashboardState;
}

const phases = seededRandom(2);

/** Acts after a pause, and at any point of the frame: a hand does not keep time with the screen. */
async function timed(
  page: Page,
  type: string,
  pause: number,
  act: () => Promise<void>,
): Promise<Sample> {
  await page.evaluate((armed) => window.probe.arm(armed), type);
  // Asked for before the input, so that the asking does not run amid what is timed.
  const [sample] = await Promise.all([
    page.evaluate(() => window.probe.answered!),
    sleep(pause + phases.next() * FRAME_TIME).then(act),
  ]);
  return sample;
}

/** Lets the page paint, as it would between two inputs of a person. */
async function painted(page: Page): Promise<void> {
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  );
}

/** The tasks of getting ready, which run Playwright's own scripts, are not the gesture's. */
async function forgetTasks(page: Page): Promise<void> {
  await page.evaluate(() => window.probe.takeLongestTask());
}

// Not `$$eval`, whose selector engine would fill the page's heap and keep its compiler busy.
function checkboxesOf(page: Page, field: FacetField) {
  return page.evaluate(
    (selector) =>
      Array.from(document.querySelectorAll<HTMLInputElement>(selector), (input) => {
        const { x, y, width, height } = input.getBoundingClientRect();
        return { value: input.value, x: x + width / 2, y: y + height / 2 };
      }),
    `[data-field="${field}"] input`,
  );
}

async function clickAt(page: Page, { x, y }: { x: number; y: number }): Promise<Sample> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  return timed(page, 'click', PRESS_TIME, () => page.mouse.up());
}

/** Down and up at once, as a tap on a touchpad is, so that nothing can be fetched in between. */
async function tapAt(page: Page, { x, y }: { x: number; y: number }): Promise<Sample> {
  await page.mouse.move(x, y);
  return timed(page, 'click', PRESS_TIME, () => page.mouse.click(x, y));
}

export const click = (page: Page): Promise<Step[]> => walk(page, clickAt);
export const tap = (page: Page): Promise<Step[]> => walk(page, tapAt);

/** A seeded walk that ticks or unticks one of the values on screen. No state comes twice. */
async function walk(page: Page, tick: typeof clickAt): Promise<Step[]> {
  const random = seededRandom(1);
  const steps: Step[] = [];
  const keyOf = (equal: DashboardState['equal']) =>
    JSON.stringify(FLIGHT_FACETS.map((field) => equal[field]));
  const seen = new Set([keyOf({})]);
  await forgetTasks(page);
  for (let tries = 0; steps.length < STEPS; tries++) {
    if (tries > 20 * STEPS)
      throw new Error(`The walk is stuck at ${JSON.stringify(steps.at(-1))}.`);
    const before = steps.at(-1)?.state.equal ?? {};
    const field = random.pick(FLIGHT_FACETS);
    const ticked = before[field] ?? [];
    const boxes = await checkboxesOf(page, field);
    const unticks = ticked.length > 0 && random.next() < 2 / 3;
    const box = random.pick(boxes.filter(({ value }) => ticked.includes(value) === unticks));
    if (!box) continue;
    const values = unticks ? ticked.filter((value) => value !== box.value) : [...ticked, box.value];
    const equal = { ...before, [field]: values.sort() };
    if (values.length === 0) delete equal[field];
    if (Object.keys(equal).length > MAX_ACTIVE_FIELDS || seen.has(keyOf(equal))) continue;
    seen.add(keyOf(equal));
    steps.push({ ...(await tick(page, box)), state: { equal, ranges: {} } });
  }
  return steps;
}

/** Ticks five weekdays, then drags the minimum of `distance` up by 10 miles at a time. */
export async function drag(page: Page): Promise<Step[]> {
  const [start, ...states] = dragStates();
  for (const day of start!.equal.weekday!) {
    const boxes = await checkboxesOf(page, 'weekday');
    await clickAt(
      page,
      boxes.find(({ value }) => value === day)!,
    );
  }
  const { track, min, max } = await page.evaluate(() => {
    const element = document.querySelector('[data-field="distance"] [data-lyra$="-track"]')!;
    const { x, y, width, height } = element.getBoundingClientRect();
    const input = element.querySelector('input')!;
    return { track: { x, y, width, height }, min: Number(input.min), max: Number(input.max) };
  });
  const moveTo = ({ ranges }: DashboardState) =>
    page.mouse.move(
      track.x + (track.width * (ranges.distance!.min - min)) / (max - min),
      track.y + track.height / 2,
    );

  await forgetTasks(page);
  await page.mouse.move(track.x, track.y + track.height / 2);
  await page.mouse.down();
  await timed(page, 'pointerrawupdate', 0, () => moveTo(start!));
  const steps: Step[] = [];
  for (const state of states) {
    await painted(page);
    steps.push({ ...(await timed(page, 'pointerrawupdate', 0, () => moveTo(state))), state });
  }
  await page.mouse.up();
  return steps;
}

/** Turns the wheel over the list. A step is timed from its `scroll` event until no row is missing. */
export async function scroll(page: Page): Promise<Step[]> {
  await page.hover('[data-lyra="result-list"]');
  await forgetTasks(page);
  const steps: Step[] = [];
  while (steps.length < STEPS) {
    await painted(page);
    const sample = await timed(page, 'scroll', 0, () => page.mouse.wheel(0, WHEEL_PIXELS));
    steps.push({ ...sample, state: { equal: {}, ranges: {} } });
  }
  return steps;
}
