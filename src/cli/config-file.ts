import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import type { CreateBundleConfig, SimpleBundleConfig } from '../contract/config.ts';
import { didYouMean, quote } from '../contract/nearest-name.ts';
import { isObject } from '../engine/columns/json.ts';
import { messageOf, quotePath, UsageError } from './errors.ts';
import { requireReadable } from './input-file.ts';

export type PartialConfig = Partial<SimpleBundleConfig & CreateBundleConfig>;

const KEYS = Object.keys({
  datasetId: true,
  id: true,
  equal: true,
  facets: true,
  ranges: true,
  search: true,
  meta: true,
  aliases: true,
  inferTypes: true,
  autoMeta: true,
  fields: true,
  builtAt: true,
  onProgress: true,
  onWarning: true,
} satisfies Record<keyof PartialConfig, true>);

/** A JSON file, or the default export of a module. The engine checks the values. */
export async function readConfigFile(path: string | undefined): Promise<PartialConfig> {
  if (path === undefined) return {};
  await requireReadable(path);
  const config = await load(path).catch((error: unknown) => {
    throw new UsageError(`Cannot load the config ${quotePath(path)}: ${messageOf(error)}`);
  });
  if (!isObject(config)) {
    throw new UsageError(
      `The config ${quotePath(path)} must hold an object such as { "equal": ["country"] }, ` +
        'in a module as its default export.',
    );
  }
  const unknown = Object.keys(config).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) {
    throw new UsageError(
      `The config ${quotePath(path)} has the unknown key ${quote(unknown)}.${didYouMean(unknown, KEYS)}`,
    );
  }
  return config;
}

async function load(path: string): Promise<unknown> {
  if (!/\.[cm]?[jt]s$/i.test(path))
    return JSON.parse(new TextDecoder().decode(await readFile(path)));
  const module = (await import(/* @vite-ignore */ pathToFileURL(path).href)) as {
    default?: unknown;
  };
  return module.default;
}
