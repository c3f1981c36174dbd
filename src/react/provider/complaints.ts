import type { LyraError } from '../../contract/error.ts';
import type { LyraAnswer } from '../../contract/request.ts';

const MOST_WARNINGS = 100;

/** Tells the console of each fault once. Without this, a wrong path or field is just an empty control. */
export class Complaints {
  readonly #warned = new Set<string>();
  #lastError: LyraError | null = null;

  warn(message: string): void {
    if (this.#warned.has(message) || this.#warned.size >= MOST_WARNINGS) return;
    this.#warned.add(message);
    console.warn(`lyra-react: ${message}`);
  }

  review(error: LyraError | null, answers: Iterable<LyraAnswer>): void {
    if (error && error !== this.#lastError) console.error(error);
    this.#lastError = error;
    for (const answer of answers) {
      if ('warnings' in answer) answer.warnings?.forEach((message) => this.warn(message));
    }
  }
}
