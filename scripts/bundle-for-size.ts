// Bundles dist/ as an app would, and writes out what that app loads up front, for size-limit.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { projectRoot } from './entries.ts';

const outDir = join(projectRoot, '.cache/main-chunk');

const { output } = (await build({
  configFile: false,
  root: projectRoot,
  logLevel: 'warn',
  resolve: { alias: { 'lyra-react': join(projectRoot, 'dist/index.js') } },
  build: {
    write: false,
    rolldownOptions: {
      input: join(projectRoot, 'test/package/app/dashboard.jsx'),
      external: /^react(-dom)?(\/|$)/,
      checks: { moduleLevelDirective: false },
      preserveEntrySignatures: 'strict',
    },
  },
})) as Rolldown.RolldownOutput;

const chunks = output.filter((file) => file.type === 'chunk');

// Code shared with a lazy chunk gets a file of its own, but still loads with the entry.
const upFront = new Set(chunks.filter((chunk) => chunk.isEntry));
for (const { imports } of upFront) {
  for (const chunk of chunks) if (imports.includes(chunk.fileName)) upFront.add(chunk);
}

await rm(outDir, { recursive: true, force: true });
await mkdir(outDir, { recursive: true });
for (const { fileName, code } of upFront) await writeFile(join(outDir, basename(fileName)), code);
