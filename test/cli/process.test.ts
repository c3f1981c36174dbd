import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { projectRoot } from '../../scripts/entries.ts';
import { explore } from '../../src/cli/explore/serve.ts';
import { LyraBundle } from '../../src/engine/index.ts';
import { build, folderWith, lyra } from './support.ts';

vi.setConfig({ testTimeout: 60_000 });
vi.mock('../../src/cli/explore/serve.ts');

function start(words: string[], preload: string[] = []) {
  const imports = ['tsx', ...preload].flatMap((name) => ['--import', name]);
  const child = spawn(process.execPath, [...imports, join('src', 'cli', 'main.ts'), ...words], {
    cwd: projectRoot,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test('a closed pipe ends the command in silence', async () => {
  const at = folderWith();
  await build(at);
  const child = start(['query', at('out.lyra')]);
  child.stdout.destroy();
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('Ctrl-C during the write leaves the old bundle and nothing else', async () => {
  const at = folderWith({
    'out.lyra': 'old',
    'slow-disk.mjs': `
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      fs.fsync = () => { console.log('stalled'); setTimeout(() => {}, 60_000); };
      syncBuiltinESMExports();`,
  });
  const child = start(
    ['build', at('cities.csv'), '-o', at('out.lyra')],
    [pathToFileURL(at('slow-disk.mjs')).href],
  );
  await once(child.stdout, 'data');
  expect(readdirSync(at())).toHaveLength(4);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(at()).sort()).toEqual(['cities.csv', 'out.lyra', 'slow-disk.mjs']);
  expect(readFileSync(at('out.lyra'), 'utf8')).toBe('old');
});

test.each(['cities.csv', 'out.lyra'])('explore serves %s until Ctrl-C', async (name) => {
  const at = folderWith();
  await build(at, ['--gzip']);
  const close = vi.fn(async () => {});
  vi.mocked(explore).mockReset().mockResolvedValue({ url: 'http://127.0.0.1:4000/', close });
  const others = process.listeners('SIGINT');
  const result = lyra(['explore', at(name), '--port', '4000']);
  const listener = await vi.waitUntil(
    () => process.listeners('SIGINT').find((each) => !others.includes(each)),
    30_000,
  );
  const [bytes, options] = vi.mocked(explore).mock.calls[0]!;
  expect([LyraBundle.load(bytes).query().total, options]).toEqual([30, { port: 4000 }]);
  expect(close).not.toHaveBeenCalled();
  listener('SIGINT');
  expect(await result).toMatchObject({ status: 0, stdout: 'http://127.0.0.1:4000/\n' });
  expect(close).toHaveBeenCalledOnce();
});
