import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { valueKey } from '../../state/by-value.ts';
import type { RequestContext } from '../../state/requests/context.ts';

/** What one control wants to know in one state. */
export interface Question {
  context: RequestContext;
  requests: readonly LyraRequest[];
  /** The `valueKey` of each request. */
  keys: readonly string[];
  /** What the control shows until its first reply, which keeps the identity of all that is equal. */
  standIn?: Reply | undefined;
}

export function toQuestion(context: RequestContext, requests: readonly LyraRequest[]): Question {
  return { context, requests, keys: requests.map(valueKey) };
}

/** A question with the answer to each of its requests. */
export interface Reply extends Question {
  answers: readonly LyraAnswer[];
}

/** A state that one store is likely to be in next. */
export interface Foreseen {
  store: object;
  context: RequestContext;
}

/** Gives a control's question, as it stands now or as it would then, or `null` when it has none. */
export type Ask = (foreseen?: Foreseen) => Question | null;
