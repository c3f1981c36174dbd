import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// A program each, because `Register` changes the types of every file beside it.
test.each(['registered', 'unregistered'])('the hooks have the right types: %s', (app) => {
  const args = ['node_modules/typescript/bin/tsc', '-p', `test/react/types/tsconfig.${app}.json`];
  const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
