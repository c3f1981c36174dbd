import { LyraError } from '../contract/error.ts';
import { badData, option, type Settings } from './problems.ts';
import { headOf, type Bytes } from './source.ts';

/** Reads a file's text from its start, in pieces of whole lines that end in `\n` alone. */
export type Text = () => AsyncIterable<string>;

/** Safely under the longest string that an engine holds. */
export const MOST_CHARACTERS = 250_000_000;

export async function openText(bytes: Bytes, settings: Settings): Promise<Text> {
  const encoding = settings.encoding ?? (await detectEncoding(bytes, settings));
  return async function* () {
    let rest = '';
    let endedInReturn = false;
    for await (const decoded of decode(bytes, encoding)) {
      const piece = endedInReturn ? decoded.replace(/^\n/, '') : decoded;
      endedInReturn = decoded.endsWith('\r');
      if (piece.includes('\0')) {
        throw badData(
          'The file is not CSV, JSON, JSON Lines, Parquet or xlsx: it holds zero bytes. ' +
            `If it is text, save it as UTF-8 or set ${option('encoding')}.`,
        );
      }
      const text = piece.replace(/\r\r?\n|\r/g, '\n');
      const end = text.lastIndexOf('\n') + 1;
      if (end > 0) yield rest + text.slice(0, end);
      rest = end > 0 ? text.slice(end) : rest + text;
      checkLength(rest);
    }
    // Old Windows programs end a file with Ctrl+Z.
    if (rest !== '' && rest !== '\x1a') yield `${rest}\n`;
  };
}

export function checkLength(text: string): void {
  if (text.length <= MOST_CHARACTERS) return;
  throw new LyraError(
    'LIMIT_EXCEEDED',
    `A row or JSON document is over ${MOST_CHARACTERS} characters long. Save the records as JSON Lines or CSV, one to a line.`,
  );
}

async function* decode(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const chunk of bytes()) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw badData(`The file is not valid ${encoding}. Set ${option('encoding')}.`, error);
  }
}

async function detectEncoding(bytes: Bytes, settings: Settings): Promise<string> {
  const [a, b, c, d] = await headOf(bytes);
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0)) return 'utf-16be';

  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let valid = 0;
  let invalid = 0;
  for await (const chunk of bytes()) {
    const text = decoder.decode(chunk, { stream: true });
    for (const [character] of text.matchAll(/[\u0080-\uffff]/g)) {
      if (character === '\ufffd') invalid++;
      else valid++;
    }
  }
  if (decoder.decode() !== '') invalid++;
  if (invalid === 0 || (await isUtf8(bytes))) return 'utf-8';
  // Legacy text forms a valid UTF-8 sequence only by rare chance.
  if (valid * 20 > invalid) {
    throw badData(
      `The file is partly UTF-8 and partly not. Save it as UTF-8, or set ${option('encoding')}.`,
    );
  }
  settings.onWarning(
    `The file is not UTF-8, and was read as Windows-1252. If letters look wrong, set ${option('encoding')}.`,
  );
  return 'windows-1252';
}

/** Tells a replacement character that the file really holds from an invalid byte. */
async function isUtf8(bytes: Bytes): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of bytes()) decoder.decode(chunk, { stream: true });
    return decoder.decode() === '';
  } catch {
    return false;
  }
}
