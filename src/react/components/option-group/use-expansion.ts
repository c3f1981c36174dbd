import { useState } from 'react';

/** The part of a list's state that "Show more" works on. */
export interface Expansion {
  /** There are values that are not listed. */
  hasMore: boolean;
  /** More than `limit` values are listed, at the user's request. */
  isExpanded: boolean;
  /** Lists more values. */
  showMore: () => void;
  /** Goes back to `limit` values. */
  showLess: () => void;
}

/** How many values to list, as the user asks for more and for fewer. */
export function useExpansion(limit: number, step: number) {
  const [added, setAdded] = useState(0);
  return {
    shown: limit + added,
    showMore: () => setAdded(added + step),
    showLess: () => setAdded(0),
  };
}
