import { expect, test } from 'vitest';
import { prepareSite, ROUNDS } from './site.ts';

const CYCLES = 200 * ROUNDS;
const WARM_UP = 20;
// In bytes. One bundle, or one page that is not let go, is more.
const MOST_GROWTH = 100_000;

// Compiled code is on the heap too, and goes on growing for hundreds of mounts.
const open = await prepareSite(['--js-flags=--no-opt --no-maglev --no-sparkplug']);

/** The bytes in use on the heap and in buffers, once the garbage is gone. */
async function heapOf(send) {
  // Finalizers run between collections, and let go of more.
  for (let pass = 0; pass < 4; pass++) await send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}

/** Playwright has no protocol session for a worker, so this one goes through the page's. */
async function sessionOfWorker(protocol) {
  const attached = new Promise((resolve) => protocol.once('Target.attachedToTarget', resolve));
  await protocol.send('Target.setAutoAttach', { autoAttach: true, waitForDebuggerOnStart: false });
  const { sessionId } = await attached;
  return (method) =>
    new Promise((resolve) => {
      protocol.once('Target.receivedMessageFromTarget', ({ message }) =>
        resolve(JSON.parse(message).result),
      );
      const message = JSON.stringify({ id: 1, method });
      void protocol.send('Target.sendMessageToTarget', { sessionId, message });
    });
}

const workerCount = (page) => expect.poll(() => page.workers().length, { timeout: 20_000 });

test(
  'mounts and bundle swaps leave one worker and a flat heap',
  { timeout: 120_000 * ROUNDS },
  async () => {
    const { page, errors } = await open();
    const protocol = await page.context().newCDPSession(page);
    const heap = () => heapOf((method) => protocol.send(method));
    await page.evaluate(async () => {
      const file = await (await fetch('/0.lyra')).arrayBuffer();
      const sources = (window.sources = []);
      let app;
      window.cycle = async (count) => {
        for (let turn = 0; turn < count; turn++) {
          const src = file.slice();
          sources.push(new WeakRef(src));
          if (turn % 2 === 0) {
            app?.unmount();
            app = mountApp({ src, urlSync: true });
          } else app.update({ src });
          // Some are replaced as their worker starts or loads, and the others once they have answered.
          if (turn % 5 < 3) await new Promise((next) => setTimeout(next, 8 * (turn % 5)));
          else await until(isSettled);
        }
      };
      window.unmount = () => void (app = app.unmount());
    });

    await page.evaluate((count) => cycle(count), WARM_UP);
    const before = await heap();
    await page.evaluate((count) => cycle(count), CYCLES - WARM_UP);
    await workerCount(page).toBe(1);
    const growth = (await heap()) - before;
    const held = () => page.evaluate(() => sources.filter((source) => source.deref()).length);
    // React keeps the props of the render before the last.
    expect(await held()).toBeLessThanOrEqual(2);
    expect(growth).toBeLessThan(MOST_GROWTH);
    expect(await page.locator('#total').textContent()).toMatch(/^3,000 results/);

    await page.evaluate(() => unmount());
    await workerCount(page).toBe(0);
    expect(errors).toEqual([]);
  },
);

test(
  'a client that outlives its providers keeps a flat heap, and so does its worker',
  { timeout: 120_000 * ROUNDS },
  async () => {
    const { page, errors } = await open();
    await page.evaluate(async () => {
      const client = createLyraClient({ src: '/0.lyra' });
      await client.describe();
      let turn = 0;
      window.cycle = async (count) => {
        for (const end = turn + count; turn < end; turn++) {
          // No state comes twice, so a cache without a bound would grow.
          const app = mountApp({ client, state: { ranges: { price: { min: turn / 1000 } } } });
          await until(isSettled);
          app.unmount();
        }
      };
    });
    const protocol = await page.context().newCDPSession(page);
    const inWorker = await sessionOfWorker(protocol);
    const heaps = async () => [
      await heapOf((method) => protocol.send(method)),
      await heapOf(inWorker),
    ];

    await page.evaluate((count) => cycle(count), WARM_UP);
    const before = await heaps();
    await page.evaluate((count) => cycle(count), CYCLES / 5);
    const [main, worker] = (await heaps()).map((bytes, index) => bytes - before[index]);
    expect(main).toBeLessThan(MOST_GROWTH);
    expect(worker).toBeLessThan(MOST_GROWTH);
    await workerCount(page).toBe(1);
    expect(errors).toEqual([]);
  },
);

test('a crashed worker shows an error, and retry recovers with the choices kept', async () => {
  const { page } = await open();
  await page.evaluate(async () => (window.session = await startSession({ seed: 1 })));
  const tick = (id, name) => page.locator(id).getByRole('checkbox', { name }).click();
  await tick('#colour', /^red/);
  await tick('#draft-colour', /^blue/);
  await page.evaluate(() => session.rest());

  // It dies with a question unanswered, and the user goes on choosing.
  await page.workers()[0].evaluate(() => {
    self.postMessage = () => setTimeout(() => reportError(new Error('out of luck')));
  });
  await tick('#tags', /^eco/);
  expect(await page.getByRole('alert').textContent()).toMatch(/crashed.*out of luck.*retry/);
  await workerCount(page).toBe(0);
  await tick('#kind', /^toy/);
  expect(await page.locator('#total [data-error][data-stale]').count()).toBe(1);

  await page.getByRole('button', { name: 'Retry' }).click();
  await page.evaluate(() => session.rest());
  expect(await page.locator('#chips span').allTextContents()).toEqual(
    expect.arrayContaining(['colour: red', 'tags: eco', 'kind: toy']),
  );
  expect(await page.locator('[role=alert], [data-error]').count()).toBe(0);
  await workerCount(page).toBe(1);
});
