export type { JsonSchema } from './json-schema.ts';
export { buildQuerySchema } from './query-schema.ts';
export { buildAnthropicTool, buildOpenAiTool, type OpenAiToolOptions } from './tools.ts';
