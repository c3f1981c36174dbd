import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { projectRoot } from './entries.ts';

/** The page starts its worker from a file, as its CSP demands, so the inlined ones are dead weight. */
const withoutInlineWorkers: Plugin = {
  name: 'without-inline-workers',
  enforce: 'pre',
  load: (id) => (id.endsWith('?worker&inline') ? 'export default undefined' : undefined),
  resolveId: (id) => (id.endsWith('?worker&inline') ? '\0none?worker&inline' : undefined),
};

/** Builds the page that `lyra explore` serves, with React inside it, as one flat directory. */
export async function buildExplore(outDir = join(projectRoot, 'dist/explore')): Promise<void> {
  await build({
    configFile: false,
    root: join(projectRoot, 'src/explore'),
    logLevel: 'warn',
    plugins: [withoutInlineWorkers],
    // Whatever the caller's NODE_ENV, such as a test runner's.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      outDir,
      emptyOutDir: true,
      assetsDir: '',
      target: 'es2022',
      modulePreload: false,
      license: { fileName: 'licenses.txt' },
      rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } },
    },
  });
}
