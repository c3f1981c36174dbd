import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildFlights } from '../../demo/flights/build.ts';
import { projectRoot } from '../../scripts/entries.ts';
import { expectCount, setUpDemo } from './set-up-demo.ts';

const SAMPLE = join(projectRoot, 'node_modules/vega-datasets/data/flights-20k.json');
const flights = JSON.parse(readFileSync(SAMPLE, 'utf8')).map((flight) => ({
  ...flight,
  date: Date.parse(`${flight.date} UTC`),
}));
const { openDemo } = setUpDemo('flights.html', () => buildFlights(flights));

const expectTotal = (page, matches) => expectCount(page, flights.filter(matches).length, 'flights');

test('the controls are linked, and a reload brings back the filters and the sort', async () => {
  const { page, errors } = await openDemo();
  await expectTotal(page, () => true);
  const answerTime = page.getByText(/^answered in \d+ ms$/);
  expect(await answerTime.count()).toBe(0);

  const bars = page.locator('[data-field=distance] [data-lyra=range-slider-bar]');
  const heights = () => bars.evaluateAll((all) => all.map((bar) => bar.clientHeight));
  const before = await heights();
  await page
    .getByRole('group', { name: 'From' })
    .getByRole('checkbox', { name: /^Chicago \(ORD\)/ })
    .click();
  await expectTotal(page, ({ origin }) => origin === 'ORD');
  await answerTime.waitFor();
  expect(await heights()).not.toEqual(before);

  await page.getByRole('checkbox', { name: /^Sunday/ }).click();
  const maximum = page.getByRole('slider', { name: 'Maximum Distance' });
  await maximum.press('PageDown');
  await maximum.press('PageDown');
  const most = Number(await maximum.inputValue());
  const matches = ({ origin, date, distance }) =>
    origin === 'ORD' && new Date(date).getUTCDay() === 0 && distance <= most;
  await page.getByRole('combobox').selectOption({ label: 'Most delayed' });
  await page.waitForURL(/sort=/);

  await page.reload();
  await expectTotal(page, matches);
  const worst = Math.max(...flights.filter(matches).map(({ delay }) => delay));
  const rows = page.getByRole('list', { name: 'Results' }).getByRole('listitem');
  expect(await rows.first().textContent()).toContain(`${worst} min late`);
  expect(errors).toEqual([]);
});

test('the themed page passes axe in light and dark, and fits a phone in both directions', async () => {
  const { page } = await openDemo();
  await page.getByRole('checkbox', { name: /^Monday/ }).click();
  await expectTotal(page, ({ date }) => new Date(date).getUTCDay() === 1);
  const addon = createRequire(import.meta.url).resolve('@storybook/addon-a11y/package.json');
  await page.addScriptTag({ path: createRequire(addon).resolve('axe-core') });

  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const faults = await page.evaluate(`axe.run().then(({ violations }) =>
      violations.map(({ id, nodes }) => id + ': ' + nodes[0].html + nodes[0].failureSummary))`);
    expect(faults).toEqual([]);
  }

  await page.setViewportSize({ width: 360, height: 720 });
  for (const direction of ['ltr', 'rtl']) {
    await page.evaluate((dir) => (document.dir = dir), direction);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
