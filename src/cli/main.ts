#!/usr/bin/env node
import { explain } from './errors.ts';
import { run } from './run.ts';
import { Terminal } from './terminal.ts';

const terminal = new Terminal(process.stdout, process.stderr);

function fail(error: unknown): never {
  const { message, status } = explain(error);
  terminal.error(message);
  process.exit(status);
}

// A reader that has seen enough, such as `head`, is not a fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? process.exit(0) : fail(error),
);
// The work goes on without its messages.
process.stderr.on('error', () => {});
process.on('uncaughtException', fail);

process.exitCode = await run(process.argv.slice(2), terminal);
