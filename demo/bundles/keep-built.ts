import { existsSync } from 'node:fs';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { fingerprint } from './fingerprint.ts';

interface Recipe {
  file: string;
  /** The files and directories that decide the bytes. */
  inputs: string[];
  build: () => Promise<Uint8Array>;
}

/** Builds a file unless it was built from the same inputs. Gives the bytes if it built them. */
export async function keepBuilt({ file, inputs, build }: Recipe): Promise<Uint8Array | undefined> {
  const stampFile = `${file}.stamp`;
  const stamp = fingerprint(inputs);
  const isKept = existsSync(file) && existsSync(stampFile);
  if (isKept && (await readFile(stampFile, 'utf8')) === stamp) return undefined;

  const bytes = await build();
  // In this order, an interruption leaves neither half a file nor a stamp for other bytes.
  const partial = `${file}.${process.pid}`;
  await writeFile(partial, bytes);
  await rm(stampFile, { force: true });
  await rename(partial, file);
  await writeFile(stampFile, stamp);
  return bytes;
}
