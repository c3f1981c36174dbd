import { facetMessages, type FacetMessages } from './messages/facet.ts';
import { resultMessages, type ResultMessages } from './messages/result.ts';
import { draftMessages, type DraftMessages } from './messages/draft.ts';

/** Every built-in string. Labels, values and counts arrive already formatted for the locale. */
export interface LyraMessages extends DraftMessages, FacetMessages, ResultMessages {
  /** The button that lists more of a facet's values. */
  showMore: string;
  /** The same button, once there are no more. */
  showLess: string;
  /** The text of the button that clears one control. */
  clear: string;
  /** That button's name for a screen reader. */
  clearField: (field: string) => string;
  /** The text of the button that leaves out a facet value. */
  exclude: string;
  /** That button's name for a screen reader. */
  excludeValue: (value: string) => string;
  /** Shown by a facet list that has no values. */
  noValues: string;
  /** The name of a slider's lower thumb. */
  minimum: (field: string) => string;
  /** The name of a slider's upper thumb. */
  maximum: (field: string) => string;
  /** The name of a slider's lower typed input. */
  from: (field: string) => string;
  /** The name of a slider's upper typed input. */
  to: (field: string) => string;
  /** A range as text. */
  range: (min: string, max: string) => string;
  /** The name of a result list. */
  results: string;
  /** Shown by a result list that has no rows. */
  noResults: string;
  /** The name of a search box, and of the search among the active choices. */
  search: string;
  /** Shown by a search box whose bundle has no searched fields. */
  noSearch: string;
}

/** The built-in strings, in English. */
export const defaultMessages: LyraMessages = {
  ...facetMessages,
  ...resultMessages,
  ...draftMessages,
  showMore: 'Show more',
  showLess: 'Show less',
  clear: 'Clear',
  clearField: (field) => `Clear ${field}`,
  exclude: 'Exclude',
  excludeValue: (value) => `Exclude ${value}`,
  noValues: 'No values',
  minimum: (field) => `Minimum ${field}`,
  maximum: (field) => `Maximum ${field}`,
  from: (field) => `${field} from`,
  to: (field) => `${field} to`,
  range: (min, max) => `${min} – ${max}`,
  results: 'Results',
  noResults: 'No results',
  search: 'Search',
  noSearch: 'This data cannot be searched',
};
