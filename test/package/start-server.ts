import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

/** Runs a Node script until the test ends, and gives the local address that it prints. */
export function startServer(args: string[], cwd: string): Promise<string> {
  const server = spawn(process.execPath, args, { cwd });
  const closed = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(output)?.[0];
      if (url) resolve(url);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    closed.then(() => reject(new Error(`The server ended:\n${output}`)), reject);
  });
}
