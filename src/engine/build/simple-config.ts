import type { SimpleBundleConfig } from '../../contract/config.ts';
import type { FieldKind, FieldType } from '../../contract/manifest.ts';
import { quote } from '../../contract/nearest-name.ts';
import { isObject } from '../columns/json.ts';
import { fieldNames, invalidConfig, type FieldPlan } from './field-plan.ts';
import { inferRangeType, inferType, isPrimitiveField } from './infer-type.ts';
import type { Source } from './source.ts';

const USUAL_IDS = ['id', 'Id', 'ID'];

export function planSimpleConfig(config: SimpleBundleConfig, source: Source): FieldPlan[] {
  const facets = new Set([
    ...fieldNames(config.equal, 'equal'),
    ...fieldNames(config.facets, 'facets'),
  ]);
  const ranges = new Set(fieldNames(config.ranges, 'ranges'));
  const id = config.id ?? USUAL_IDS.find((name) => source.has(name));
  if (id !== undefined && typeof id !== 'string') {
    throw invalidConfig('"id" must be the name of one field, such as id: "sku".');
  }

  const typeOf = (name: string, isRange: boolean): FieldType => {
    if (config.inferTypes === 'none') return isRange ? 'number' : 'string';
    return isRange ? inferRangeType(source, name) : inferType(source, name);
  };
  const plans = new Map<string, FieldPlan>();
  const add = (name: string, kind: FieldKind): void => {
    if (plans.has(name)) return;
    const isRange = ranges.has(name);
    plans.set(name, {
      name,
      kind,
      type: typeOf(name, isRange),
      isFacet: facets.has(name),
      isRange,
    });
  };
  const aliases = aliasesIn(config);
  if (id !== undefined) add(id, 'id');
  for (const name of facets) add(name, 'facet');
  for (const name of ranges) add(name, 'range');
  for (const name of fieldNames(config.meta, 'meta')) if (!aliases.has(name)) add(name, 'meta');
  for (const [name, aliasTarget] of aliases) {
    if (plans.has(name)) {
      throw invalidConfig(
        `The alias ${quote(name)} is also the id, a facet or a range. List it once.`,
      );
    }
    plans.set(name, {
      name,
      kind: 'alias',
      type: 'string',
      isFacet: false,
      isRange: false,
      aliasTarget,
    });
  }
  for (const name of config.autoMeta === false ? [] : source.keys()) {
    if (!plans.has(name) && isPrimitiveField(source, name)) add(name, 'meta');
  }
  return [...plans.values()];
}

function aliasesIn({ aliases }: SimpleBundleConfig): Map<string, string> {
  if (!isObject(aliases ?? {})) {
    throw invalidConfig('"aliases" must be an object, such as { zone_name: "zone_id" }.');
  }
  return new Map(Object.entries(aliases ?? {}));
}
