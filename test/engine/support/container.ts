import { checksum } from '../../../src/engine/format/checksum.ts';
import { ContainerWriter } from '../../../src/engine/format/container-writer.ts';

export function openContainer(bytes) {
  const buffer = Buffer.from(bytes);
  const end = 13 + buffer.readUInt32LE(9);
  return {
    header: JSON.parse(buffer.toString('utf8', 13, end)),
    body: buffer.subarray(Math.ceil(end / 8) * 8),
  };
}

/** A copy of a binary bundle after `edit(header, body)`. A packed one gets a valid checksum again. */
export function edited(bytes, edit) {
  const { header, body } = openContainer(bytes);
  const isPacked = header.blocks.items.encoding === 'packed';
  edit(header, body);
  const writer = new ContainerWriter();
  writer.add(body);
  const result = writer.finish(header);
  const end = result.length - 4;
  if (isPacked) new DataView(result.buffer).setUint32(end, checksum(result.subarray(0, end)), true);
  return result;
}
