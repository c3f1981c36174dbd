import { expectTypeOf } from 'vitest';
import {
  buildAnthropicTool,
  buildOpenAiTool,
  buildQuerySchema,
  createBundle,
  LyraBundle,
  type AnyBundleConfig,
  type CreateBundleConfig,
  type FieldDefinition,
  type FieldKind,
  type FieldType,
  type JsonSchema,
  type LyraBundleJSON,
  type LyraManifest,
  type LyraQuery,
  type LyraResult,
  type LyraSnapshotInfo,
  type OpenAiToolOptions,
  type SimpleBundleConfig,
} from 'lyra-react/engine';

// An interface has no index signature, so it fails wherever a Record is demanded.
interface Ticket {
  id: string;
  status: 'open' | 'closed';
  zone_id: string | null;
  hours?: number;
  created: Date;
  author: { name: string; team?: { code: string } };
  parts: { sku: string }[];
}
declare const tickets: Ticket[];
const datasetId = 'tickets';

export const simple: SimpleBundleConfig<Ticket> = {
  datasetId,
  id: 'id',
  equal: ['status', 'zone_id', 'author.name', 'author.team.code', 'parts.sku'],
  ranges: ['hours', 'created'],
  meta: ['author'],
  aliases: { zone_name: 'zone_id' },
  inferTypes: 'runtime',
  autoMeta: false,
};
export const older: SimpleBundleConfig<Ticket> = { datasetId, facets: ['status'] };
export const explicit: CreateBundleConfig<Ticket> = {
  datasetId,
  fields: {
    id: { kind: 'id', type: 'string' },
    zone_id: { kind: 'facet', type: 'string' },
    'author.name': { kind: 'meta', type: 'string' },
    created: { kind: 'range', type: 'date' },
    zone_name: { kind: 'alias', type: 'string', targetField: 'zone_id' },
  },
};
export const either: AnyBundleConfig<Ticket>[] = [simple, explicit];
export const untyped: AnyBundleConfig = { datasetId, equal: ['anything'] };

export const wrongSimple: SimpleBundleConfig<Ticket>[] = [
  // @ts-expect-error -- no such field
  { datasetId, id: 'key' },
  // @ts-expect-error -- no such field
  { datasetId, equal: ['staus'] },
  // @ts-expect-error -- no such field
  { datasetId, facets: ['staus'] },
  // @ts-expect-error -- no such field
  { datasetId, ranges: ['hour'] },
  // @ts-expect-error -- no such path
  { datasetId, meta: ['author.nme'] },
  // @ts-expect-error -- no such target
  { datasetId, aliases: { zone_name: 'zone' } },
  // @ts-expect-error -- no such mode
  { datasetId, inferTypes: 'all' },
  // @ts-expect-error -- no datasetId
  { equal: ['status'] },
];

export const wrongExplicit: CreateBundleConfig<Ticket>[] = [
  {
    datasetId,
    fields: {
      id: { kind: 'id', type: 'string' },
      zone_name: { kind: 'alias', type: 'string', targetField: 'id' },
      // @ts-expect-error -- no such field, and no alias
      staus: { kind: 'facet', type: 'string' },
    },
  },
  // @ts-expect-error -- no such field
  { datasetId, fields: { staus: { kind: 'facet', type: 'string' } } },
  // @ts-expect-error -- no such path
  { datasetId, fields: { 'author.nme': { kind: 'meta', type: 'string' } } },
];

export const definitions: FieldDefinition[] = [
  { kind: 'facet', type: 'boolean' },
  { kind: 'range', type: 'number' },
  { kind: 'alias', type: 'string', targetField: 'zone_id' },
  // @ts-expect-error -- a range is a number or a date
  { kind: 'range', type: 'string' },
  // @ts-expect-error -- an alias needs a target
  { kind: 'alias', type: 'string' },
  // @ts-expect-error -- only an alias has a target
  { kind: 'facet', type: 'string', targetField: 'zone_id' },
  // @ts-expect-error -- no such kind
  { kind: 'text', type: 'string' },
];

