export interface FacetMessages {
  /** The name of the input that searches a facet's values. */
  searchField: (field: string) => string;
  /** The name of a tree's breadcrumb. */
  breadcrumb: (field: string) => string;
  /** The first crumb, which stands for the whole tree. */
  allValues: string;
  /** A bucket that has no ends. */
  anyValue: string;
}

export const facetMessages: FacetMessages = {
  searchField: (field) => `Search ${field}`,
  breadcrumb: (field) => `${field} path`,
  allValues: 'All',
  anyValue: 'Any',
};
