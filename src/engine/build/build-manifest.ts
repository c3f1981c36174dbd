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
  return {
    version: MANIFEST_VERSION,
    datasetId,
    builtAt,
    fields: plans.map(toManifestField),
    capabilities: {
      facets: namesOf((plan) => plan.isFacet),
      ranges: namesOf((plan) => plan.isRange),
    },
  };
}

function toManifestField({ name, kind, type, isFacet, isRange }: FieldPlan): ManifestField {
  const ops = [...(isFacet ? ['eq', 'in'] : []), ...(isRange ? ['between', 'gte', 'lte'] : [])];
  return { name, kind, type, ops };
}
