import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LyraError } from '../../contract/error.ts';
import { installedPage, readFiles } from './files.ts';
import { respond } from './respond.ts';

const LOOPBACK = '127.0.0.1';

export interface ExploreOptions {
  /** @default a free port */
  port?: number;
  /** Where the built page is. @default dist/explore of this package */
  pageDirectory?: string;
}

export interface ExploreServer {
  url: string;
  close: () => Promise<void>;
}

/** Serves the dashboard of a bundle, to this machine alone. */
export async function explore(
  bundle: Uint8Array,
  { port = 0, pageDirectory = installedPage() }: ExploreOptions = {},
): Promise<ExploreServer> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      `${String(port)} is not a port. Give --port a whole number up to 65535, or leave it out.`,
    );
  }
  const files = await readFiles(pageDirectory, bundle);
  const server = createServer((request, response) => respond(files, request, response));
  await listen(server, port);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', (cause: NodeJS.ErrnoException) => {
      const problem =
        cause.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${cause.message})`;
      reject(
        new LyraError(
          'INVALID_ARGUMENT',
          `Port ${port} ${problem}. Choose another with --port, or leave it out to get a free one.`,
          { cause },
        ),
      );
    });
    server.listen(port, LOOPBACK, resolve);
  });
}
