import { shredRecords } from '../../build/shred.ts';
import type { Dataset } from '../../columns/dataset.ts';
import { Fields } from '../../columns/fields.ts';
import { checksum } from '../checksum.ts';
import { viewOf } from '../container.ts';
import { allRecords, savedManifest } from '../saved-parts.ts';
import { indexedValues } from '../value-budget.ts';
import { BlockWriter } from './block-writer.ts';
import { claimedValues } from './claimed-values.ts';
import { CHECKSUM_BYTES, PACKED_VERSION, type PackedItems } from './layout.ts';

export function writePacked(dataset: Dataset): Uint8Array<ArrayBuffer> {
  const { manifest, rowCount, records, config } = dataset;
  const fields = new Fields(manifest);
  const writer = new BlockWriter();
  const root = writer.node(records.root ?? shredRecords(allRecords(dataset)));
  const facets: PackedItems['facets'] = Array.from(fields.facets, ([name, field]) => [
    name,
    writer.column(dataset.valueColumn(field)),
  ]);
  const ranges: PackedItems['ranges'] = Array.from(fields.ranges, ([name, field]) => [
    name,
    writer.column(dataset.rangeColumn(field)),
  ]);

  const text = dataset.textIndex?.().map((index) => writer.text(index));

  const { container, columns } = writer;
  const lookups =
    manifest.capabilities.aliases &&
    container.add(new TextEncoder().encode(JSON.stringify(dataset.lookups())));
  container.padFor(
    indexedValues(manifest, rowCount) + claimedValues({ columns, root, facets, ranges, text }),
  );
  container.add(new Uint8Array(CHECKSUM_BYTES));
  const items: PackedItems = {
    encoding: 'packed',
    version: PACKED_VERSION,
    length: rowCount,
    bodyLength: container.bodyLength,
    columns,
    root,
    facets,
    ranges,
    lookups,
    text,
  };
  // The empty blocks let other readers of the container get as far as the encoding, and refuse that.
  const blocks = { items, facetIndex: {}, nullIndex: {}, rangeColumns: {} };
  const bytes = container.finish({
    manifest: savedManifest(manifest),
    blocks,
    lyraReact: config && { config },
  });
  const end = bytes.length - CHECKSUM_BYTES;
  viewOf(bytes).setUint32(end, checksum(bytes.subarray(0, end)), true);
  return bytes;
}
