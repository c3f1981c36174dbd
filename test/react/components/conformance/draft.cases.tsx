import { FilterDraft } from 'lyra-react';

const inDraft = (ui) => <FilterDraft>{ui}</FilterDraft>;

export const cases = {
  FilterDraft: { tag: 'div' },
  'FilterDraft.Apply': { tag: 'button', wrap: inDraft },
  'FilterDraft.Cancel': { tag: 'button', wrap: inDraft },
  'FilterDraft.Reset': { tag: 'button', wrap: inDraft },
};
