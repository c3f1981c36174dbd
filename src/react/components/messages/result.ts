export interface ResultMessages {}

export const resultMessages: ResultMessages = {};
