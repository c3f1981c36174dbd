export { inferConfig, type InferConfigOptions } from './infer-config.ts';
export type { ColumnType, ReadOptions } from './options.ts';
export { readRecords } from './read-records.ts';
export type { RecordSource } from './source.ts';
