import type { FieldKind, FieldType, LyraManifest, ManifestField } from '../../contract/manifest.ts';

export const FIELD_KINDS: readonly FieldKind[] = ['id', 'facet', 'range', 'meta', 'alias'];
export const FIELD_TYPES: readonly FieldType[] = ['string', 'number', 'boolean', 'date'];

/** A manifest's fields by name and by use. */
export class Fields {
  readonly all: ReadonlyMap<string, ManifestField>;
  readonly id: ManifestField | undefined;
  readonly facets: ReadonlyMap<string, ManifestField>;
  readonly ranges: ReadonlyMap<string, ManifestField>;
  readonly aliases: ReadonlyMap<string, ManifestField>;
  /** What `equal` takes: all but the fields that are only listed. */
  readonly indexed: ReadonlyMap<string, ManifestField>;

  constructor({ fields, capabilities }: LyraManifest) {
    this.all = new Map(fields.map((field) => [field.name, field]));
    const named = (names: readonly string[]): Map<string, ManifestField> =>
      new Map(names.map((name) => [name, this.all.get(name)!]));
    this.id = fields.find((field) => field.kind === 'id');
    this.facets = named(capabilities.facets);
    this.ranges = named(capabilities.ranges);
    this.aliases = new Map([...this.all].filter(([, field]) => field.kind === 'alias'));
    this.indexed = new Map([...this.all].filter(([, field]) => field.kind !== 'meta'));
  }
}
