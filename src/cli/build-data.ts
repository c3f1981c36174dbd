import { LyraError } from '../contract/error.ts';
import type { LyraBundle } from '../engine/bundle.ts';
import { buildFromFile } from '../input/build-from-file.ts';
import type { Call } from './arguments.ts';
import { readConfigFile, type PartialConfig } from './config-file.ts';
import { UsageError } from './errors.ts';
import { inTermsOfFlags, READ_FLAGS, readOptionsOf } from './read-flags.ts';
import type { Terminal } from './terminal.ts';

/** The flags of every command that builds a data file. */
export const DATA_FLAGS = {
  '--equal <fields>': 'The facets, with commas between them',
  '--ranges <fields>': 'The number and date fields to filter by range',
  '--search <fields>': 'The text fields to search',
  '--id <field>': 'The field that tells records apart',
  '--config <file>': 'A bundle config, as JSON or a JS module; flags override it',
  ...READ_FLAGS,
};

/** Builds the call's data file as its flags say, and tells of what was inferred. */
export async function buildData(call: Call, terminal: Terminal): Promise<LyraBundle> {
  const read = readOptionsOf(call);
  const given = withFlags(await readConfigFile(call.text('config')), call);
  terminal.progress('Reading…');
  const { bundle, inferred } = await buildFromFile(call.args[0]!, {
    config: given,
    read,
    onProgress: ({ done, total }) =>
      terminal.progress(`Building… ${Math.floor((100 * done) / total)}%`),
    onWarning: (message) => terminal.warn(inTermsOfFlags(message)),
    requiresFields: true,
  }).catch((error: unknown) => {
    if (error instanceof LyraError) error.message = inTermsOfFlags(error.message);
    throw error;
  });
  if (inferred) terminal.note(`Inferred this config. Flags or --config change it.\n${inferred}`);
  return bundle;
}

function withFlags(file: PartialConfig, call: Call): PartialConfig {
  const [id, equal, ranges, search] = [
    call.text('id'),
    call.list('equal'),
    call.list('ranges'),
    call.list('search'),
  ];
  if (file.fields && (id ?? equal ?? ranges) !== undefined) {
    throw new UsageError(
      '--id, --equal and --ranges do not go with a config that has "fields". Change the config.',
    );
  }
  const config = { ...file };
  if (id !== undefined) config.id = id;
  if (ranges) config.ranges = ranges;
  if (equal) {
    config.equal = equal;
    delete config.facets;
  }
  if (search) {
    const settings = typeof file.search === 'object' && 'fields' in (file.search ?? {});
    config.search = settings ? { ...(file.search as object), fields: search } : search;
  }
  return config;
}
