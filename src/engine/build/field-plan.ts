import { LyraError } from '../../contract/error.ts';
import type { FieldKind, FieldType } from '../../contract/manifest.ts';

/** What either form of a config comes down to, for one field. */
export interface FieldPlan {
  name: string;
  kind: FieldKind;
  type: FieldType;
  /** A facet can be a range as well, and the id can be either. */
  isFacet: boolean;
  isRange: boolean;
  aliasTarget?: string;
}

export function invalidConfig(message: string): LyraError {
  return new LyraError('INVALID_CONFIG', message);
}

export function fieldNames(given: unknown, key: string): readonly string[] {
  const names = given ?? [];
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  throw invalidConfig(`"${key}" must be an array of field names, such as ["status"].`);
}
