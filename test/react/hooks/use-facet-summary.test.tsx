import { expect, test } from 'vitest';
import { useFacetSummary } from '../../../src/react/hooks/use-facet-summary.ts';
import { useLyraQuery } from '../../../src/react/hooks/use-lyra-query.ts';
import { useLyraState } from '../../../src/react/hooks/use-lyra-state.ts';
import { createTestClient, listed, renderInShop, settle } from '../support/shop.tsx';

const renderFacet = (field, options, props) =>
  renderInShop(
    (other) => ({
      ...useFacetSummary(other ?? field, options),
      total: useLyraQuery().total,
      state: useLyraState().state,
    }),
    props,
  );

test('a ticked list still shows what else can be ticked', async () => {
  const facet = await renderFacet('colour');
  await settle(() => facet.current.toggle('red'));
  expect(listed(facet.current)).toEqual(['blue 2', 'green 1', '[x]red 3']);
  expect(facet.current.total).toBe(3);
  await settle(() => facet.current.toggle('blue'));
  expect(facet.current.total).toBe(5);
  await settle(() => facet.current.clear());
  expect(facet.current.state).toEqual({});
});

test('a ticked value past the limit is listed with its count, and can be unticked', async () => {
  const defaultState = { equal: { colour: 'green' } };
  const facet = await renderFacet('colour', { limit: 2, sortBy: 'count' }, { defaultState });
  expect(listed(facet.current)).toEqual(['red 3', 'blue 2', '[x]green 1']);
  expect(facet.current.valueCount).toBe(3);
  await settle(() => facet.current.toggle('green'));
  expect(listed(facet.current)).toEqual(['red 3', 'blue 2']);
});

test('a value ticked past the limit never shows a count that is not its own', async () => {
  const facet = await renderFacet('colour', { limit: 1, sortBy: 'count' });
  await settle(() => facet.current.toggle('blue'));
  expect(new Set(facet.seen.flatMap(listed))).toEqual(new Set(['red 3', '[x]blue 2']));
});

test.each([undefined, 1])('a ticked value is listed at count 0 (limit %s)', async (limit) => {
  const defaultState = { equal: { colour: ['green', 'pink'], size: 2 } };
  const facet = await renderFacet('colour', { limit }, { defaultState });
  expect(listed(facet.current)).toEqual(['red 2', '[x]green 0', '[x]pink 0']);
});

test('a boolean value is a boolean, and is selected', async () => {
  const facet = await renderFacet('ok');
  await settle(() => facet.current.toggle(facet.current.values[1].value));
  expect(facet.current.values[1]).toMatchObject({ value: true, label: 'Yes', selected: true });
  expect(facet.current.state).toEqual({ equal: { ok: [true] } });
});

test('a value given as text ticks the number that it stands for', async () => {
  const facet = await renderFacet('size', {}, { defaultState: { equal: { size: '2' } } });
  expect(listed(facet.current)).toEqual(['1 2', '[x]2 2', '3 1']);
  await settle(() => facet.current.toggle(2));
  expect(facet.current.state).toEqual({});
});

test('null is listed and counted once it is chosen', async () => {
  const facet = await renderFacet('size');
  await settle(() => facet.current.select([null, 3]));
  expect(listed(facet.current)).toEqual(['1 2', '2 2', '[x]3 1', '[x]No value 1']);
  expect(facet.current.total).toBe(2);
});

test("mode 'all' needs every ticked value, and counts under them", async () => {
  const facet = await renderFacet('tags', { mode: 'all' });
  await settle(() => facet.current.toggle('a'));
  expect(listed(facet.current)).toEqual(['[x]a 3', 'b 2']);
  await settle(() => facet.current.toggle('b'));
  expect(facet.current).toMatchObject({ total: 2, state: { containsAll: { tags: ['a', 'b'] } } });
});

test("mode 'one' keeps the last tick", async () => {
  const facet = await renderFacet('colour', { mode: 'one' });
  await settle(() => facet.current.toggle('red'));
  await settle(() => facet.current.toggle('blue'));
  expect(facet.current.state).toEqual({ equal: { colour: ['blue'] } });
});

test('a value is ticked or excluded, never both', async () => {
  const facet = await renderFacet('colour', {}, { defaultState: { equal: { colour: 'red' } } });
  await settle(() => facet.current.exclude('red'));
  expect(listed(facet.current)).toEqual(['blue 2', 'green 1', '[-]red 3']);
  expect(facet.current.state).toEqual({ notEqual: { colour: ['red'] } });
  await settle(() => facet.current.toggle('red'));
  expect(facet.current.state).toEqual({ equal: { colour: ['red'] } });
});

test('a filter in the options narrows the counts, also on the field itself', async () => {
  const facet = await renderFacet('colour', { notEqual: { colour: 'red' }, equal: { ok: false } });
  expect(listed(facet.current)).toEqual(['blue 1', 'green 1']);
  expect(facet.current.total).toBe(6);
});

test("another field starts loading, and never shows the old field's values", async () => {
  const facet = await renderFacet('colour');
  facet.client.holding = true;
  await facet.rerender({ args: 'ok' });
  expect(facet.current).toMatchObject({ values: [], isLoading: true });
  await facet.client.answerNext();
  expect(listed(facet.current)).toEqual(['No 3', 'Yes 3']);
});

test('an unknown field gives no values and a warning', async () => {
  const facet = await renderFacet('color');
  expect(facet.current.values).toEqual([]);
  expect(facet.current.warnings.join()).toContain('color');
});

test.each(['__proto__', 'constructor'])('%s is an ordinary field and value', async (name) => {
  const items = [{ [name]: name }, { [name]: 'x' }];
  const client = await createTestClient(items, { datasetId: 'odd', equal: [name] });
  const facet = await renderFacet(name, { limit: 1 }, { client, fields: {} });
  await settle(() => facet.current.toggle(name));
  expect(listed(facet.current)).toEqual([`[x]${name} 1`]);
  expect(facet.current.total).toBe(1);
});

test('includeNull lists the records with no value last, while there are some', async () => {
  const facet = await renderFacet('size', { includeNull: true });
  expect(listed(facet.current)).toEqual(['1 2', '2 2', '3 1', 'No value 1']);
  const red = await renderFacet('size', { includeNull: true, equal: { colour: 'red' } });
  expect(listed(red.current)).toEqual(['1 1', '2 2']);
});

test('measure gives each value its figures, also one ticked past the limit', async () => {
  const defaultState = { equal: { colour: 'red' } };
  const facet = await renderFacet('colour', { measure: 'price', limit: 1 }, { defaultState });
  expect(facet.current.values).toMatchObject([
    { value: 'blue', sum: 200, mean: 100, min: 20, max: 180 },
    { value: 'red', sum: 30, mean: 10, min: 5, max: 15 },
  ]);
});
