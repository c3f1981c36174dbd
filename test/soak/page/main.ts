import { createLyraClient } from '../../../src/client/index.ts';
import { mountApp } from './app.tsx';
import { Model } from './model.ts';
import { totalOf } from './reference.ts';
import { all, findFaults, isSettled } from './screen.ts';
// oxlint-disable-next-line import/default -- The bundler makes this export.
import SlowWorker from './slow-worker.ts?worker';
import { witness } from './witness.ts';

async function until(isDone) {
  const deadline = Date.now() + 20_000;
  while (!isDone() && Date.now() < deadline) await new Promise((next) => setTimeout(next, 2));
}

/** The dashboard on a slow worker, with a model of its user beside it. */
async function startSession({ seed, ...props }) {
  const model = new Model();
  const used = witness(model);
  const app = mountApp({ ...props, createWorker: () => new SlowWorker({ name: String(seed++) }) });
  const tally = { judged: 0, judgedWhileWaiting: 0, withMatches: 0 };
  let draftKey = 0;

  function set(change) {
    model.set(change);
    app.update(change);
  }

  const changes = {
    swapBundle: () => set({ edition: 1 - model.now.edition }),
    changeScope: () => set({ scope: (model.now.scope + 1) % 3 }),
    remountDraft() {
      model.staged = {};
      app.update({ draftKey: ++draftKey });
    },
    setState() {
      if (!props.state) return;
      model.set({ choices: { colour: { ticked: ['blue'] } }, search: '', sort: '', page: 2 });
      app.update({ state: { equal: { colour: ['blue'] }, page: 2 } });
    },
  };

  function check(options) {
    const { faults, judged } = findFaults(model, options);
    const { now, staged } = model;
    if (faults.length > 0) throw new Error(JSON.stringify({ faults, now, staged }));
    tally.judged += judged;
    if (!isSettled()) tally.judgedWhileWaiting++;
    if (totalOf(model.now) > 0) tally.withMatches++;
  }

  async function rest() {
    // Rows are measured and laid out over a few frames. A wrong figure gets no such grace.
    await until(isSettled);
    check();
    await until(() => findFaults(model, { atRest: true }).faults.length === 0);
    check({ atRest: true });
  }

  /** Checks the screen, then finds one of the elements, and tells where it is. */
  function aim({ selector, share, focus }) {
    check();
    const elements = all(selector);
    const element = elements[Math.floor(share * elements.length)];
    if (!element) return null;
    if (focus) element.focus();
    const { left, top, width, height } = element.getBoundingClientRect();
    return { left, x: left + Math.min(width / 2, 30), y: top + height / 2, text: model.now.search };
  }

  await until(() => document.querySelector('#kind input'));
  await rest();
  return {
    aim,
    rest,
    change: (name) => changes[name](),
    report: () => ({ ...tally, used: [...used] }),
  };
}

// What a test's script finds on the page.
Object.assign(globalThis, { createLyraClient, isSettled, mountApp, startSession, until });
