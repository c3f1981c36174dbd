import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { onTestFinished, vi } from 'vitest';
import { run } from '../../src/cli/run.ts';
import { Terminal } from '../../src/cli/terminal.ts';

export const CITIES = [
  'id,name,country,population',
  ...Array.from(
    { length: 30 },
    (_, n) => `${n},Town number ${n},${n % 3 ? 'FR' : 'DE'},${n * 1013}`,
  ),
].join('\n');

/** A folder with these files, for one test. The result gives the path of a name in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'lyra-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries({ 'cities.csv': CITIES, ...files })) {
    writeFileSync(join(folder, name), content);
  }
  return (name = '') => join(folder, name);
}

export async function lyra(words: string[], { isTTY = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const stream = (name: keyof typeof output) =>
    Object.assign(
      new Writable({
        write(chunk, _, done) {
          output[name] += String(chunk);
          done();
        },
      }),
      { isTTY },
    );
  // cac prints its help there.
  const info = vi.spyOn(console, 'info').mockImplementation((text) => void (output.stdout += text));
  const status = await run(words, new Terminal(stream('stdout'), stream('stderr')));
  info.mockRestore();
  return { status, ...output };
}

/** Builds `data` of the folder into out.lyra. */
export function build(at: (name: string) => string, flags: string[] = [], data = 'cities.csv') {
  return lyra(['build', at(data), '-o', at('out.lyra'), ...flags]);
}
