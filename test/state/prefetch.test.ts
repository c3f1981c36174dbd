import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answerRequest } from '../../src/contract/answer-request.ts';
import { createBundle } from '../../src/engine/index.ts';
import { facetRequests } from '../../src/state/requests/facet.ts';
import { prefetch } from '../../src/state/index.ts';
import { lastPageRequest } from '../../src/state/requests/page.ts';
import { serve } from '../../src/state/prefetch/serve.ts';
import { queryRequest } from '../../src/state/requests/query.ts';
import { summaryUnder } from '../../src/state/requests/filters.ts';
import { toContext } from '../../src/state/requests/context.ts';

const items = Array.from({ length: 300 }, (_, id) => ({
  id,
  few: id % 7 ? `f${id % 5}` : null,
  many: (id * id) % 139,
  price: id % 41,
}));
const bundle = await createBundle(items, {
  datasetId: 'd',
  equal: ['few', 'many'],
  ranges: ['price'],
});
const fields = { facets: ['few', 'many'], ranges: ['price'] };
const contextOf = (state, scope) => toContext(state, scope, 20, bundle.describe(), 0);

test('whatever is served is what the engine answers', () => {
  const some = (...values) => fc.constantFrom(undefined, ...values);
  const states = fc.record({
    equal: some({ few: ['f1', null] }, { many: [4, 138] }),
    ranges: some({ price: { min: 30 } }),
    sort: some([{ field: 'price', order: 'desc' }]),
    page: some(2, 4, 99),
  });
  const settings = fc.record({
    limit: some(0, 3, 50, 60, -1, 2.5),
    offset: some(10, 45, 500),
    sortBy: some('count', 'value'),
    select: some(['id']),
    includeFacetCounts: some(true),
    includeNull: some(true),
    paginate: some(true),
  });
  const outcomes = { served: 0, refused: 0 };
  const property = fc.property(
    states,
    some({}),
    some({ ranges: { price: { max: 35 } } }),
    settings,
    (state, other, scope, own) => {
      const { answers } = prefetch(bundle, { state, scope, ...fields });
      const context = contextOf(other ?? state, scope);
      const { limit, offset, sortBy, select, includeFacetCounts, includeNull, paginate } = own;
      for (const request of [
        queryRequest(context, { limit, offset, select, includeFacetCounts }, { paginate }),
        ...fields.facets.flatMap((field) =>
          facetRequests(context, field, { limit, sortBy, includeNull }),
        ),
        { method: 'getRangeSummary', field: 'price', options: summaryUnder(context, 'price') },
      ]) {
        const served = serve(answers, request);
        outcomes[served ? 'served' : 'refused']++;
        if (!served) continue;
        const exact = answerRequest(
          bundle,
          lastPageRequest(request, answerRequest(bundle, request)) ?? request,
        );
        expect({ ...served, applied: null }).toEqual({ ...exact, applied: null });
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 150 });
  expect(Math.min(outcomes.served, outcomes.refused)).toBeGreaterThan(100);
});

test('other bins get the figures and no bars', () => {
  const options = { ...summaryUnder(contextOf({}), 'price'), bins: 5 };
  expect(
    serve(prefetch(bundle, fields).answers, { method: 'getRangeSummary', field: 'price', options }),
  ).toMatchObject({ domain: { min: 0, max: 40 }, count: 300, bins: [] });
});

test('the result is plain JSON, and holds nothing twice', () => {
  const data = prefetch(bundle, { ...fields, scope: { ranges: { price: { max: Infinity } } } });
  expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
  // The rows, the short facet, the long one in both orders, the range, and a profile of each field.
  expect(data.answers).toHaveLength(8);
});

test('says what is wrong with its arguments', () => {
  expect(() => prefetch(Promise.resolve(bundle))).toThrow('takes a LyraBundle');
  expect(() => prefetch(bundle, { facets: 'few' })).toThrow('"facets" of prefetch is no list');
});
