import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import {
  FacetList,
  LyraProvider,
  RangeSlider,
  ResultList,
  useLyraState,
} from '../../../src/index.ts';
import { createTestClient, settle } from '../support/shop.tsx';

/** Renders a control, then starts a change of state that leaves every answer as it is. */
async function startIdleChange(control) {
  const client = await createTestClient();
  let setState;
  function Setter() {
    setState = useLyraState().setState;
    return null;
  }
  const { container } = render(
    <LyraProvider client={client}>
      {control}
      <Setter />
    </LyraProvider>,
  );
  await settle();
  // The virtualizer is a chunk of its own, whose arrival renders.
  await import('../../../src/react/virtual/row-virtualizer.ts');
  await settle();
  client.holding = true;
  const change = () => settle(() => setState({ ranges: { day: { min: 0 } } }));
  return { root: container.firstElementChild, client, change };
}

test.each([
  [
    'FacetList',
    (count) => (
      <FacetList field="colour">
        <FacetList.Items>{count}</FacetList.Items>
      </FacetList>
    ),
  ],
  ['a function in FacetList', (count) => <FacetList field="colour">{count}</FacetList>],
  [
    'RangeSlider',
    (count) => (
      <RangeSlider field="price">
        <RangeSlider.Histogram>{count}</RangeSlider.Histogram>
      </RangeSlider>
    ),
  ],
  ['ResultList', (count) => <ResultList>{count}</ResultList>],
])('%s shows data-stale, and renders no item whose answer is unchanged', async (_name, control) => {
  let renders = 0;
  const { root, client, change } = await startIdleChange(control(() => String(++renders)));
  expect(renders).toBeGreaterThan(0);
  renders = 0;
  await change();
  expect(root).toHaveAttribute('data-stale');
  await client.answerNext();
  expect(root).not.toHaveAttribute('data-stale');
  expect(renders).toBe(0);
});

const staleText = ({ isStale }) => (isStale ? 'stale' : 'fresh');

test.each([
  [
    'FacetList',
    <FacetList key="" field="colour">
      <FacetList.Label>{staleText}</FacetList.Label>
    </FacetList>,
  ],
  [
    'RangeSlider',
    <RangeSlider key="" field="price">
      {staleText}
    </RangeSlider>,
  ],
  [
    'ResultList',
    <ResultList key="" render={(props, state) => <div {...props}>{staleText(state)}</div>} />,
  ],
])('a function that reads isStale in %s follows it', async (_name, control) => {
  const { root, client, change } = await startIdleChange(control);
  await change();
  expect(root).toHaveTextContent('stale');
  await client.answerNext();
  expect(root).toHaveTextContent('fresh');
});
