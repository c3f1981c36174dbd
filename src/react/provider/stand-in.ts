import { derived } from '../../state/by-value.ts';
import type { HeldAnswer, LyraInitialData } from '../../state/prefetch/initial-data.ts';
import { serve } from '../../state/prefetch/serve.ts';
import type { Question, Reply } from './question.ts';

function replyFrom(data: LyraInitialData, question: Question): Reply | undefined {
  const answers = question.requests.map((request) => serve(data.answers as HeldAnswer[], request));
  return answers.every((answer) => answer !== undefined) ? { ...question, answers } : undefined;
}

/** What one control shows until a batch answers it. It stays until there is a better one. */
export class StandIn {
  reply: Reply | undefined;
  readonly #replyFrom = derived(replyFrom);

  offer(reply: Reply | undefined): void {
    this.reply = reply ?? this.reply;
  }

  drop(): void {
    this.reply = undefined;
  }

  offerFrom(data: LyraInitialData | undefined, question: Question | null): void {
    if (data && question) this.offer(this.#replyFrom(data, question));
  }
}
