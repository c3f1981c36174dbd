import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Alias } from 'vite';

export const projectRoot = resolve(import.meta.dirname, '..');

const tsconfig = JSON.parse(readFileSync(resolve(projectRoot, 'tsconfig.json'), 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> };
};

/**
 * The public entries, from import specifier to source file. The one table is `paths` in
 * tsconfig.json, because TypeScript cannot read it from anywhere else.
 */
export const entries: Record<string, string> = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths).map(([specifier, [file]]) => [
    specifier,
    resolve(projectRoot, file),
  ]),
);

/** Lets the demo, stories and tests import the package by name and get its source. */
export const sourceAliases: Alias[] = Object.entries(entries).map(([specifier, file]) => ({
  find: new RegExp(`^${specifier.replaceAll('.', '\\.')}(?=$|\\?)`),
  replacement: file,
}));
