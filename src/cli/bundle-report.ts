import type { FieldType, ManifestField } from '../contract/manifest.ts';
import type { Dataset } from '../engine/columns/dataset.ts';
import { hasMagic, readContainer } from '../engine/format/container.ts';
import type { PackedItems } from '../engine/format/packed/layout.ts';
import { writePacked } from '../engine/format/packed/write-packed.ts';
import { readDataset } from '../engine/format/read-dataset.ts';
import { FieldSizes } from './field-sizes.ts';

export interface FieldReport {
  name: string;
  /** Null for a stored property that the manifest does not list. */
  type: FieldType | null;
  uses: string[];
  /** Null aside. Null where the values are not stored, or are not a field. */
  distinct: number | null;
  bytes: number;
  searchBytes: number;
}

export interface BundleReport {
  datasetId: string;
  builtAt: string;
  format: 'packed' | 'columnar' | 'json';
  records: number;
  /** The size in the packed format, which the fields' bytes and `otherBytes` add up to. */
  packedBytes: number;
  otherBytes: number;
  fields: FieldReport[];
}

/** What a bundle holds, and where its bytes go. */
export function reportOn(bytes: Uint8Array): BundleReport {
  const dataset = readDataset(bytes);
  const { manifest } = dataset;
  const format = formatOf(bytes);
  const packed = format === 'packed' ? bytes : writePacked(dataset);
  const items = readContainer(packed).blocks.items as PackedItems;
  const sizes = new FieldSizes(items, manifest.search?.fields ?? []);

  const listed = new Map(manifest.fields.map((field) => [field.name, field]));
  const names = new Set([
    ...listed.keys(),
    ...(manifest.search?.fields ?? []),
    ...sizes.storedKeys(),
  ]);
  const fields = Array.from(names, (name): FieldReport => {
    const field = listed.get(name);
    return {
      name,
      type: field?.type ?? null,
      uses: usesOf(name, dataset),
      distinct: field ? countDistinct(field, dataset) : null,
      bytes: sizes.takeValues(name),
      searchBytes: sizes.takeTextIndex(name),
    };
  });
  return {
    datasetId: manifest.datasetId,
    builtAt: manifest.builtAt,
    format,
    records: dataset.rowCount,
    packedBytes: packed.length,
    otherBytes: fields.reduce((left, each) => left - each.bytes - each.searchBytes, packed.length),
    fields,
  };
}

function formatOf(bytes: Uint8Array): BundleReport['format'] {
  if (!hasMagic(bytes)) return 'json';
  const { encoding } = readContainer(bytes).blocks.items as { encoding?: unknown };
  return encoding === 'packed' ? 'packed' : 'columnar';
}

function usesOf(name: string, { manifest }: Dataset): string[] {
  const { fields, capabilities, search } = manifest;
  const uses = Object.entries({
    id: fields.some((field) => field.name === name && field.kind === 'id'),
    facet: capabilities.facets.includes(name),
    range: capabilities.ranges.includes(name),
    alias: capabilities.aliases?.includes(name),
    search: search?.fields.includes(name),
  }).flatMap(([use, applies]) => (applies ? [use] : []));
  return uses.length > 0 ? uses : ['stored'];
}

function countDistinct(field: ManifestField, dataset: Dataset): number | null {
  if (field.kind === 'alias')
    return Object.keys(dataset.lookups()[field.name]?.aliasToIds ?? {}).length;
  if (dataset.manifest.search?.omit.includes(field.name)) return null;
  const column = field.kind === 'range' ? dataset.rangeColumn(field) : dataset.valueColumn(field);
  return column.dictionary.values.length;
}
