export type { LyraFileOptions, LyraPluginOptions } from './options.ts';
export { lyra } from './plugin.ts';
