export type { FilterDraftState } from './filter-draft/context.ts';
export { FilterDraft } from './filter-draft/index.ts';
export type { FilterDraftProps } from './filter-draft/root.tsx';
