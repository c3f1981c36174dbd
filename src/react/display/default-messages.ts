import type { LyraMessages } from './messages.ts';

/** The built-in strings, in English. */
export const defaultMessages: LyraMessages = {
  yes: 'Yes',
  no: 'No',
  noValue: 'No value',
  not: (value) => `not ${value}`,
  range: (min, max) => `${min} – ${max}`,
  atLeast: (min) => `≥ ${min}`,
  above: (min) => `> ${min}`,
  atMost: (max) => `≤ ${max}`,
  below: (max) => `< ${max}`,
  anyValue: 'Any',
  choice: (field, value) => `${field}: ${value}`,

  clear: 'Clear',
  clearField: (field) => `Clear ${field}`,
  showMore: 'Show more',
  showLess: 'Show less',
  exclude: 'Exclude',
  excludeValue: (value) => `Exclude ${value}`,
  searchField: (field) => `Search ${field}`,
  noValues: 'No values',
  breadcrumb: (field) => `${field} path`,
  allValues: 'All',

  minimum: (field) => `Minimum ${field}`,
  maximum: (field) => `Maximum ${field}`,
  from: (field) => `${field} from`,
  to: (field) => `${field} to`,

  search: 'Search',
  noSearch: 'This data cannot be searched',

  activeFilters: 'Active filters',
  removeChoice: (choice) => `Remove ${choice}`,
  noFilters: 'No filters',
  clearFilters: 'Clear filters',

  results: 'Results',
  noResults: 'No results',
  failed: 'The results could not be loaded.',
  retry: 'Try again',
  resultCount: (count, total) => `${count} ${total === 1 ? 'result' : 'results'}`,

  sortBy: 'Sort by',
  defaultOrder: 'Default order',
  relevance: 'Relevance',
  ascending: (field) => `${field}, ascending`,
  descending: (field) => `${field}, descending`,

  pagination: 'Pagination',
  page: (page) => `Page ${page}`,
  previous: 'Previous',
  previousPage: 'Previous page',
  next: 'Next',
  nextPage: 'Next page',

  apply: 'Apply',
  showResults: (count, total) => `Show ${count} ${total === 1 ? 'result' : 'results'}`,
  reset: 'Reset',
  cancel: 'Cancel',
};
