import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type InlineConfig } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { buildExplore } from './build-explore.ts';
import { entries, projectRoot } from './entries.ts';

const {
  'lyra-react/worker.js': workerEntry,
  'lyra-react/theme.css': themeEntry,
  ...moduleEntries
} = entries;

const commandEntry = join(projectRoot, 'src/cli/main.ts');

// The stemmer is compiled in; every other dependency is installed beside the package.
const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => name !== 'stemmer',
);

const shared: InlineConfig = { configFile: false, root: projectRoot, logLevel: 'warn' };

// JSX compiles to React's development runtime under any other value, such as a test runner's.
process.env.NODE_ENV = 'production';

// A file per module lets an app's bundler drop whole components that it does not use.
await build({
  ...shared,
  // The inlined worker is a string, which an app's minifier cannot shrink.
  worker: { rolldownOptions: { output: { minify: true } } },
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: [...Object.values(moduleEntries), commandEntry], formats: ['es'] },
    rolldownOptions: {
      // A file per module does keep "use client", which the package tests check.
      checks: { moduleLevelDirective: false },
      external: [/^node:/, new RegExp(`^(${installed.join('|')})(/|$)`)],
      output: {
        preserveModules: true,
        preserveModulesRoot: join(projectRoot, 'src'),
        entryFileNames({ facadeModuleId }) {
          const worker = /(\w+)\.ts\?worker/.exec(facadeModuleId ?? '')?.[1];
          return worker ? `client/worker/inline-${worker}.js` : '[name].js';
        },
      },
    },
  },
});

// With neither imports nor exports, this file starts as a classic worker and as a module.
await build({
  ...shared,
  build: {
    target: 'es2022',
    emptyOutDir: false,
    rolldownOptions: {
      input: workerEntry,
      output: { format: 'iife', entryFileNames: 'worker.js' },
    },
  },
});

// Left readable, as a starting point for a theme of the app's own.
await build({
  ...shared,
  build: {
    emptyOutDir: false,
    cssMinify: false,
    rolldownOptions: { input: themeEntry, output: { assetFileNames: 'theme.css' } },
  },
});

await buildExplore();
chmodSync(join(projectRoot, manifest.bin.lyra), 0o755);

for (const project of ['tsconfig.build.json', 'tsconfig.build-node.json']) {
  execSync(`tsc --project ${project}`, { cwd: projectRoot, stdio: 'inherit' });
}
copyFileSync(join(projectRoot, 'src/vite/client.d.ts'), join(projectRoot, 'dist/vite/client.d.ts'));
