import { corrupt } from '../columns/corrupt.ts';
import type { JsonObject } from '../columns/json.ts';
import { asObject } from './untrusted.ts';

/** What we keep under the key `lyraReact`, beside the manifest. Other readers ignore it. */
export function readExtras(given: unknown): Record<string, unknown> & { config?: JsonObject } {
  const extras = asObject(given ?? {}, '"lyraReact"');
  if (extras.config === undefined) return extras;
  const config = asObject(extras.config, 'the config');
  try {
    return { ...extras, config: JSON.parse(JSON.stringify(config)) as JsonObject };
  } catch {
    throw corrupt('the config is nested too deeply');
  }
}
