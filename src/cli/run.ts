import { createRequire } from 'node:module';
import { cac, type CAC } from 'cac';
import { didYouMean, quote } from '../contract/nearest-name.ts';
import { parseCall } from './arguments.ts';
import type { Command } from './command.ts';
import { build } from './commands/build.ts';
import { explore } from './commands/explore.ts';
import { inspect } from './commands/inspect.ts';
import { query } from './commands/query.ts';
import { explain, UsageError, WRONG_CALL } from './errors.ts';
import type { Terminal } from './terminal.ts';

const COMMANDS = [build, inspect, query, explore];

/** Runs one call of `lyra`, and gives its exit status. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(words, terminal);
    return words.length === 0 ? WRONG_CALL : 0;
  } catch (error) {
    const { message, status } = explain(error);
    terminal.error(message);
    return status;
  }
}

async function dispatch(words: readonly string[], terminal: Terminal): Promise<void> {
  const [first = '--help', ...rest] = words;
  const cli = describe(COMMANDS);
  if (first === 'help' && rest[0]) return dispatch([rest[0], '--help'], terminal);
  if (['help', '--help', '-h'].includes(first)) return cli.outputHelp();
  if (['--version', '-v'].includes(first)) return terminal.print(version());

  const names = cli.commands.map(({ name }) => name);
  const position = names.indexOf(first);
  if (position === -1) {
    const advice = first.startsWith('-') ? [...names, '--help', '--version'] : names;
    throw new UsageError(`There is no command ${quote(first)}.${didYouMean(first, advice)}`);
  }
  const syntax = cli.commands[position]!;
  const call = parseCall(syntax, rest);
  if (call === 'help') return syntax.outputHelp();
  if (call === 'version') return terminal.print(version());
  await COMMANDS[position]!.run(call, terminal);
}

function describe(commands: readonly Command[]): CAC {
  const cli = cac('lyra')
    .help((sections) => sections.map(({ title, body }) => ({ title, body: trimLines(body) })))
    .option('-v, --version', 'Display the version');
  for (const { usage, summary, flags, examples } of commands) {
    const command = cli.command(usage, summary);
    for (const [flag, meaning] of Object.entries(flags)) command.option(flag, meaning);
    for (const example of examples) command.example(`  $ ${example}`);
    cli.example(`  $ ${examples[0]}`);
  }
  return cli;
}

function trimLines(text: string): string {
  return text.replace(/ +$/gm, '');
}

function version(): string {
  return (createRequire(import.meta.url)('../../package.json') as { version: string }).version;
}
