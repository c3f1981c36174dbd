import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('a program written for @vectoral/lyra compiles, and a wrong config does not', () => {
  const args = ['node_modules/typescript/bin/tsc', '-p', 'test/engine/types/tsconfig.engine.json'];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
