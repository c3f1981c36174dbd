import fc from 'fast-check';
import { createBundle, LyraBundle } from 'lyra-react/engine';
import { expect, test } from 'vitest';
import { call, config, records } from '../support/arbitraries.ts';
import { savedBundle } from '../support/bundles.ts';
import { edited } from '../support/container.ts';

const fixed = { ...config, builtAt: '2026-01-01T00:00:00.000Z' };
const REOPEN = [
  (bundle) => bundle,
  (bundle) => LyraBundle.load(bundle.serialize('binary'), config),
  (bundle) => LyraBundle.load(bundle.serialize('binary', { layout: 'columnar' }), config),
  (bundle) => LyraBundle.load(JSON.parse(JSON.stringify(bundle)), config),
];

test('an updated bundle is the bundle that a fresh build of the same records gives', async () => {
  const ids = fc.uniqueArray(fc.nat(120));
  await fc.assert(
    fc.asyncProperty(
      records,
      records,
      ids,
      ids,
      fc.constantFrom(...REOPEN),
      fc.array(call),
      async (items, others, remove, upsertIds, reopen, calls) => {
        const upsert = upsertIds.map((id, i) => ({ ...others[i % others.length], id }));
        const append = others.slice(0, 5).map(({ id: _id, ...rest }) => ({ ...rest, added: true }));
        const kept = items.filter(({ id }) => !remove.includes(id));
        const expected = [
          ...kept.map((item) => upsert.find(({ id }) => id === item.id) ?? item),
          ...upsert.filter(({ id }) => !kept.some((item) => item.id === id)),
          ...append,
        ];
        const original = reopen(await createBundle(items, fixed));
        const updated = await original.update({ remove, upsert, append });
        const fresh = await createBundle(expected, fixed);
        expect(Buffer.compare(updated.serialize('binary'), fresh.serialize('binary'))).toBe(0);
        for (const [method, ...args] of calls)
          expect(updated[method](...args)).toEqual(fresh[method](...args));
        expect(original.query().items).toEqual(items);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('an empty bundle learns its types from what is appended', async () => {
  const empty = await savedBundle([], { equal: ['n'] });
  expect((await empty.update({ append: [{ n: 5 }] })).getFacetSummary('n').values).toEqual([
    { value: 5, count: 1 },
  ]);
});

test('a file with no config keeps its fields', async () => {
  const built = await savedBundle([{ id: 1, n: 1 }], { equal: ['n'], ranges: ['n'] });
  const stripped = edited(built.serialize('binary', { layout: 'columnar' }), (header) => {
    for (const key of Object.keys(header))
      if (key !== 'manifest' && key !== 'blocks') delete header[key];
  });
  const updated = await LyraBundle.load(stripped).update({
    upsert: [{ id: '1', n: 2, extra: 'x' }],
  });
  expect(updated.query().items).toEqual([{ id: '1', n: 2, extra: 'x' }]);
  expect(updated.describe().fields).toEqual(built.describe().fields);
});

test('an upsert leaves one record with its id', async () => {
  const twins = await savedBundle([{ id: 1 }, { id: 2 }, { id: 1 }], {});
  expect((await twins.update({ upsert: [{ id: 1, n: 1 }] })).query().items).toEqual([
    { id: 1, n: 1 },
    { id: 2 },
  ]);
});

test.each([
  [[{ n: 1 }], { remove: [1] }, /no id field/],
  [[{ id: 1 }], { upsert: [{ n: 1 }] }, /upsert\[0\] has no/],
  [[{ id: 1 }], { remove: [{ id: 1 }] }, /List ids/],
  [[{ id: 1 }], { append: { id: 2 } }, /must be an array/],
  [[{ id: 1 }], { apend: [] }, /Did you mean "append"/],
])('a change that cannot be made rejects (%#)', async (items, changes, message) => {
  await expect((await savedBundle(items, {})).update(changes)).rejects.toThrow(message);
});
