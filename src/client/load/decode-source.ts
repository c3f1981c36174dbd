import { LyraError } from '../../contract/error.ts';
import { messageOf } from '../errors.ts';
import { concatenate } from './concatenate.ts';

const BINARY_MAGIC = 'LYRA4';
const SNIFFED_BYTES = 1024;
const QUOTED_CHARACTERS = 40;

const invalid = (message: string): LyraError => new LyraError('INVALID_BUNDLE', message);

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

async function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  const parts: Uint8Array[] = [];
  try {
    await Promise.all([
      writer.write(bytes),
      writer.close(),
      readable.pipeTo(new WritableStream({ write: (part) => void parts.push(part) })),
    ]);
  } catch (cause) {
    throw invalid(
      `Its gzip data is cut short or damaged (${messageOf(cause)}). Retry, or build it again.`,
    );
  }
  return concatenate(parts);
}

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
export async function decodeSource(file: Uint8Array<ArrayBuffer>): Promise<object> {
  const bytes = isGzip(file) ? await gunzip(file) : file;
  const start = new TextDecoder().decode(bytes.subarray(0, SNIFFED_BYTES)).trimStart();
  if (start.startsWith(BINARY_MAGIC)) return bytes;
  if (start.startsWith('{')) return parseJson(bytes);
  throw invalid(explainStranger(start));
}
