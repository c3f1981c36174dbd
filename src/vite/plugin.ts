import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isFileLoadingAllowed, normalizePath, type Plugin, type ResolvedConfig } from 'vite';
import { LyraError } from '../contract/error.ts';
import { printable } from '../contract/printable.ts';
import { BundleFiles, keyOf } from './bundle-files.ts';
import {
  canonicalPath,
  optionsByFile,
  type LyraFileOptions,
  type LyraPluginOptions,
} from './options.ts';

const QUERY = /\?(import&)?lyra$/;

// The id hides the file's extension, or Vite would parse the module of a .json file as JSON.
const moduleIdOf = (source: string): string => `\0lyra-bundle-${keyOf(source)}`;

/** Makes `import url from './cities.csv?lyra'` give the URL of that file's bundle. */
export function lyra(options: LyraPluginOptions = {}): Plugin {
  const sources = new Map<string, string>();
  let config: ResolvedConfig;
  let settings: Map<string, LyraFileOptions>;
  let bundles: BundleFiles;

  return {
    name: 'lyra',
    enforce: 'pre',

    configResolved(resolved) {
      config = resolved;
      settings = optionsByFile(options, config.root);
      bundles = new BundleFiles(join(config.cacheDir, 'lyra', config.command));
    },

    resolveId: {
      filter: { id: QUERY },
      async handler(specifier, importer) {
        if (!QUERY.test(specifier)) return null;
        const resolved = await this.resolve(specifier.replace(QUERY, ''), importer);
        if (!resolved || !existsSync(resolved.id)) return null;
        const source = canonicalPath(resolved.id);
        sources.set(moduleIdOf(source), source);
        return moduleIdOf(source);
      },
    },

    async load(id) {
      const source = sources.get(id);
      if (source === undefined) return null;
      const name = relative(config.root, source);
      const isServing = config.command === 'serve';
      if (
        isServing &&
        !settings.has(source) &&
        !isFileLoadingAllowed(this.environment.config, source)
      ) {
        throw new LyraError(
          'INVALID_CONFIG',
          `Vite may not serve ${name}. List it in lyra({ files }), or allow it in server.fs.`,
        );
      }
      this.addWatchFile(source);
      const path = await bundles.pathFor(source, settings.get(source) ?? {}, {
        info: (message) => config.logger.info(`${printable(name)}: ${message}`),
        warn: (message) => this.warn(`${printable(name)}: ${message}`),
      });
      // As an ordinary asset, it gets Vite's hash, base and manifest, in server builds too.
      const asset = `${normalizePath(path)}?url${isServing ? '' : '&no-inline'}`;
      return `export { default } from ${JSON.stringify(asset)};`;
    },

    hotUpdate({ file }) {
      const module = this.environment.moduleGraph.getModuleById(moduleIdOf(file));
      if (!module) return;
      // The URL stays the same, so only a reload makes the page fetch it again.
      this.environment.moduleGraph.invalidateModule(module);
      this.environment.hot.send({ type: 'full-reload' });
      return [];
    },
  };
}
