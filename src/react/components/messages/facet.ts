export interface FacetMessages {}

export const facetMessages: FacetMessages = {};
