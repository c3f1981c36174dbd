import { forwardRef, useMemo } from 'react';
import { extendTracked } from '../../answers/extend-tracked.ts';
import { useAnswers } from '../../answers/use-answers.ts';
import { useTotalPlan } from '../../answers/use-total-plan.ts';
import { StoreContext, useStore } from '../../provider/context.ts';
import { DraftStore } from '../../provider/draft-store.ts';
import { useCommitEffect } from '../../provider/use-commit-effect.ts';
import type { PartProps } from '../part/types.ts';
import { useRootPart } from '../part/use-root-part.tsx';
import { FilterDraftApply, FilterDraftReset } from './buttons.tsx';
import { FilterDraftContext, type FilterDraftState } from './context.ts';

export interface OwnProps {
  /** Called after the choices are applied, also when none were staged. Close a drawer here. */
  onApply?: () => void;
  /** Called after Cancel has dropped the staged choices. */
  onCancel?: () => void;
}

/** Props of `<FilterDraft>`. */
export type FilterDraftProps = PartProps<'div', FilterDraftState, OwnProps>;

const DraftElement = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterDraftProps>(
  function DraftElement({ onApply, onCancel, ...props }, ref) {
    const draft = useStore() as DraftStore;
    const { result, isStaleIn } = useAnswers(useTotalPlan(), ({ answers: [answer] }, snapshot) => ({
      state: snapshot.state,
      total: answer?.total ?? 0,
      isDirty: draft.isDirty(snapshot),
    }));
    const state: FilterDraftState = extendTracked(result, {
      reset: draft.reset,
      apply() {
        draft.apply();
        onApply?.();
      },
      cancel() {
        draft.reset();
        onCancel?.();
      },
    });
    const element = useRootPart('filter-draft', 'div', props, ref, {
      state,
      isStaleIn,
      data: { dirty: state.isDirty },
      props: {
        children: (
          <>
            <FilterDraftReset />
            <FilterDraftApply />
          </>
        ),
      },
    });
    return <FilterDraftContext.Provider value={state}>{element}</FilterDraftContext.Provider>;
  },
);

export const FilterDraftRoot = /* @__PURE__ */ forwardRef<HTMLDivElement, FilterDraftProps>(
  function FilterDraft(props, ref) {
    const parent = useStore();
    const draft = useMemo(() => new DraftStore(parent), [parent]);
    useCommitEffect(() => draft.follow(), [draft]);
    return (
      <StoreContext.Provider value={draft}>
        <DraftElement {...props} ref={ref} />
      </StoreContext.Provider>
    );
  },
);