expectTypeOf<FieldKind>().toEqualTypeOf<'id' | 'facet' | 'range' | 'meta' | 'alias'>();
expectTypeOf<FieldType>().toEqualTypeOf<'string' | 'number' | 'boolean' | 'date'>();

export async function build(): Promise<void> {
  for (const config of either) {
    expectTypeOf(await createBundle(tickets, config)).toEqualTypeOf<LyraBundle<Ticket>>();
  }
  expectTypeOf(await LyraBundle.create(tickets, explicit)).toEqualTypeOf<LyraBundle<Ticket>>();
  await createBundle<Ticket>(tickets, { datasetId, equal: ['status'] });
  await createBundle(tickets, {
    datasetId,
    fields: {
      zone_id: { kind: 'facet', type: 'string' },
      zone_name: { kind: 'alias', type: 'string', targetField: 'zone_id' },
    },
  });
  // @ts-expect-error -- no such field
  await createBundle(tickets, { datasetId, equal: ['staus'] });
  // @ts-expect-error -- no such field
  await createBundle(tickets, { datasetId, fields: { staus: { kind: 'facet', type: 'string' } } });
  // @ts-expect-error -- no such field
  await LyraBundle.create(tickets, { datasetId, ranges: ['hour'] });
}

export function ask(bundle: LyraBundle<Ticket>): void {
  const query: LyraQuery = {
    equal: { status: ['open', null], zone_name: 'North' },
    notEqual: { zone_id: 'Z1' },
    ranges: { hours: { min: 1, max: 8 } },
    isNull: ['hours'],
    isNotNull: ['zone_id'],
    limit: 10,
    offset: 0,
    includeFacetCounts: true,
    enrichAliases: ['zone_name'],
  };
  const result: LyraResult<Ticket> = bundle.query(query);
  expectTypeOf(bundle.query().items).toEqualTypeOf<Ticket[]>();
  expectTypeOf(result.facets?.status?.open).toEqualTypeOf<number | undefined>();
  expectTypeOf(result.snapshot).toEqualTypeOf<LyraSnapshotInfo>();
  expectTypeOf(bundle.snapshot()).toEqualTypeOf<LyraSnapshotInfo>();
  expectTypeOf(bundle.describe()).toEqualTypeOf<LyraManifest>();
  expectTypeOf(bundle.getAliasValues('zone_name', 'Z1')).toEqualTypeOf<string[]>();
  expectTypeOf(bundle.enrichItems(result.items, ['zone_name'])[0]!).toExtend<Ticket>();
  expectTypeOf(bundle.isDisposed).toEqualTypeOf<boolean>();
  // @ts-expect-error -- no such operator
  bundle.query({ equals: {} });
}

export function store(bundle: LyraBundle<Ticket>): void {
  const json: LyraBundleJSON<Ticket> = bundle.toJSON();
  expectTypeOf(json.items).toEqualTypeOf<Ticket[]>();
  expectTypeOf(json.manifest).toEqualTypeOf<LyraManifest>();
  expectTypeOf(bundle.serialize()).toEqualTypeOf<LyraBundleJSON<Ticket>>();
  expectTypeOf(LyraBundle.load(json)).toEqualTypeOf<LyraBundle<Ticket>>();
  const bytes: Uint8Array = bundle.serialize('binary');
  expectTypeOf(LyraBundle.load<Ticket>(bytes)).toEqualTypeOf<LyraBundle<Ticket>>();
  expectTypeOf(LyraBundle.loadBinary<Ticket>(bytes)).toEqualTypeOf<LyraBundle<Ticket>>();
}

export function offer(manifest: LyraManifest, options: OpenAiToolOptions): void {
  expectTypeOf(options).toEqualTypeOf<{ name: string; description?: string }>();
  expectTypeOf(buildQuerySchema(manifest)).toExtend<JsonSchema>();
  // The shapes that model APIs ask for.
  expectTypeOf(buildOpenAiTool(manifest, options)).toExtend<{
    type: 'function';
    function: { name: string; parameters: Record<string, unknown> };
  }>();
  expectTypeOf(buildAnthropicTool(manifest, options)).toExtend<{
    name: string;
    input_schema: { type: 'object'; [keyword: string]: unknown };
  }>();
}
