import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import * as lyra from '../../src/index.ts';
import { stateFromSearchParams } from '../../src/state/index.ts';
import { createTestClient, settle } from './support/shop.tsx';

const marked = (word) => `"'><x-markup>${word}&amp;`;
const [facet, level, range, text, alias] = ['facet', 'level', 'range', 'text', 'alias'].map(marked);

const client = await createTestClient(
  [1, 2].map((n) => ({
    [facet]: marked(`value${n}`),
    [level]: n,
    [alias]: marked(`name${n}`),
    [range]: n,
    [text]: marked('harbour'),
  })),
  {
    datasetId: marked('id'),
    equal: [facet, level],
    aliases: { [alias]: level },
    ranges: [range],
    search: [text],
  },
);

const link = new URLSearchParams({
  q: marked('harbour'),
  [`is.${facet}`]: marked('value1'),
  [`not.${facet}`]: marked('link'),
  [`range.${range}`]: '1..',
  sort: range,
});

/** For each component: its props, and the words that it must show with their markup. */
const CASES = {
  ActiveFilters: [{}, 'harbour', 'facet', 'value1', 'link', 'label', 'format'],
  AutoFacets: [{}, 'facet', 'value2', 'link', 'name1', 'label'],
  ClearFilters: [{ children: marked('own') }, 'own'],
  FacetList: [{ field: facet, searchable: true, excludable: true }, 'facet', 'value2', 'link'],
  FacetToggle: [{ field: facet, value: marked('value2') }, 'facet', 'value2'],
  FacetTree: [{ fields: [facet, level] }, 'facet', 'value1', 'name1'],
  FilterDraft: [{}, 'message'],
  Highlight: [{ text: marked('harbour'), words: ['markup', 'harbour'] }, 'harbour'],
  Pagination: [{}, 'message'],
  RangeBuckets: [
    { field: range, buckets: [{ max: 1 }, { label: marked('own') }] },
    'format',
    'own',
  ],
  RangeSlider: [{ field: range }, 'label', 'format'],
  ResultCount: [{}, 'message'],
  ResultList: [{}, 'value1', 'name1', 'harbour'],
  SearchBox: [{ label: marked('own') }, 'own'],
  SortSelect: [{}, 'label'],
};

test('every component has a case', () => {
  const components = Object.keys(lyra).filter((name) => /^(?!Lyra)[A-Z][a-z]/.test(name));
  expect(Object.keys(CASES)).toEqual(components.sort());
});

test.each(Object.entries(CASES))('%s shows markup as text', async (name, [props, ...words]) => {
  const Component = Reflect.get(lyra, name);
  const message = marked('message');
  const { container } = render(
    <lyra.LyraProvider
      client={client}
      defaultState={stateFromSearchParams(link)}
      fields={{ [range]: { label: marked('label'), format: () => marked('format') } }}
      messages={{ reset: message, next: message, resultCount: () => message }}
    >
      <Component {...props} />
    </lyra.LyraProvider>,
  );
  await settle();
  for (const word of words) expect(container.textContent).toContain(marked(word));
  expect(container.querySelector('x-markup')).toBeNull();
});
