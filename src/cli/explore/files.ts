import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { LyraError } from '../../contract/error.ts';

/** All that the server can send, by URL path. */
export type Files = ReadonlyMap<string, { type: string; body: Uint8Array }>;

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

export function installedPage(): string {
  const manifest = createRequire(import.meta.url).resolve('lyra-react/package.json');
  return join(dirname(manifest), 'dist/explore');
}

/** Reads the page once, so that no request ever reaches the file system. */
export async function readFiles(directory: string, bundle: Uint8Array): Promise<Files> {
  if (!existsSync(join(directory, 'index.html'))) {
    throw new LyraError(
      'FETCH_FAILED',
      `The dashboard page is missing from ${directory}. ` +
        'Install lyra-react again, or run "npm run build" in its checkout.',
    );
  }
  const files = new Map([['/data.lyra', { type: 'application/octet-stream', body: bundle }]]);
  for (const name of await readdir(directory)) {
    const type = TYPES.get(extname(name));
    if (type === undefined) continue;
    const body = await readFile(join(directory, name));
    files.set(name === 'index.html' ? '/' : `/${name}`, { type, body });
  }
  return files;
}
