import type { Analyzer } from '../../contract/analyzer.ts';
import { printable } from '../../contract/printable.ts';
import type { LyraQuery, LyraResult } from '../../contract/query.ts';
import { LyraBundle } from '../../engine/bundle.ts';
import { isObject } from '../../engine/columns/json.ts';
import { warnOnce } from '../../engine/warnings.ts';
import { readBundleFile } from '../bundle-file.ts';
import type { Command } from '../command.ts';
import { readConfigFile, type PartialConfig } from '../config-file.ts';
import { messageOf, UsageError } from '../errors.ts';
import type { Terminal } from '../terminal.ts';

const EXAMPLE = `'{"equal":{"country":"FR"},"limit":5}'`;
const ENTRIES_PER_WRITE = 1000;

export const query: Command = {
  usage: 'query <bundle> [query]',
  summary: 'Run a query, given as JSON, and print the result as JSON',
  flags: { '--config <file>': 'The config module of the build, where it has a custom analyzer' },
  examples: [
    `lyra query cities.lyra ${EXAMPLE}`,
    `lyra query cities.lyra '{"search":"san","select":["name"]}'`,
    `lyra query cities.lyra '{"includeFacetCounts":true,"limit":0}'`,
  ],

  async run(call, terminal) {
    const [path, text = '{}'] = call.args;
    const asked = parseQuery(text);
    const analyzers = analyzersOf(await readConfigFile(call.text('config')));
    const onWarning = warnOnce({ onWarning: (message) => terminal.warn(message) });
    const { opened } = await readBundleFile(path!, (bytes) =>
      LyraBundle.load(bytes, { analyzers, onWarning }),
    );
    const result = opened.query(asked);
    await printResult(result, terminal);
    for (const warning of result.warnings ?? []) onWarning(warning);
  },
};

function parseQuery(text: string): LyraQuery {
  const advice = `Put single quotes around it, as in ${EXAMPLE}.`;
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new UsageError(`The query is not JSON: ${printable(messageOf(error))}\n${advice}`);
  }
  if (!isObject(parsed)) throw new UsageError(`The query must be an object, such as ${EXAMPLE}.`);
  return parsed;
}

function analyzersOf({ search }: PartialConfig): Analyzer[] {
  const analyzer = (search as { analyzer?: Analyzer | string } | undefined)?.analyzer;
  return typeof analyzer === 'object' ? [analyzer] : [];
}

/** A record a line, in pieces: all of a big bundle would not fit into one string. */
async function printResult({ items, ...rest }: LyraResult, terminal: Terminal): Promise<void> {
  await terminal.print('{\n  "items": [');
  for (let start = 0; start < items.length; start += ENTRIES_PER_WRITE) {
    const end = start + ENTRIES_PER_WRITE;
    const lines = items.slice(start, end).map((item) => `    ${JSON.stringify(item)}`);
    await terminal.print(lines.join(',\n') + (end < items.length ? ',' : ''));
  }
  await terminal.print(`  ],${JSON.stringify(rest, null, 2).slice(1)}`);
}
