import { ActiveFilters, Pagination, SortSelect } from 'lyra-react';

const provider = { defaultState: { equal: { colour: ['red'] } } };
const inChips = (ui) => <ActiveFilters>{ui}</ActiveFilters>;
const inChip = (ui) => inChips(<ActiveFilters.Items>{ui}</ActiveFilters.Items>);
const inSort = (ui) => <SortSelect>{ui}</SortSelect>;
const inPagination = (ui) => <Pagination siblings={0}>{ui}</Pagination>;
const inPages = (ui) => inPagination(<Pagination.Pages>{ui}</Pagination.Pages>);

export const cases = {
  ActiveFilters: { tag: 'div' },
  'ActiveFilters.Items': { tag: 'ul', wrap: inChips, provider },
  'ActiveFilters.Item': { tag: 'li', wrap: inChip, provider },
  'ActiveFilters.Label': { tag: 'span', wrap: inChip, provider },
  'ActiveFilters.Remove': { tag: 'button', wrap: inChip, provider },
  'ActiveFilters.Empty': { tag: 'span', wrap: inChips },
  ClearFilters: { tag: 'button' },
  ResultCount: { tag: 'div' },
  SortSelect: { tag: 'div' },
  'SortSelect.Label': { tag: 'label', wrap: inSort },
  'SortSelect.Select': { tag: 'select', wrap: inSort },
  Pagination: { tag: 'nav' },
  'Pagination.Previous': { tag: 'button', wrap: inPagination },
  'Pagination.Next': { tag: 'button', wrap: inPagination },
  'Pagination.Pages': { tag: 'span', wrap: inPagination },
  'Pagination.Page': { tag: 'button', wrap: inPages },
  'Pagination.Gap': { tag: 'span', wrap: inPages, provider: { pageSize: 1 } },
};
