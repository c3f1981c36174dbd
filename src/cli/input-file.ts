import { access, constants, stat } from 'node:fs/promises';
import { quotePath, reasonOf } from './errors.ts';

/** Fails, in plain words, where a path is not something to read. */
export async function requireReadable(path: string): Promise<void> {
  try {
    await access(path, constants.R_OK);
  } catch (error) {
    throw new Error(`Cannot read ${quotePath(path)}: ${reasonOf(error)}.`);
  }
  if ((await stat(path)).isDirectory()) {
    throw new Error(`Cannot read ${quotePath(path)}: it is a folder. Name a file in it.`);
  }
}
