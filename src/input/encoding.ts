import { badData, option, type Settings } from './problems.ts';
import { headOf, type Bytes } from './source.ts';

/** UTF-16 by its first bytes; else UTF-8 if all of the file is that; else Windows-1252. */
export async function detectEncoding(bytes: Bytes, settings: Settings): Promise<string> {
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
