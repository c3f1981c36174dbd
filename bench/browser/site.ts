import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { build, preview, type InlineConfig } from 'vite';
import { sourceAliases } from '../../scripts/entries.ts';

export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Serves a production build of the dashboard, with this bundle, on a free local port. */
export async function serveDashboard(bundle: Uint8Array): Promise<Site> {
  const outDir = await mkdtemp(join(tmpdir(), 'lyra-bench-'));
  const config: InlineConfig = {
    configFile: false,
    root: join(import.meta.dirname, 'page'),
    logLevel: 'error',
    plugins: [react()],
    resolve: { alias: sourceAliases },
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  await writeFile(join(outDir, 'flights.lyra'), bundle);
  const server = await preview(config);
  return {
    url: server.resolvedUrls!.local[0]!,
    async close() {
      await server.close();
      await rm(outDir, { recursive: true });
    },
  };
}
