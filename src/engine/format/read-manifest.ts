import { LyraError } from '../../contract/error.ts';
import type {
  FieldKind,
  LyraManifest,
  ManifestField,
  SearchSettings,
} from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import { corrupt } from '../columns/corrupt.ts';
import { FIELD_KINDS, FIELD_TYPES } from '../columns/fields.ts';
import { asArray, asObject, asOneOf, asString, asStrings } from './untrusted.ts';

/** Checks a manifest from a file, and copies what is known of it but the alias tables. */
export function readManifest(given: unknown): LyraManifest {
  const raw = asObject(given, 'the manifest');
  const { version } = raw;
  if (typeof version !== 'string' || !/^[34]\./.test(version)) {
    throw new LyraError(
      'UNSUPPORTED_VERSION',
      `Invalid bundle version: ${typeof version === 'string' ? quote(version) : 'none'}. ` +
        'This release reads 3.x and 4.x: upgrade lyra-react, or build the bundle again.',
    );
  }
  const fields = Array.from(asArray(raw.fields ?? [], 'the fields array'), readField);
  const search = raw.search === undefined ? undefined : readSearch(raw.search);
  if (fields.length === 0 && !search) throw corrupt('fields array must not be empty');
  const byName = new Map<string, ManifestField>();
  for (const field of fields) {
    if (byName.has(field.name)) throw corrupt(`duplicate field name ${quote(field.name)}`);
    byName.set(field.name, field);
  }
  const capabilities = asObject(raw.capabilities, '"capabilities"');
  const facets = readCapability(capabilities, 'facets', 'facet', byName);
  const ranges = readCapability(capabilities, 'ranges', 'range', byName);
  const aliases = readCapability(capabilities, 'aliases', 'alias', byName);
  for (const name of aliases) checkAlias(byName.get(name)!, byName);
  return {
    version,
    datasetId: asString(raw.datasetId, '"datasetId"'),
    builtAt: asString(raw.builtAt, '"builtAt"'),
    fields,
    capabilities: { facets, ranges, ...(aliases.length > 0 && { aliases }) },
    ...(search && { search }),
  };
}

function readSearch(given: unknown): SearchSettings {
  const raw = asObject(given, '"search"');
  const boost = Object.entries(asObject(raw.boost, 'search.boost')) as [string, number][];
  if (!boost.every(([, weight]) => Number.isFinite(weight) && weight >= 0)) {
    throw corrupt('a boost is out of range');
  }
  return {
    fields: [...new Set(asStrings(raw.fields, 'search.fields'))],
    boost: Object.fromEntries(boost),
    analyzer: asString(raw.analyzer, 'search.analyzer'),
    omit: asStrings(raw.omit, 'search.omit'),
  };
}

function readField(given: unknown): ManifestField {
  const raw = asObject(given, 'a field');
  const name = asString(raw.name, "a field's name");
  return {
    name,
    kind: asOneOf(raw.kind, FIELD_KINDS, `the kind of field ${quote(name)}`),
    type: asOneOf(raw.type, FIELD_TYPES, `the type of field ${quote(name)}`),
    ops: Array.isArray(raw.ops) ? raw.ops.filter((op) => typeof op === 'string') : [],
    ...(raw.kind === 'alias' && {
      aliasTarget: asString(raw.aliasTarget, `the aliasTarget of field ${quote(name)}`),
    }),
  };
}

function checkAlias(
  { name, aliasTarget }: ManifestField,
  fields: ReadonlyMap<string, ManifestField>,
): void {
  if (aliasTarget === undefined) {
    throw corrupt(`capabilities.aliases lists ${quote(name)}, which is not an alias field`);
  }
  const kind = fields.get(aliasTarget)?.kind;
  if (kind === undefined || kind === 'alias' || kind === 'meta') {
    throw corrupt(
      `alias field ${quote(name)} targets ${kind ?? 'non-existent'} field ${quote(aliasTarget)}, ` +
        'and must target a facet or range field',
    );
  }
}

function readCapability(
  capabilities: Record<string, unknown>,
  key: string,
  kind: FieldKind,
  fields: ReadonlyMap<string, ManifestField>,
): string[] {
  const names = new Set(asStrings(capabilities[key] ?? [], `capabilities.${key}`));
  for (const name of names) {
    if (!fields.has(name)) {
      throw corrupt(`capability references non-existent ${kind} field ${quote(name)}`);
    }
  }
  for (const field of fields.values()) {
    if (field.kind === kind && !names.has(field.name)) {
      throw corrupt(
        `field ${quote(field.name)} has kind "${kind}" but is missing from capabilities.${key}`,
      );
    }
  }
  return [...names];
}
