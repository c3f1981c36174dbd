import { limitExceeded, LIMITS } from '../../contract/limits.ts';
import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import type { FieldPlan } from './field-plan.ts';

export const MANIFEST_VERSION = '4.1.0';

export function buildManifest(
  plans: readonly FieldPlan[],
  datasetId: string,
  builtAt: string,
): LyraManifest {
  const namesOf = (has: (plan: FieldPlan) => boolean): string[] =>
    plans.filter(has).map((plan) => plan.name);
  const aliases = namesOf((plan) => plan.kind === 'alias');
  return {
    version: MANIFEST_VERSION,
    datasetId,
    builtAt,
    fields: plans.map(toManifestField),
    capabilities: {
      facets: namesOf((plan) => plan.isFacet),
      ranges: namesOf((plan) => plan.isRange),
      ...(aliases.length > 0 && { aliases }),
    },
  };
}

function toManifestField(plan: FieldPlan): ManifestField {
  const { name, kind, type, aliasTarget } = plan;
  const ops = [
    ...(plan.isFacet || kind === 'alias' ? ['eq', 'in'] : []),
    ...(plan.isRange ? ['between', 'gte', 'lte'] : []),
  ];
  return { name, kind, type, ops, ...(aliasTarget !== undefined && { aliasTarget }) };
}

/** The plans that give this manifest again. */
export function plansOf({ fields, capabilities }: LyraManifest): FieldPlan[] {
  const [facets, ranges] = [new Set(capabilities.facets), new Set(capabilities.ranges)];
  return fields.map((field) => ({
    ...field,
    isFacet: facets.has(field.name),
    isRange: ranges.has(field.name),
  }));
}

/** Each facet, range, alias and searched field takes room in every row, with a value or without. */
export function checkIndexedCells({ capabilities, search }: LyraManifest, rowCount: number): void {
  checkCells([...Object.values(capabilities), search?.fields ?? []].flat().length, rowCount);
}

export function checkCells(fieldCount: number, rowCount: number): void {
  if (rowCount * fieldCount <= LIMITS.indexedCells) return;
  throw limitExceeded(
    `A bundle of ${rowCount} records with ${fieldCount} fields`,
    LIMITS.indexedCells,
    'cells',
    'Name fewer fields in the config',
  );
}
