export interface DraftMessages {}

export const draftMessages: DraftMessages = {};
