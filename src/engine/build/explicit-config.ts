import type { CreateBundleConfig } from '../../contract/config.ts';
import { quote } from '../../contract/nearest-name.ts';
import { describeValue } from '../columns/describe-value.ts';
import { FIELD_KINDS, FIELD_TYPES } from '../columns/fields.ts';
import { isObject } from '../columns/json.ts';
import { invalidConfig, type FieldPlan } from './field-plan.ts';

export function planExplicitConfig({ fields }: CreateBundleConfig): FieldPlan[] {
  if (!isObject(fields)) {
    throw invalidConfig('"fields" must be an object, such as { price: { kind, type } }.');
  }
  return Object.entries(fields).flatMap(([name, definition]) => {
    if (definition === undefined) return [];
    const kind = oneOf(FIELD_KINDS, definition?.kind, 'kind', name);
    const types = kind === 'range' ? (['number', 'date'] as const) : FIELD_TYPES;
    const type = oneOf(types, definition.type, 'type', name);
    const aliasTarget = kind === 'alias' ? definition.targetField : undefined;
    return { name, kind, type, isFacet: kind === 'facet', isRange: kind === 'range', aliasTarget };
  });
}

function oneOf<V>(allowed: readonly V[], given: unknown, what: string, field: string): V {
  const found = allowed.find((each) => each === given);
  if (found !== undefined) return found;
  throw invalidConfig(
    `Invalid field ${what} ${describeValue(given)} for field ${quote(field)}. ` +
      `Use one of: ${allowed.join(', ')}.`,
  );
}
