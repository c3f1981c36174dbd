import type { Page } from 'playwright';
import type { DashboardState, FacetField } from '../dashboard/frame.ts';
import { dragStates } from '../dashboard/walks.ts';
import { FLIGHT_FACETS } from '../data/flights.ts';
import { seededRandom } from '../harness/random.ts';
import type { Sample } from './page/probe.ts';

const STEPS = 60;
const MAX_ACTIVE_FIELDS = 3;
const WHEEL_PIXELS = 400;

/** One input: what the page showed, and the state that it should then have been in. */
export interface Step extends Sample {
  state: DashboardState;
}

async function timed(page: Page, type: string, act: () => Promise<void>): Promise<Sample> {
  await page.evaluate((armed) => window.probe.arm(armed), type);
  // Asked for before the input, so that the asking does not run amid what is timed.
  const [sample] = await Promise.all([page.evaluate(() => window.probe.answered!), act()]);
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

function checkboxesOf(page: Page, field: FacetField) {
  return page.$$eval(`[data-field="${field}"] input`, (inputs: HTMLInputElement[]) =>
    inputs.map((input) => {
      const { x, y, width, height } = input.getBoundingClientRect();
      return { value: input.value, x: x + width / 2, y: y + height / 2 };
    }),
  );
}

async function clickAt(page: Page, { x, y }: { x: number; y: number }): Promise<Sample> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await painted(page);
  return timed(page, 'click', () => page.mouse.up());
}

/** A seeded walk that ticks or unticks one of the values on screen. No state comes twice. */
export async function click(page: Page): Promise<Step[]> {
  const random = seededRandom(1);
  const steps: Step[] = [];
  const keyOf = (equal: DashboardState['equal']) =>
    JSON.stringify(FLIGHT_FACETS.map((field) => equal[field]));
  const seen = new Set([keyOf({})]);
  await checkboxesOf(page, 'origin');
  await forgetTasks(page);
  while (steps.length < STEPS) {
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
    steps.push({ ...(await clickAt(page, box)), state: { equal, ranges: {} } });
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
  const slider = page.locator('[data-field="distance"]');
  const track = (await slider.locator('[data-lyra="range-slider-track"]').boundingBox())!;
  const [min, max] = await slider
    .locator('[data-bound="min"] input')
    .evaluate((input: HTMLInputElement) => [Number(input.min), Number(input.max)] as const);
  const moveTo = ({ ranges }: DashboardState) =>
    page.mouse.move(
      track.x + (track.width * (ranges.distance!.min - min)) / (max - min),
      track.y + track.height / 2,
    );

  await forgetTasks(page);
  await page.mouse.move(track.x, track.y + track.height / 2);
  await page.mouse.down();
  await timed(page, 'pointermove', () => moveTo(start!));
  const steps: Step[] = [];
  for (const state of states) {
    await painted(page);
    steps.push({ ...(await timed(page, 'pointermove', () => moveTo(state))), state });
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
    const sample = await timed(page, 'scroll', () => page.mouse.wheel(0, WHEEL_PIXELS));
    steps.push({ ...sample, state: { equal: {}, ranges: {} } });
  }
  return steps;
}
