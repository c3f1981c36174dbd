import { isStateParam } from '../../state/url/search-params.ts';

// Safari throws past 100 writes in 30 seconds. These allow 30 at once and 60 more by the timer.
const PERIOD = 30_000;
const PROMPT_WRITES = 30;
const DELAY = 500;

/** The pieces of the page's query string that are, or are not, a state's. Each keeps its spelling. */
export function queryPieces(prefix: string | undefined, ofState: boolean): string[] {
  return location.search
    .slice(1)
    .split('&')
    .filter((piece) => {
      const [name] = new URLSearchParams(piece).keys();
      return name !== undefined && isStateParam(name, prefix) === ofState;
    });
}

/** Puts a state's parameters in the address bar, no more often than browsers allow. */
export class HistoryWriter {
  readonly #prefix: string | undefined;
  readonly #onWrite: () => void;
  #pending: { query: string; isNewEntry: boolean; path: string } | null = null;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #writeTimes: number[] = [];
  #retryDelay = DELAY;

  constructor(prefix: string | undefined, onWrite: () => void) {
    this.#prefix = prefix;
    this.#onWrite = onWrite;
  }

  /** Writes at once, unless there have been many writes of late. */
  write(query: string, isNewEntry: boolean): void {
    this.#writeTimes = this.#writeTimes.filter((time) => time > Date.now() - PERIOD);
    const isPrompt = this.#writeTimes.length < PROMPT_WRITES;
    if (isPrompt) this.flush();
    this.writeSoon(query, isNewEntry);
    if (isPrompt) this.flush();
  }

  /** Takes the place of the write that waits. */
  writeSoon(query: string, isNewEntry = false): void {
    isNewEntry ||= this.#pending?.isNewEntry ?? false;
    this.#pending = { query, isNewEntry, path: location.pathname };
    this.#timer ??= setTimeout(this.flush, DELAY);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#pending = null;
  }

  readonly flush = (): void => {
    const pending = this.#pending;
    this.cancel();
    // After a move to another page, the address is no longer this state's.
    if (pending?.path !== location.pathname) return;
    const url = new URL(location.href);
    url.search = [...queryPieces(this.#prefix, false), pending.query].filter(Boolean).join('&');
    if (url.href === location.href) return;
    try {
      // A router keeps its own notes in `history.state`.
      history[pending.isNewEntry ? 'pushState' : 'replaceState'](history.state, '', url);
    } catch {
      // The app's own writes count against the browser's limit too.
      this.#pending = pending;
      this.#timer = setTimeout(this.flush, this.#retryDelay);
      this.#retryDelay = Math.min(this.#retryDelay * 2, PERIOD);
      return;
    }
    this.#retryDelay = DELAY;
    this.#writeTimes.push(Date.now());
    this.#onWrite();
  };
}
