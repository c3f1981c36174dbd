import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buildFromFile } from '../input/build-from-file.ts';
import type { LyraFileOptions } from './options.ts';

const MILLISECONDS_IN_1970 = 365 * 24 * 60 * 60 * 1000;

/** A short name for a path, safe in a URL and in a file name. */
export const keyOf = (path: string): string =>
  createHash('sha256').update(path).digest('hex').slice(0, 16);

/**
 * A `builtAt` that follows from the input. The clock would change the asset's hash at each build,
 * and a constant would let the provider take prefetched answers of other data for this bundle's.
 */
async function stampOf(source: string, options: LyraFileOptions): Promise<number> {
  const hash = createHash('sha256').update(JSON.stringify(options));
  for await (const chunk of createReadStream(source)) hash.update(chunk as Uint8Array);
  return hash.digest().readUIntBE(0, 6) % MILLISECONDS_IN_1970;
}

async function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  const temporary = `${path}.${randomUUID()}`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(temporary, bytes);
  await rename(temporary, path);
}

/** The bundles of an app's data files, in a folder. Each is built once until its data changes. */
export class BundleFiles {
  private readonly builds = new Map<string, { stamp: number; written: Promise<void> }>();
  private readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** Gives the path of the up-to-date bundle of a data file. */
  async pathFor(
    source: string,
    options: LyraFileOptions,
    log: Record<'info' | 'warn', (message: string) => void>,
  ): Promise<string> {
    const name = basename(source)
      .replace(/\.[^.]+(\.gz)?$/i, '')
      .replace(/[^\w-]+/g, '_');
    const path = join(this.folder, keyOf(source), `${name || 'data'}.lyra`);
    const stamp = await stampOf(source, options);

    const write = async (): Promise<void> => {
      const { bundle, inferred } = await buildFromFile(source, {
        config: { ...options.config, builtAt: options.config?.builtAt ?? stamp },
        read: options.read,
        onWarning: options.config?.onWarning ?? log.warn,
      });
      if (inferred) log.info(`Inferred this config. lyra({ files }) changes it.\n${inferred}`);
      await writeWhole(path, bundle.serialize('binary'));
    };

    let build = this.builds.get(source);
    if (build?.stamp !== stamp) {
      // In turn, so that a slow build of older data cannot finish last.
      build = { stamp, written: build ? build.written.then(write, write) : write() };
      this.builds.set(source, build);
    }
    await build.written;
    return path;
  }
}
