import type { LyraClient } from '../../client/types.ts';
import { LyraError } from '../../contract/error.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { share, valueKey } from '../../state/by-value.ts';
import type { RequestContext } from '../../state/requests/context.ts';
import { lastPageRequest } from '../../state/requests/page.ts';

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

/**
 * Gathers the questions of all controls into one round trip, and replaces all their replies at
 * once. One batch is in flight at a time; the next is made up only when that one is back, so it
 * asks about the newest state and those in between cost nothing.
 */
export class Batcher {
  /** Why the last batch failed, if it did. */
  error: LyraError | null = null;
  /** Some control has had a reply. */
  hasReplied = false;

  readonly #onChange: () => void;
  readonly #askers = new Map<object, Ask>();
  #client: LyraClient | null = null;
  #replies = new Map<object, Reply>();
  /** The answers on screen, by request. */
  #known = new Map<string, LyraAnswer>();
  /** The answers for the last foreseen state, until others reach the screen. No more are kept. */
  #ahead = new Map<string, LyraAnswer>();
  #inFlight: object | null = null;
  #isWaiting = false;
  #failedKeys: string | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  replyTo(control: object): Reply | undefined {
    return this.#replies.get(control);
  }

  /** Adds a control to the batches, until the returned function is called. */
  observe(control: object, ask: Ask): () => void {
    this.#askers.set(control, ask);
    this.schedule();
    return () => void this.#askers.delete(control);
  }

  /** Forgets what was asked so far. The replies stay until this client replaces them. */
  restart(client: LyraClient | null): void {
    this.#client = client;
    this.#known = new Map();
    this.#ahead = new Map();
    this.#inFlight = this.#failedKeys = this.error = null;
    this.schedule();
  }

  /** Asks once the current task's other changes are in. */
  schedule(): void {
    this.#isWaiting = true;
    queueMicrotask(() => {
      if (this.#isWaiting && !this.#inFlight) void this.#send();
    });
  }

  /** Fetches the answers for a likely next state and shows none of them. It never queues. */
  async askAhead(foreseen: Foreseen): Promise<void> {
    if (!this.#client || this.#inFlight || this.#isWaiting) return;
    const { missing } = this.#gather(foreseen);
    if ([...missing.keys()].every((key) => this.#ahead.has(key))) return;
    this.#inFlight = foreseen;
    // A failure is left for the real question to meet.
    const answers = await answerByKey(this.#client, missing).catch(
      () => new Map<string, LyraAnswer>(),
    );
    if (this.#inFlight !== foreseen) return;
    this.#inFlight = null;
    this.#ahead = answers;
    if (this.#isWaiting) this.schedule();
  }

  /** Every control's question, and those of their requests that have no answer on screen. */
  #gather(foreseen?: Foreseen) {
    const questions = new Map<object, Question>();
    const missing = new Map<string, LyraRequest>();
    for (const [control, ask] of this.#askers) {
      const question = ask(foreseen);
      if (!question) continue;
      questions.set(control, question);
      question.keys.forEach((key, index) => {
        if (!this.#known.has(key)) missing.set(key, question.requests[index]!);
      });
    }
    return { questions, missing };
  }

  async #send(): Promise<void> {
    this.#isWaiting = false;
    if (!this.#client) return;
    const { questions, missing } = this.#gather();
    const ahead = this.#ahead;
    if (missing.size > 0) this.#ahead = new Map();
    for (const key of ahead.keys()) missing.delete(key);
    if (missing.size === 0) return this.#publish(questions, ahead);

    const keys = [...missing.keys()];
    // An error renders, and a render may ask again: without this, that would never end.
    if (this.#failedKeys === keys.join()) return;
    this.#inFlight = questions;
    let outcome: Map<string, LyraAnswer> | LyraError;
    try {
      outcome = await answerByKey(this.#client, missing);
    } catch (cause) {
      outcome = toLyraError(cause);
    }
    if (this.#inFlight !== questions) return;
    this.#inFlight = null;
    if (outcome instanceof Map) {
      this.#publish(questions, new Map([...ahead, ...outcome]));
    } else {
      this.error = outcome;
      this.#failedKeys = keys.join();
      this.#onChange();
    }
    if (this.#isWaiting) this.schedule();
  }

  #publish(questions: Map<object, Question>, fresh: Map<string, LyraAnswer>): void {
    const replies = new Map<object, Reply>();
    const known = new Map<string, LyraAnswer>();
    for (const [control, question] of questions) {
      const previous = this.#replies.get(control);
      const answers = question.keys.map((key, index) => {
        const held = previous?.answers[previous.keys.indexOf(key)];
        const answer =
          (this.#known.has(key) ? held : undefined) ??
          share(
            held ?? (previous ?? question.standIn)?.answers[index],
            fresh.get(key) ?? this.#known.get(key)!,
          );
        known.set(key, answer);
        return answer;
      });
      replies.set(control, {
        context: question.context,
        keys: question.keys,
        requests: share(previous?.requests, question.requests),
        answers: sameItems(previous?.answers, answers) ? previous!.answers : answers,
      });
    }
    this.#replies = replies;
    this.hasReplied ||= replies.size > 0;
    this.#known = known;
    this.#failedKeys = this.error = null;
    this.#onChange();
  }
}

async function answerByKey(client: LyraClient, requests: Map<string, LyraRequest>) {
  const answers = await answerAll(client, [...requests.values()]);
  return new Map([...requests.keys()].map((key, index) => [key, answers[index]!]));
}

/** One round trip, and a second only for a page past the end, so that it never shows as empty. */
export async function answerAll(
  client: LyraClient,
  requests: readonly LyraRequest[],
): Promise<LyraAnswer[]> {
  const answers = await client.batch(requests);
  const lastPages = requests.map((request, index) => lastPageRequest(request, answers[index]!));
  if (!lastPages.some(Boolean)) return answers;
  const again = await client.batch(lastPages.filter((request) => request !== null));
  return answers.map((answer, index) => (lastPages[index] ? again.shift()! : answer));
}

export function sameItems(a: readonly unknown[] | undefined, b: readonly unknown[]): boolean {
  return a?.length === b.length && b.every((item, index) => item === a[index]);
}

export function toLyraError(cause: unknown): LyraError {
  if (cause instanceof LyraError) return cause;
  const message = `The client could not answer: ${String(cause)}. Call retry() to ask again.`;
  return new LyraError('WORKER_FAILED', message, { cause });
}
