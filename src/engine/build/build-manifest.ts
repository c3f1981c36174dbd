import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import type { FieldPlan } from './field-plan.ts';

const MANIFEST_VERSION = '4.1.0';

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
  return fields.map((field) => ({
    ...field,
    isFacet: capabilities.facets.includes(field.name),
    isRange: capabilities.ranges.includes(field.name),
  }));
}
