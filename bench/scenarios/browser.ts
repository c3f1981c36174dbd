import { chromium, type Page } from 'playwright';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { click, drag, scroll, tap, type Step } from '../browser/gestures.ts';
import { report, type Visit } from '../browser/report.ts';
import { serveDashboard } from '../browser/site.ts';
import { assertTotals } from '../browser/totals.ts';
import { buildFlights } from '../dashboard/lyra.ts';
import { loadFlights } from '../data/flights.ts';

/** A new browser's own start-up would otherwise compete with the page for the cores. */
const START_UP_TIME = 3000;

const flights = await loadFlights();
const site = await serveDashboard(await buildFlights(flights));
const browser = await chromium.launch(await chromiumLaunchOptions());

/** Each gesture gets a fresh load, so that none runs on code that another has warmed. */
async function visit(page: Page, gesture: (page: Page) => Promise<Step[]>): Promise<Visit> {
  const takeLongestTask = () => page.evaluate(() => window.probe.takeLongestTask());
  await page.goto(site.url);
  const loaded = await page.evaluate(() => window.probe.loaded);
  await page.waitForTimeout(200);
  const longestLoadTask = await takeLongestTask();
  const steps = await gesture(page);
  const longestTask = await takeLongestTask();
  assertTotals(flights, [{ ...loaded, state: { equal: {}, ranges: {} } }, ...steps]);
  return { loadTime: loaded.time, longestLoadTask, steps, longestTask };
}

try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  globalThis.gc?.();
  await page.waitForTimeout(START_UP_TIME);
  report(browser.version(), {
    clicks: await visit(page, click),
    taps: await visit(page, tap),
    drag: await visit(page, drag),
    scrolling: await visit(page, scroll),
  });
} finally {
  await browser.close();
  await site.close();
}
