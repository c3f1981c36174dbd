import { FacetList, Highlight, RangeSlider, ResultList, SearchBox } from 'lyra-react';
import { withRows } from '../numbered-client.ts';

export const inFacet = (ui) => (
  <FacetList field="colour" limit={1}>
    {ui}
  </FacetList>
);
const inItems = (ui) => inFacet(<FacetList.Items>{ui}</FacetList.Items>);
const inItem = (ui) => inItems(<FacetList.Item>{ui}</FacetList.Item>);
const inSlider = (ui) => <RangeSlider field="price">{ui}</RangeSlider>;
const inRows = (ui) => (
  <ResultList query={{ equal: { id: 1 } }}>
    <ResultList.Items>{ui}</ResultList.Items>
  </ResultList>
);
const inBox = (ui) => <SearchBox>{ui}</SearchBox>;
export const chosen = {
  defaultState: { equal: { colour: ['red'] }, ranges: { price: { min: 5 } } },
};
const noMatches = { scope: { equal: { colour: [] } } };

function withMissingRow() {
  const props = withRows(1);
  props.client.batch = async (requests) => requests.map(() => ({ total: 1, items: [] }));
  return props;
}

function withFailingBatches() {
  const props = withRows(1);
  props.client.batch = () => Promise.reject(new Error('down'));
  return props;
}

export const cases = {
  SearchBox: { tag: 'div' },
  'SearchBox.Label': { tag: 'label', wrap: inBox },
  'SearchBox.Input': { tag: 'input', wrap: inBox },
  'SearchBox.Clear': { tag: 'button', wrap: inBox, provider: { defaultState: { search: 'a' } } },
  'SearchBox.Warning': { tag: 'div', wrap: inBox },
  Highlight: {
    tag: 'span',
    wrap: (ui) => inRows(<ResultList.Item>{ui}</ResultList.Item>),
    props: { field: 'colour' },
    inside: '<ResultList>',
  },
  'Highlight.Mark': {
    tag: 'mark',
    wrap: (ui) => (
      <Highlight text="a b" words={['b']}>
        {ui}
      </Highlight>
    ),
  },
  FacetList: { tag: 'fieldset', props: { field: 'colour' } },
  'FacetList.Label': { tag: 'legend', wrap: inFacet },
  'FacetList.Items': { tag: 'ul', wrap: inFacet },
  'FacetList.Item': { tag: 'li', wrap: inItems },
  'FacetList.Option': { tag: 'label', wrap: inItem },
  'FacetList.Input': { tag: 'input', wrap: inItem },
  'FacetList.Value': { tag: 'span', wrap: inItem },
  'FacetList.Count': { tag: 'span', wrap: inItem },
  'FacetList.Exclude': { tag: 'button', wrap: inItem },
  'FacetList.ShowMore': { tag: 'button', wrap: inFacet },
  'FacetList.Clear': { tag: 'button', wrap: inFacet, provider: chosen },
  'FacetList.Empty': { tag: 'div', wrap: inFacet, provider: noMatches },
  RangeSlider: { tag: 'fieldset', props: { field: 'price' } },
  'RangeSlider.Label': { tag: 'legend', wrap: inSlider },
  'RangeSlider.Histogram': { tag: 'div', wrap: inSlider },
  'RangeSlider.Bar': {
    tag: 'div',
    wrap: (ui) => (
      <RangeSlider field="price" bins={1}>
        <RangeSlider.Histogram>{ui}</RangeSlider.Histogram>
      </RangeSlider>
    ),
  },
  'RangeSlider.Track': { tag: 'div', wrap: inSlider },
  'RangeSlider.Range': { tag: 'div', wrap: inSlider },
  'RangeSlider.Thumb': { tag: 'span', wrap: inSlider, props: { bound: 'min' } },
  'RangeSlider.Input': { tag: 'input', wrap: inSlider, props: { bound: 'max' } },
  'RangeSlider.Value': { tag: 'div', wrap: inSlider },
  'RangeSlider.Clear': { tag: 'button', wrap: inSlider, provider: chosen },
  ResultList: { tag: 'div' },
  'ResultList.Items': { tag: 'div', wrap: (ui) => <ResultList>{ui}</ResultList> },
  'ResultList.Item': { tag: 'div', wrap: inRows },
  'ResultList.Placeholder': { tag: 'div', wrap: inRows, provider: withMissingRow() },
  'ResultList.Empty': {
    tag: 'div',
    wrap: (ui) => <ResultList>{ui}</ResultList>,
    provider: noMatches,
  },
  'ResultList.Error': {
    tag: 'div',
    wrap: (ui) => <ResultList>{ui}</ResultList>,
    provider: withFailingBatches(),
  },
};
