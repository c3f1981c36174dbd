import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import type { Dataset } from '../columns/dataset.ts';
import { readColumnar } from './columnar/read-columnar.ts';
import { readJsonItems } from './columnar/read-json-items.ts';
import { readContainer } from './container.ts';
import { readPacked } from './packed/read-packed.ts';
import { asObject, asString } from './untrusted.ts';

export function readBinary(source: Uint8Array | ArrayBuffer): Dataset {
  const bytes = bytesOf(source);
  if (!bytes) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      "A binary bundle is bytes. Pass what serialize('binary') gave.",
    );
  }
  const container = readContainer(bytes);
  const items = asObject(container.blocks.items, 'the items block');
  const encoding = asString(items.encoding, 'the encoding of the items');
  if (encoding === 'packed') return readPacked(container, items);
  if (encoding === 'columnar') return readColumnar(container, items);
  if (encoding === 'json') return readJsonItems(container, items);
  throw new LyraError(
    'UNSUPPORTED_VERSION',
    `Invalid bundle: the items have the unsupported encoding ${quote(encoding)}. ` +
      'Upgrade lyra-react, or build the bundle again.',
  );
}

// A Node Buffer's `slice` does not copy, and a second array class would slow the hot loops.
export function bytesOf(source: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(source).endsWith('ArrayBuffer]');
  return isBuffer ? new Uint8Array(source as ArrayBuffer) : undefined;
}
