/** The strings of the chips, the count, the sort select and the page buttons. */
export interface ResultMessages {
  /** The name of the group of chips. */
  activeFilters: string;
  /** The name of a chip's button. */
  removeChoice: (choice: string) => string;
  /** Shown by `ActiveFilters.Empty`. */
  noFilters: string;
  /** The button that takes back all choices. */
  clearFilters: string;
  /** The number of matches. `total` is there to choose a plural form. */
  resultCount: (count: string, total: number) => string;
  /** The name of a sort select. */
  sortBy: string;
  /** Its option for no chosen order. */
  defaultOrder: string;
  /** The same option during a search. */
  relevance: string;
  /** A rising order. */
  ascending: (field: string) => string;
  /** A falling order. */
  descending: (field: string) => string;
  /** The name of the page buttons as a whole. */
  pagination: string;
  /** The name of one page's button. */
  page: (page: string) => string;
  /** The text of the button to the page before. */
  previous: string;
  /** That button's name for a screen reader. */
  previousPage: string;
  /** The text of the button to the next page. */
  next: string;
  /** That button's name for a screen reader. */
  nextPage: string;
}

export const resultMessages: ResultMessages = {
  activeFilters: 'Active filters',
  removeChoice: (choice) => `Remove ${choice}`,
  noFilters: 'No filters',
  clearFilters: 'Clear filters',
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
};
