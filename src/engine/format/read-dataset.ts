import { LyraError } from '../../contract/error.ts';
import type { Dataset } from '../columns/dataset.ts';
import { hasMagic, parseJson } from './container.ts';
import { readJson } from './json/read-json.ts';
import { bytesOf, readBinary } from './read-binary.ts';
import { parseJsonText } from './untrusted.ts';

const SNIFFED_BYTES = 1024;

/** Opens a bundle of any format: bytes, or a JSON bundle as an object, as text or as bytes. */
export function readDataset(source: unknown): Dataset {
  const bytes = bytesOf(source);
  if (bytes)
    return startsAsJson(bytes) ? readJson(parseJson(bytes, 'the file')) : readBinary(bytes);
  return readJson(typeof source === 'string' ? parseText(source) : source);
}

function startsAsJson(bytes: Uint8Array): boolean {
  return !hasMagic(bytes) && /^\s*\{/.test(new TextDecoder().decode(bytes.slice(0, SNIFFED_BYTES)));
}

function parseText(text: string): unknown {
  const trimmed = text.trimStart();
  if (!trimmed.startsWith('{')) {
    throw new LyraError(
      'INVALID_ARGUMENT',
      "The text is not a JSON bundle. Pass a file's contents, not its path or URL.",
    );
  }
  return parseJsonText(trimmed, 'the text');
}
