import { LyraError } from '../../contract/error.ts';
import type { LyraManifest } from '../../contract/manifest.ts';
import type { ObjectSchema } from './json-schema.ts';
import { buildQuerySchema } from './query-schema.ts';

/** Options of `buildOpenAiTool` and `buildAnthropicTool`. */
export interface OpenAiToolOptions {
  /** The name by which the model calls the tool. */
  name: string;
  /** Tells the model what the tool is for. @default a text that names the dataset */
  description?: string;
}

interface Introduction {
  /** The name that was given. */
  name: string;
  /** The description that was given, or the default. */
  description: string;
}

interface OpenAiTool {
  /** The kind of tool. */
  type: 'function';
  /** What the model can call. */
  function: Introduction & {
    /** What `buildQuerySchema` gives. */
    parameters: ObjectSchema;
  };
}

interface AnthropicTool extends Introduction {
  /** What `buildQuerySchema` gives. */
  input_schema: ObjectSchema;
}

/** A function tool for OpenAI's Chat Completions API. Its arguments go to `bundle.query`. */
export function buildOpenAiTool(manifest: LyraManifest, options: OpenAiToolOptions): OpenAiTool {
  const parameters = buildQuerySchema(manifest);
  return { type: 'function', function: { ...introduce(manifest, options), parameters } };
}

/** A tool for Anthropic's Messages API. Its input goes to `bundle.query`. */
export function buildAnthropicTool(
  manifest: LyraManifest,
  options: OpenAiToolOptions,
): AnthropicTool {
  const schema = buildQuerySchema(manifest);
  return { ...introduce(manifest, options), input_schema: schema };
}

function introduce({ datasetId }: LyraManifest, options: OpenAiToolOptions | undefined) {
  if (typeof options?.name !== 'string' || options.name === '') {
    throw new LyraError(
      'INVALID_ARGUMENT',
      'A tool needs a name. Pass one after the manifest, such as { name: "query_records" }.',
    );
  }
  return {
    name: options.name,
    description:
      options.description ??
      `Filters, counts and lists the records of the "${datasetId}" dataset. ` +
        'All given conditions must hold; leave out those that you do not need. ' +
        'If the result has "warnings", correct the arguments as they say and call again.',
  };
}
