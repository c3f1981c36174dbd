import { expect, test } from 'vitest';
import { prepareSite, ROUNDS, SEED } from './site.ts';
import { createUser } from './user.ts';

// LYRA_ROUNDS=10 makes 5,000 in all.
const ACTIONS = 250 * ROUNDS;

const open = await prepareSite();

test.each([
  ['the provider, and the URL', { urlSync: true, seed: SEED }],
  ['the app', { state: {}, seed: SEED + 1000 }],
])(
  'under random input and late answers the screen is right, with the state in %s',
  { timeout: 120_000 * ROUNDS },
  async (_, options) => {
    const { page, errors } = await open();
    await page.evaluate(async (options) => (window.session = await startSession(options)), options);
    const act = await createUser(page, options.seed);
    for (let done = 1; done <= ACTIONS; done++) {
      await act();
      if (done % 25 === 0) await page.evaluate(() => session.rest());
    }
    await page.evaluate(() => session.rest());
    expect(errors).toEqual([]);

    // A run that missed the controls, or saw only empty or settled screens, would prove nothing.
    const { used, judged, judgedWhileWaiting, withMatches } = await page.evaluate(() =>
      session.report(),
    );
    expect(judged).toBeGreaterThan(3 * ACTIONS);
    expect(judgedWhileWaiting).toBeGreaterThan(ACTIONS / 50);
    expect(withMatches).toBeGreaterThan(ACTIONS / 2);
    expect(used).toEqual(
      expect.arrayContaining([
        'click facet-list-input',
        'click active-filters-remove',
        'pointermove range-slider-track',
        'keydown range-slider-thumb',
        'input search-box-input',
      ]),
    );
  },
);
