import { FacetList, FacetToggle, FacetTree, RangeBuckets } from 'lyra-react';

const toggle = { field: 'colour', value: 'red' };
const tree = { fields: ['colour', 'size'], limit: 1 };
const buckets = { field: 'price', buckets: [{ min: 100 }] };
const chosen = { defaultState: { equal: { colour: ['red'] }, ranges: { price: { min: 5 } } } };

const inToggle = (ui) => <FacetToggle {...toggle}>{ui}</FacetToggle>;
const inTree = (ui) => <FacetTree {...tree}>{ui}</FacetTree>;
const inBuckets = (ui) => <RangeBuckets {...buckets}>{ui}</RangeBuckets>;

function groupCases(name, { Items, Item }, wrap) {
  const inItems = (ui) => wrap(<Items>{ui}</Items>);
  const inItem = (ui) => inItems(<Item>{ui}</Item>);
  return {
    [`${name}.Label`]: { tag: 'legend', wrap },
    [`${name}.Items`]: { tag: 'ul', wrap },
    [`${name}.Item`]: { tag: 'li', wrap: inItems },
    [`${name}.Option`]: { tag: 'label', wrap: inItem },
    [`${name}.Input`]: { tag: 'input', wrap: inItem },
    [`${name}.Value`]: { tag: 'span', wrap: inItem },
    [`${name}.Count`]: { tag: 'span', wrap: inItem },
    [`${name}.Clear`]: { tag: 'button', wrap, provider: chosen },
  };
}

export const cases = {
  AutoFacets: { tag: 'div', props: { fields: ['colour'] } },
  'FacetList.Search': { tag: 'input', wrap: (ui) => <FacetList field="colour">{ui}</FacetList> },
  FacetToggle: { tag: 'label', props: toggle },
  'FacetToggle.Input': { tag: 'input', wrap: inToggle },
  'FacetToggle.Label': { tag: 'span', wrap: inToggle },
  'FacetToggle.Count': { tag: 'span', wrap: inToggle },
  FacetTree: { tag: 'fieldset', props: tree },
  ...groupCases('FacetTree', FacetTree, inTree),
  'FacetTree.ShowMore': { tag: 'button', wrap: inTree },
  'FacetTree.Empty': { tag: 'div', wrap: inTree, provider: { scope: { equal: { colour: [] } } } },
  'FacetTree.Breadcrumb': { tag: 'div', wrap: inTree, provider: chosen },
  'FacetTree.Crumb': {
    tag: 'button',
    wrap: (ui) =>
      inTree(<FacetTree.Breadcrumb>{({ path }) => path.length === 0 && ui}</FacetTree.Breadcrumb>),
    provider: chosen,
  },
  RangeBuckets: { tag: 'fieldset', props: buckets },
  ...groupCases('RangeBuckets', RangeBuckets, inBuckets),
};
