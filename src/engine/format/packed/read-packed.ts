import { LyraError } from '../../../contract/error.ts';
import { LIMITS } from '../../../contract/limits.ts';
import { assembleDataset } from '../../build/assemble-dataset.ts';
import type { Column } from '../../columns/column.ts';
import { corrupt } from '../../columns/corrupt.ts';
import { recordsOf, type Dataset } from '../../columns/dataset.ts';
import type { NumberDictionary } from '../../columns/dictionary.ts';
import { checksum } from '../checksum.ts';
import { parseJson, readSlot, viewOf, type Container } from '../container.ts';
import { readExtras } from '../extras.ts';
import { readLookups } from '../read-lookups.ts';
import { readManifest } from '../read-manifest.ts';
import { asArray, asCount, asString, isCount } from '../untrusted.ts';
import { indexedValues } from '../value-budget.ts';
import { BlockReader } from './block-reader.ts';
import { CHECKSUM_BYTES, PACKED_VERSION } from './layout.ts';
import { readTextIndex } from './text-blocks.ts';

/** Checks the checksum and makes views. Nothing is decoded. */
export function readPacked(container: Container, items: Record<string, unknown>): Dataset {
  verifyChecksum(container, items.bodyLength);
  const version = asCount(items.version, 'the packed version');
  if (version !== PACKED_VERSION) {
    throw new LyraError(
      'UNSUPPORTED_VERSION',
      `This bundle has packed layout ${version}, and this release reads layout ${PACKED_VERSION}. ` +
        'Upgrade lyra-react.',
    );
  }
  const manifest = readManifest(container.manifest);
  const rowCount = asCount(items.length, 'the row count', LIMITS.rows);
  const reader = new BlockReader(container.body, items.columns);
  reader.claim(indexedValues(manifest, rowCount));
  const facets = readFieldColumns(reader, items.facets, manifest.capabilities.facets, rowCount);
  const ranges = readFieldColumns(reader, items.ranges, manifest.capabilities.ranges, rowCount);
  if (![...ranges.values()].every(isRangeColumn)) throw corrupt('a range column is not numeric');
  const what = 'the block of alias tables';
  const lookups = items.lookups ? readSlot(container.body, items.lookups, what) : undefined;
  return assembleDataset({
    manifest,
    config: readExtras(container.extras).config,
    storedLookups: () => lookups && readLookups(parseJson(lookups, what)),
    textIndex:
      manifest.search && readTextIndex(reader, items.text, manifest.search.fields.length, rowCount),
    rowCount,
    records: recordsOf(reader.node(items.root, rowCount)),
    storedValues: ({ name }) => facets.get(name),
    storedRange: ({ name }) => ranges.get(name) as Column<NumberDictionary> | undefined,
  });
}

function verifyChecksum({ bytes, body }: Container, bodyLength: unknown): void {
  if (isCount(bodyLength) && body.length < bodyLength) {
    throw corrupt(`the file is cut short by ${bodyLength - body.length} bytes`);
  }
  const end = bytes.length - CHECKSUM_BYTES;
  if (checksum(bytes.subarray(0, end)) !== viewOf(bytes).getUint32(end, true)) {
    throw corrupt('the checksum does not match, so the file is damaged');
  }
}

function readFieldColumns(
  reader: BlockReader,
  given: unknown,
  names: readonly string[],
  rowCount: number,
): Map<string, Column> {
  const columns = new Map<string, Column>();
  for (const entry of asArray(given, 'a list of field columns')) {
    const [name, place] = asArray(entry, 'a field column');
    const column = reader.column(place);
    const rows = column.offsets ? column.offsets.length - 1 : column.codes.length;
    if (rows !== rowCount) throw corrupt('a column does not match the row count');
    columns.set(asString(name, "a field's name"), column);
  }
  if (!names.every((name) => columns.has(name))) throw corrupt('a field has no column');
  return columns;
}

function isRangeColumn({ dictionary, offsets }: Column): boolean {
  return dictionary.form !== 'text' && !offsets;
}
