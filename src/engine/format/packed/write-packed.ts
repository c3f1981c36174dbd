import type { Dataset } from '../../columns/dataset.ts';
import { Fields } from '../../columns/fields.ts';
import { checksum } from '../checksum.ts';
import { viewOf } from '../container.ts';
import { BlockWriter } from './block-writer.ts';
import { CHECKSUM_BYTES, mostValuesIn, PACKED_VERSION, type PackedItems } from './layout.ts';

export function writePacked(dataset: Dataset): Uint8Array<ArrayBuffer> {
  const { manifest, rowCount, records } = dataset;
  const fields = new Fields(manifest);
  const writer = new BlockWriter();
  const root = writer.node(records.root!);
  const facets: PackedItems['facets'] = Array.from(fields.facets, ([name, field]) => [
    name,
    writer.column(dataset.valueColumn(field)),
  ]);
  const ranges: PackedItems['ranges'] = Array.from(fields.ranges, ([name, field]) => [
    name,
    writer.column(dataset.rangeColumn(field)),
  ]);

  const { container } = writer;
  while (mostValuesIn(container.bodyLength) < writer.longestVector)
    container.add(new Uint8Array(1024));
  container.add(new Uint8Array(CHECKSUM_BYTES));
  const items: PackedItems = {
    encoding: 'packed',
    version: PACKED_VERSION,
    length: rowCount,
    bodyLength: container.bodyLength,
    columns: writer.columns,
    root,
    facets,
    ranges,
  };
  // The empty blocks let other readers of the container get as far as the encoding, and refuse that.
  const blocks = { items, facetIndex: {}, nullIndex: {}, rangeColumns: {} };
  const bytes = container.finish({ manifest, blocks });
  const end = bytes.length - CHECKSUM_BYTES;
  viewOf(bytes).setUint32(end, checksum(bytes.subarray(0, end)), true);
  return bytes;
}
