import { beforeAll, expect, test } from 'vitest';
import { setUpPages } from '../setup/playwright.ts';
import { buildEntry } from './build-entry.ts';

const openPage = setUpPages();
let theme;

// As an app ships it: a minifier rewrites colours, and a bundler may drop an import with no names.
beforeAll(async () => {
  const output = await buildEntry(`import 'lyra-react/theme.css';`);
  theme = output.find((file) => file.type === 'asset')!.source;
});

const BUTTON = '<button data-lyra="facet-list-show-more">Show more</button>';
const FOLLOWS_SYSTEM = '<meta name="color-scheme" content="light dark">';

async function colourOf(page, head, body = BUTTON) {
  // A new document: setContent alone keeps the colour scheme of an earlier <meta>.
  await page.goto('about:blank');
  await page.setContent(`${head}<style>${theme}</style>${body}`);
  return page.locator('button').evaluate((button) => getComputedStyle(button).color);
}

test("the theme follows the page's colour scheme, unless an element forces one", async () => {
  const { page } = await openPage();
  const forced = (scheme) => `<div data-lyra-theme="${scheme}">${BUTTON}</div>`;
  const light = await colourOf(page, FOLLOWS_SYSTEM);
  const dark = await colourOf(page, '', forced('dark'));
  expect(dark).not.toBe(light);

  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await colourOf(page, '')).toBe(light);
  expect(await colourOf(page, FOLLOWS_SYSTEM)).toBe(dark);
  expect(await colourOf(page, '', forced('system'))).toBe(dark);
  expect(await colourOf(page, FOLLOWS_SYSTEM, forced('light'))).toBe(light);
});

test("an app's variables and weakest rules win, though they come first", async () => {
  const { page } = await openPage();
  const red = 'rgb(255, 0, 0)';
  expect(await colourOf(page, '<style>:root { --lyra-accent: red }</style>')).toBe(red);
  expect(await colourOf(page, '<style>* { color: red }</style>')).toBe(red);
});
