import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';

const installed = (path) => [join(projectRoot, 'node_modules', path)];

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
  // The declarations themselves must be sound: a fault in one silently becomes `any`.
  skipLibCheck: false,
  paths: {
    react: installed('@types/react/index.d.ts'),
    'react/jsx-runtime': installed('@types/react/jsx-runtime.d.ts'),
    vitest: installed('expect-type/dist/index.d.ts'),
  },
};

test.each([
  'engine/types/engine.test-d.ts',
  'vite/import.test-d.ts',
  'react/types/registered.test-d.tsx',
  'react/types/unregistered.test-d.ts',
  'react/types/two-datasets.test-d.tsx',
])('the packed declarations pass %s', (file) => {
  const folder = mkdtempSync(join(inject('appRoot'), 'types-'));
  copyFileSync(join(projectRoot, 'test', file), join(folder, basename(file)));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const args = [...installed('typescript/bin/tsc'), '-p', folder];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
