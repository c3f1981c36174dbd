import { randomBytes } from 'node:crypto';
import { closeSync, fchmodSync, fsync, openSync, rmSync, writeFile } from 'node:fs';
import { access, constants, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { quotePath, reasonOf, UsageError } from './errors.ts';
import { onInterrupt } from './signals.ts';

/** Fails before the work starts where `path` cannot be written, or is one of the files to keep. */
export async function requireWritable(
  path: string,
  keep: Record<string, string | undefined>,
): Promise<void> {
  const existing = await stat(path, { bigint: true }).catch(() => undefined);
  if (path === '-' || /[\\/]$/.test(path) || (existing && !existing.isFile())) {
    throw new UsageError(`${quotePath(path)} is not a file. Give -o a name such as data.lyra.`);
  }
  for (const [role, kept] of Object.entries(keep)) {
    if (kept === undefined || !existing) continue;
    const { dev, ino } = await stat(kept, { bigint: true });
    if (dev !== existing.dev || ino !== existing.ino) continue;
    throw new UsageError(
      `${quotePath(path)} is the ${role} file, which would be lost. Give -o another name.`,
    );
  }
  const folder = dirname(await followLinks(path));
  try {
    await access(folder, constants.W_OK);
    if (existing) await access(path, constants.W_OK);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw cannotWrite(path, error);
    throw new Error(
      `Cannot write ${quotePath(path)}: there is no folder ${quotePath(folder)}. Create it first.`,
    );
  }
}

/** Replaces a file in one step: whatever happens, it holds all of its old bytes or all of the new. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const target = await followLinks(path);
  const old = await stat(target).catch(() => undefined);
  const temporary = join(dirname(target), `.lyra-${randomBytes(6).toString('hex')}.tmp`);
  const release = onInterrupt((signal) => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  });
  let descriptor: number | undefined;
  try {
    // Synchronous, so that the file cannot appear after an interrupt has cleaned up.
    descriptor = openSync(temporary, 'wx');
    try {
      if (old) fchmodSync(descriptor, old.mode & 0o777);
      await promisify(writeFile)(descriptor, bytes);
      await promisify(fsync)(descriptor);
    } finally {
      closeSync(descriptor);
    }
    await rename(temporary, target);
  } catch (error) {
    if (descriptor !== undefined) rmSync(temporary, { force: true });
    throw cannotWrite(path, error);
  } finally {
    release();
  }
}

function followLinks(path: string): Promise<string> {
  return realpath(path).catch(() => path);
}

function cannotWrite(path: string, error: unknown): Error {
  return new Error(`Cannot write ${quotePath(path)}: ${reasonOf(error)}.`);
}
