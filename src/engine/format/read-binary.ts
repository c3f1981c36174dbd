import { LyraError } from '../../contract/error.ts';
import { quote } from '../../contract/nearest-name.ts';
import type { Dataset } from '../columns/dataset.ts';
import { readContainer } from './container.ts';
import { readPacked } from './packed/read-packed.ts';
import { asObject, asString } from './untrusted.ts';

export function readBinary(source: Uint8Array | ArrayBuffer): Dataset {
  const container = readContainer(plainBytes(source));
  const items = asObject(container.blocks.items, 'the items block');
  const encoding = asString(items.encoding, 'the encoding of the items');
  if (encoding === 'packed') return readPacked(container, items);
  throw new LyraError(
    'UNSUPPORTED_VERSION',
    `Invalid bundle: the items have the unsupported encoding ${quote(encoding)}. ` +
      'Upgrade lyra-react, or build the bundle again.',
  );
}

// A Node Buffer's `slice` does not copy, and a second array class would slow the hot loops.
function plainBytes(source: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (Object.prototype.toString.call(source).endsWith('ArrayBuffer]'))
    return new Uint8Array(source);
  throw new LyraError(
    'INVALID_ARGUMENT',
    "A binary bundle is bytes. Pass what serialize('binary') gave.",
  );
}
