import { createContext } from 'react';
import type { LyraState } from '../../../state/types.ts';
import type { AnswerStatus } from '../../answers/use-answers.ts';
import { useParent } from '../part/use-parent.ts';

/** What `<FilterDraft>` and its parts give to their functions. */
export interface FilterDraftState extends AnswerStatus {
  /** The applied choices with the staged ones laid over them. */
  state: LyraState;
  /** The number of matches that applying gives. 0 before the first answer. */
  total: number;
  /** Something is staged. */
  isDirty: boolean;
  /** Hands the staged choices to the provider, and calls `onApply`. */
  apply: () => void;
  /** Goes back to the applied choices. */
  reset: () => void;
  /** Goes back to the applied choices, and calls `onCancel`. */
  cancel: () => void;
}

export const FilterDraftContext = /* @__PURE__ */ createContext<FilterDraftState | null>(null);

export const useFilterDraft = () => useParent(FilterDraftContext, 'FilterDraft');
