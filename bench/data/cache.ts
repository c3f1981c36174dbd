import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const DIRECTORY = fileURLToPath(new URL('../../.cache/data/', import.meta.url));

/** Reads a JSON value from `.cache/`, making it first if need be. Rename it when its shape changes. */
export async function cachedJson<Value>(name: string, make: () => Promise<Value>): Promise<Value> {
  const file = `${DIRECTORY}${name}.json`;
  if (!existsSync(file)) {
    await mkdir(DIRECTORY, { recursive: true });
    // An interrupted run must not leave half a file under the real name.
    const partial = `${file}.${process.pid}`;
    await writeFile(partial, JSON.stringify(await make()));
    await rename(partial, file);
  }
  // Read back even when just made, so that first and later runs measure the same objects.
  return JSON.parse(await readFile(file, 'utf8')) as Value;
}
