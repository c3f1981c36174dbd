import { LyraError } from '../../contract/error.ts';
import { messageOf } from '../errors.ts';

const BINARY_MAGIC = 'LYRA4';
const SNIFFED_BYTES = 1024;
const QUOTED_CHARACTERS = 40;

const invalid = (message: string): LyraError => new LyraError('INVALID_BUNDLE', message);

function parseJson(bytes: Uint8Array): object {
  try {
    return JSON.parse(new TextDecoder().decode(bytes)) as object;
  } catch (cause) {
    throw invalid(
      `Its JSON is cut short or damaged (${messageOf(cause)}). Retry, or build it again.`,
    );
  }
}

function explainStranger(start: string): string {
  const quote = JSON.stringify(start.slice(0, QUOTED_CHARACTERS));
  if (start === '') return 'It is empty. Build the bundle again.';
  if (start.startsWith('<')) {
    return (
      `It is an HTML page, not a bundle: it starts with ${quote}. ` +
      'Many servers send index.html for a missing file, so check the path.'
    );
  }
  if (start.startsWith('[')) {
    return 'It is a JSON array, not a bundle. Pass records as items, with config.';
  }
  return `It is not a bundle: it starts with ${quote}. Write one with bundle.serialize('binary').`;
}

/** Turns a file into what `LyraBundle.load` takes: a binary bundle's bytes, or parsed JSON. */
export function decodeSource(bytes: Uint8Array): object {
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  if (start.startsWith(BINARY_MAGIC)) return bytes;
  if (start.startsWith('{')) return parseJson(bytes);
  throw invalid(explainStranger(start));
}
