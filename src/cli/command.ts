import type { Call } from './arguments.ts';
import type { Terminal } from './terminal.ts';

/** One command of `lyra`. */
export interface Command {
  /** Its name and arguments, such as `query <bundle> [query]`. */
  usage: string;
  summary: string;
  /** Each flag as `--help` shows it, such as `-o, --output <file>`, with its meaning. */
  flags: Record<string, string>;
  /** The first also stands in the help of `lyra` itself. */
  examples: [string, ...string[]];
  run(call: Call, terminal: Terminal): Promise<void>;
}
