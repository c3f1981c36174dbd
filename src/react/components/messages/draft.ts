export interface DraftMessages {
  /** The button that applies a draft, until its count is known. */
  apply: string;
  /** The same button, with the number of matches as text and as a number. */
  showResults: (count: string, total: number) => string;
  /** The button that takes a draft back to the applied choices. */
  reset: string;
  /** The button that leaves a draft without applying it. */
  cancel: string;
}

export const draftMessages: DraftMessages = {
  apply: 'Apply',
  showResults: (count, total) => `Show ${count} ${total === 1 ? 'result' : 'results'}`,
  reset: 'Reset',
  cancel: 'Cancel',
};
