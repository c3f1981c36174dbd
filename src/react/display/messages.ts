/** Every built-in string. Labels, values and counts arrive already formatted for the locale. */
export interface LyraMessages {
  /** The value `true`. */
  yes: string;
  /** The value `false`. */
  no: string;
  /** The value `null`. */
  noValue: string;
  /** An excluded value. */
  not: (value: string) => string;
  /** A range as text. */
  range: (min: string, max: string) => string;
  /** A range that has only a lower end. */
  atLeast: (min: string) => string;
  /** The same, with that end left out. */
  above: (min: string) => string;
  /** A range that has only an upper end. */
  atMost: (max: string) => string;
  /** The same, with that end left out. */
  below: (max: string) => string;
  /** A range that has no ends. */
  anyValue: string;
  /** A choice with the name of its field. */
  choice: (field: string, value: string) => string;

  /** The text of the button that clears one control. */
  clear: string;
  /** That button's name for a screen reader. */
  clearField: (field: string) => string;
  /** The button that lists more of a facet's values. */
  showMore: string;
  /** The same button, once there are no more. */
  showLess: string;
  /** The text of the button that leaves out a facet value. */
  exclude: string;
  /** That button's name for a screen reader. */
  excludeValue: (value: string) => string;
  /** The name of the input that searches a facet's values. */
  searchField: (field: string) => string;
  /** Shown by a facet list that has no values. */
  noValues: string;
  /** The name of a tree's breadcrumb. */
  breadcrumb: (field: string) => string;
  /** The first crumb, which stands for the whole tree. */
  allValues: string;

  /** The name of a slider's lower thumb. */
  minimum: (field: string) => string;
  /** The name of a slider's upper thumb. */
  maximum: (field: string) => string;
  /** The name of a slider's lower typed input. */
  from: (field: string) => string;
  /** The name of a slider's upper typed input. */
  to: (field: string) => string;

  /** The name of a search box, and of the search among the active choices. */
  search: string;
  /** Shown by a search box whose bundle has no searched fields. */
  noSearch: string;

  /** The name of the group of chips. */
  activeFilters: string;
  /** The name of a chip's button. */
  removeChoice: (choice: string) => string;
  /** Shown by `ActiveFilters.Empty`. */
  noFilters: string;
  /** The button that takes back all choices. */
  clearFilters: string;

  /** The name of a result list. */
  results: string;
  /** Shown by a result list that has no rows. */
  noResults: string;
  /** Shown by a result list whose rows could not be loaded. */
  failed: string;
  /** The button beside that. */
  retry: string;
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

  /** The button that applies a draft, until its count is known. */
  apply: string;
  /** The same button, with the number of matches as text and as a number. */
  showResults: (count: string, total: number) => string;
  /** The button that takes a draft back to the applied choices. */
  reset: string;
  /** The button that leaves a draft without applying it. */
  cancel: string;
}
