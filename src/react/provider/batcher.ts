import { toLyraError } from '../../client/errors.ts';
import type { LyraClient } from '../../client/types.ts';
import type { LyraError } from '../../contract/error.ts';
import type { LyraAnswer, LyraRequest } from '../../contract/request.ts';
import { sameItems, share } from '../../state/by-value.ts';
import { answerByKey } from './answer-all.ts';
import type { Ask, Foreseen, Question, Reply } from './question.ts';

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

  get shownAnswers(): Iterable<LyraAnswer> {
    return this.#known.values();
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
