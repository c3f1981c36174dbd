import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { keepBuilt } from '../../demo/bundles/keep-built.ts';

function setUp() {
  const root = mkdtempSync(join(tmpdir(), 'lyra-demo-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'engine/format'), { recursive: true });
  const source = join(root, 'engine/format/write.ts');
  writeFileSync(source, 'one');
  const file = join(root, 'data.lyra');
  const run = async (build) => {
    await keepBuilt({ file, inputs: [join(root, 'engine')], build });
    return readFileSync(file, 'utf8');
  };
  return { source, file, run };
}

const making = (text) => async () => Buffer.from(text);

test('a bundle is kept until a file that it was built from changes, or it is removed', async () => {
  const { source, file, run } = setUp();
  expect(await run(making('first'))).toBe('first');
  expect(await run(making('second'))).toBe('first');
  writeFileSync(source, 'two');
  expect(await run(making('third'))).toBe('third');
  rmSync(file);
  expect(await run(making('fourth'))).toBe('fourth');
});

test('a failed build leaves the old bundle, and is tried again', async () => {
  const { source, file, run } = setUp();
  await run(making('first'));
  writeFileSync(source, 'two');
  await expect(run(() => Promise.reject(new Error('stopped')))).rejects.toThrow('stopped');
  expect(readFileSync(file, 'utf8')).toBe('first');
  expect(await run(making('second'))).toBe('second');
});
