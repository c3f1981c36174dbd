import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { printable } from '../contract/printable.ts';

type Stream = Writable & { isTTY?: boolean; columns?: number };

const CLEAR_LINE = '\r\u001b[K';

function printableLines(text: string): string {
  return `${text.split('\n').map(printable).join('\n')}\n`;
}

/** All output goes through here, so none of it carries a control character from the data. */
export class Terminal {
  private readonly results: Stream;
  private readonly messages: Stream;
  private shownProgress = '';

  constructor(results: Stream, messages: Stream) {
    this.results = results;
    this.messages = messages;
  }

  /** Writes lines to standard output, and waits for a slow reader. */
  async print(text: string): Promise<void> {
    this.progress('');
    if (!this.results.write(printableLines(text))) await once(this.results, 'drain');
  }

  /** Writes lines to standard error. */
  note(text: string): void {
    this.progress('');
    this.messages.write(printableLines(text));
  }

  warn(message: string): void {
    this.note(`warning: ${printable(message)}`);
  }

  error(message: string): void {
    this.note(`error: ${message}`);
  }

  /** Shows one line until the next output, on a terminal only. */
  progress(text: string): void {
    if (!this.messages.isTTY || process.env.TERM === 'dumb' || text === this.shownProgress) return;
    this.shownProgress = text;
    this.messages.write(CLEAR_LINE + printable(text).slice(0, (this.messages.columns || 80) - 1));
  }
}
