import { limitExceeded, LIMITS } from '../contract/limits.ts';
import { detectEncoding } from './encoding.ts';
import { badData, option, type Settings } from './problems.ts';
import type { Bytes } from './source.ts';

/** Reads a file's text from its start, in pieces of whole lines that end in `\n` alone. */
export type Text = () => AsyncIterable<string>;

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
  if (text.length <= LIMITS.textCharacters) return;
  throw limitExceeded(
    'A row or JSON document',
    LIMITS.textCharacters,
    'characters',
    'Save the records as JSON Lines or CSV, one to a line',
  );
}

async function* decode(bytes: Bytes, encoding: string): AsyncGenerator<string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    for await (const chunk of bytes()) yield decoder.decode(chunk, { stream: true });
    yield decoder.decode();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw badData(`The file is not valid ${encoding}. Set ${option('encoding')}.`);
  }
}
