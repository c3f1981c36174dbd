import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { normalizePath } from 'vite';
import type { AnyBundleConfig } from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import type { ReadOptions } from '../input/options.ts';

/** How one data file becomes a bundle. */
export interface LyraFileOptions {
  /** As `createBundle` takes it. With no list of fields, they are inferred. @default {} */
  config?: Partial<AnyBundleConfig>;
  /** As `readRecords` takes them. @default {} */
  read?: ReadOptions;
}

/** Options of the Vite plugin. */
export interface LyraPluginOptions {
  /** Settings by data file, with paths from Vite's `root`. Other files are inferred. @default {} */
  files?: Readonly<Record<string, LyraFileOptions>>;
}

/** One spelling for a file, however it was reached. */
export const canonicalPath = (path: string): string => normalizePath(realpathSync(path));

function refuseUnknownKeys(options: object, known: readonly string[], where: string): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new LyraError(
    'INVALID_CONFIG',
    `${where} has no option "${unknown}". Write lyra({ files: { 'src/data.csv': { config, read } } }).`,
  );
}

/** Refuses a misspelt path or key, which would otherwise leave a file to inference in silence. */
export function optionsByFile(
  options: LyraPluginOptions,
  root: string,
): Map<string, LyraFileOptions> {
  refuseUnknownKeys(options, ['files'], 'lyra()');
  return new Map(
    Object.entries(options.files ?? {}).map(([path, fileOptions]) => {
      refuseUnknownKeys(fileOptions, ['config', 'read'], `The entry "${path}" of lyra()`);
      const file = resolve(root, path);
      if (existsSync(file)) return [canonicalPath(file), fileOptions];
      throw new LyraError(
        'INVALID_CONFIG',
        `lyra() has settings for "${path}", but ${file} does not exist. Give the path from Vite's root.`,
      );
    }),
  );
}
