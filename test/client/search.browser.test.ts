import { expect, onTestFinished, test } from 'vitest';
import { createLyraClient } from '../../src/client/index.ts';
import { createBundle, WILDCARD } from '../../src/engine/index.ts';
import { american } from './fixtures/analyzer.ts';

const items = [
  { id: 'a', name: 'Colour chart', kind: 'paper' },
  { id: 'b', name: 'Color', kind: 'ink' },
];
const configWith = (analyzer) => ({
  datasetId: 'shop',
  equal: ['kind'],
  search: { fields: ['name'], analyzer },
});
const createWorker = () =>
  new Worker(new URL('./fixtures/own-worker.ts', import.meta.url), { type: 'module' });
const idsOf = ({ hits }) => hits.map(({ id }) => id);

function open(options) {
  const client = createLyraClient(options);
  onTestFinished(() => client.dispose());
  return client;
}

test('search answers as the bundle does, alone and in a batch', async () => {
  const bundle = await createBundle(items, configWith('standard'));
  const client = open({ src: bundle.serialize('binary') });
  const { hits } = await client.search('col', { prefix: true });
  expect(hits).toHaveLength(2);
  expect(hits).toEqual(bundle.search('col', { prefix: true }).hits);
  const [inks] = await client.batch([
    { method: 'search', query: WILDCARD, options: { where: { equal: { kind: 'ink' } } } },
  ]);
  expect(idsOf(inks)).toEqual(['b']);
});

test.each([true, false])('functions are refused, with worker: %s', async (worker) => {
  const client = open({ items, config: configWith('standard'), worker });
  const refusal = { code: 'INVALID_ARGUMENT', message: expect.stringContaining('"where"') };
  await expect(client.search('color', { filter: () => true })).rejects.toMatchObject(refusal);
  await expect(client.query({ search: { text: 'color', fuzzy: () => 1 } })).rejects.toMatchObject(
    refusal,
  );
  expect(idsOf(await client.search('color'))).toEqual(['b']);
});

test("a custom analyzer works in an app's own worker, and is asked for without it", async () => {
  const src = (await createBundle(items, configWith(american))).serialize('binary');
  for (const source of [{ src }, { items, config: configWith('american') }]) {
    expect(idsOf(await open({ ...source, createWorker }).search('colour'))).toEqual(['b', 'a']);
    await expect(open(source).search('colour')).rejects.toThrow(/american.*analyzers/s);
  }
});

test('on the calling thread the option analyzers gives it, which the built-in worker refuses', async () => {
  const src = (await createBundle(items, configWith(american))).serialize('binary');
  for (const source of [{ src }, { items, config: configWith('american') }]) {
    const options = { ...source, analyzers: [american] };
    for (const where of [{ worker: false }, { createWorker }]) {
      expect(idsOf(await open({ ...options, ...where }).search('colour'))).toEqual(['b', 'a']);
    }
    await expect(open(options).search('colour')).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/serveLyra.*createWorker.*worker: false/),
    });
  }
});
