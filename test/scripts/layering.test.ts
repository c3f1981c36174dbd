import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';

const FORBIDDEN = [
  ['src/contract', "import { x } from '../engine/index.ts'"],
  ['src/text', "import { x } from '../engine/index.ts'"],
  ['src/engine/query', "import { x } from '../../client/types.ts'"],
  ['src/engine', "import { x } from 'node:fs'"],
  ['src/engine', "import { x } from 'react'"],
  ['src/client', "import { x } from '../state/index.ts'"],
  ['src/state', "import { x } from '../engine/index.ts'"],
  ['src/state', "import { x } from '../react/hooks/use-lyra.ts'"],
  ['src/state', "import { x } from 'react'"],
  ['src/react/hooks', "import { x } from '../../engine/index.ts'"],
  ['src/react/hooks', "import { x } from 'lyra-react/engine'"],
  ['src/react/hooks', "const x = import('../../engine/index.ts')"],
  ['src/engine', "import { x } from '../input/index.ts'"],
  ['src/react/hooks', "import { x } from '../../input/index.ts'"],
  ['src/client', "import { x } from '../vite/index.ts'"],
  ['src/input', "import { x } from '../cli/main.ts'"],
  ['src/input', "import { x } from 'react'"],
  ['src/cli', "import { x } from '../react/hooks/use-lyra.ts'"],
  ['src/cli', "import { x } from '../explore/main.tsx'"],
  ['src/vite', "import { x } from '../cli/main.ts'"],
  ['src/explore', "import { x } from '../input/index.ts'"],
  ['src/explore', "import { x } from 'node:fs'"],
  ['demo/cities', "import { x } from '../../src/index.ts'"],
  ['stories', "import { x } from '../src/index.ts'"],
];

const ALLOWED = [
  ['src/engine/query', "import { x } from '../../contract/error.ts'"],
  ['src/client', "import { x } from '../engine/index.ts'"],
  ['src/state', "import type { x } from '../engine/index.ts'"],
  ['src/react/hooks', "import { x } from '../../client/index.ts'"],
  ['src/react/hooks', "import { x } from 'react'"],
  ['src/input', "import { x } from '../engine/index.ts'"],
  ['src/cli', "import { x } from '../input/index.ts'"],
  ['src/cli', "import { x } from 'node:fs'"],
  ['src/vite', "import { x } from '../input/build-from-file.ts'"],
  ['src/explore', "import { x } from 'react'"],
  ['demo/cities', "import { x } from 'lyra-react'"],
];

const scratch = mkdtempSync(join(tmpdir(), 'lyra-layering-'));
const samples = [...FORBIDDEN, ...ALLOWED].map(([folder, code], index) => ({
  folder,
  code,
  file: `${folder}/sample-${index}.ts`,
}));
let diagnostics;

beforeAll(() => {
  copyFileSync(join(projectRoot, '.oxlintrc.json'), join(scratch, '.oxlintrc.json'));
  for (const { file, code } of samples) {
    mkdirSync(dirname(join(scratch, file)), { recursive: true });
    writeFileSync(join(scratch, file), `${code};\nexport { x };\n`);
  }
  const oxlint = join(projectRoot, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '--format', 'json'], { cwd: scratch });
  diagnostics = JSON.parse(stdout.toString()).diagnostics;
});

afterAll(() => rmSync(scratch, { recursive: true }));

function complaints(file) {
  return diagnostics.filter(({ filename }) => filename === file).map(({ code }) => code);
}

test.each(samples.slice(0, FORBIDDEN.length))('$folder may not $code', ({ file }) => {
  expect(complaints(file)).toEqual(['eslint(no-restricted-imports)']);
});

test.each(samples.slice(FORBIDDEN.length))('$folder may $code', ({ file }) => {
  expect(complaints(file)).toEqual([]);
});
