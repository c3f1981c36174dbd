import type { SimpleBundleConfig } from '../../contract/config.ts';
import type { FieldKind } from '../../contract/manifest.ts';
import { invalidConfig, type FieldPlan } from './field-plan.ts';
import { inferRangeType, inferType, isPrimitiveField } from './infer-type.ts';
import type { Source } from './source.ts';

const USUAL_IDS = ['id', 'Id', 'ID'];

export function planSimpleConfig(config: SimpleBundleConfig, source: Source): FieldPlan[] {
  const facets = namesIn(config, 'equal');
  const ranges = namesIn(config, 'ranges');
  const id = config.id ?? USUAL_IDS.find((name) => source.has(name));
  if (id !== undefined && typeof id !== 'string') {
    throw invalidConfig('"id" must be the name of one field, such as id: "sku".');
  }

  const plans = new Map<string, FieldPlan>();
  const add = (name: string, kind: FieldKind): void => {
    if (plans.has(name)) return;
    const isRange = ranges.includes(name);
    const type = isRange ? inferRangeType(source, name) : inferType(source, name);
    plans.set(name, { name, kind, type, isFacet: facets.includes(name), isRange });
  };
  if (id !== undefined) add(id, 'id');
  for (const name of facets) add(name, 'facet');
  for (const name of ranges) add(name, 'range');
  for (const name of namesIn(config, 'meta')) add(name, 'meta');
  for (const name of source.keys()) {
    if (!plans.has(name) && isPrimitiveField(source, name)) add(name, 'meta');
  }
  return [...plans.values()];
}

function namesIn(config: SimpleBundleConfig, key: 'equal' | 'ranges' | 'meta'): readonly string[] {
  const names = config[key] ?? [];
  if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
    throw invalidConfig(`"${key}" must be an array of field names, such as ${key}: ["status"].`);
  }
  return names;
}
