import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { toFieldType } from '../../contract/typed-value.ts';
import type { Dataset } from './dataset.ts';

function isMixed(dataset: Dataset, field: ManifestField): boolean {
  if (field.type === 'string') return false;
  const { form, values } = dataset.valueColumn(field).dictionary;
  for (let index = 0; form === 'text' && index < values.length; index++) {
    if (typeof toFieldType(values.at(index), field.type) === 'string') return true;
  }
  return false;
}

/** The manifest with `isMixed` on each facet that has values of another type. No file stores it. */
export function markMixedFacets(manifest: LyraManifest, dataset: Dataset): LyraManifest {
  const facets = new Set(manifest.capabilities.facets);
  const fields = manifest.fields.map((field) =>
    facets.has(field.name) && isMixed(dataset, field) ? { ...field, isMixed: true } : field,
  );
  return { ...manifest, fields };
}
