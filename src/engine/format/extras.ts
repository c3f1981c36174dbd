import type { JsonObject } from '../columns/json.ts';
import { asJson, asObject } from './untrusted.ts';

/** What we keep under the key `lyraReact`, beside the manifest. Other readers ignore it. */
export function readExtras(given: unknown): Record<string, unknown> & { config?: JsonObject } {
  const extras = asObject(given ?? {}, '"lyraReact"');
  if (extras.config === undefined) return extras;
  const config = asJson(asObject(extras.config, 'the config'), 'the config');
  return { ...extras, config: JSON.parse(JSON.stringify(config)) as JsonObject };
}
