const OTHER = 1;
const EMOJI = 2;
const UNSPACED = 3;
const MARK = 4;
const LETTER = 5;
const DIGIT = 6;

const JOINER = 0x200d;

// The first pattern that a character fits gives its kind.
const KINDS: readonly (readonly [RegExp, number])[] = [
  // Latin text is settled first, since the patterns with properties take milliseconds to compile.
  [/[A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ]/, LETTER],
  [/\d/, DIGIT],
  [/[ -~‘-”]/, OTHER],
  // The zero-width space, apostrophes that Unicode calls letters, and signs that it calls emoji.
  [/[\u200b\u02b9-\u02bf\u0374©®™‼⁉↔]/, OTHER],
  [/[\p{M}\p{Gr_Ext}\p{DI}\p{EMod}]/u, MARK],
  [/\p{Nd}/u, DIGIT],
  [/[\p{ExtPict}\p{RI}]/u, EMOJI],
  [/[^\p{L}\p{N}\p{Radical}]/u, OTHER],
  [
    /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Bopo}\p{sc=Yi}\p{sc=Tibt}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tale}\p{sc=Talu}\p{sc=Lana}\p{sc=Tavt}\p{sc=Java}\p{sc=Bali}ーｰ〆〱-〵]/u,
    UNSPACED,
  ],
];

let knownKinds: Uint8Array | undefined;

/** The kind of a code point, worked out once. The end of a text counts as a space. */
function kindOf(codePoint = 32): number {
  return ((knownKinds ??= new Uint8Array(0x110000))[codePoint] ||= classify(codePoint));
}

function classify(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  return KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? LETTER;
}

/** Whether a word, written or normalized, is a character of a script that has no spaces. */
export function isUnspaced(word: string): boolean {
  const first = word.codePointAt(0);
  // The Thai and Lao vowel "am" normalizes to a mark and then a letter.
  return kindOf(first) === UNSPACED || first === 0xe4d || first === 0xecd;
}

/** The words of a text, in order and as they are written. */
export function splitWords(text: string): string[] {
  const words: string[] = [];
  forEachWord(text, (start, end) => words.push(text.slice(start, end)));
  return words;
}

/** Gives the bounds of each word. It scans by hand, as a regex overflows on a huge word. */
export function forEachWord(text: string, visit: (start: number, end: number) => void): void {
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    const kind = kindOf(codePoint);
    const start = at;
    at += codePoint > 0xffff ? 2 : 1;
    if (kind === OTHER || kind === MARK) continue;
    at = kind >= LETTER ? endOfRun(text, at) : endOfCharacter(text, at, codePoint);
    visit(start, at);
  }
}

/** Passes letters, digits, marks, decimal points, and a last "++" or "#". */
function endOfRun(text: string, at: number): number {
  for (;;) {
    const codePoint = text.codePointAt(at);
    if (kindOf(codePoint) >= MARK) at += codePoint! > 0xffff ? 2 : 1;
    else if (isDecimalPoint(text, at)) at++;
    else break;
  }
  if (isPlus(text[at]) && isPlus(text[at + 1])) return at + 2;
  const isSharp = text[at] === '#' || text[at] === '＃';
  // In "page#top" and "order#12" the sign only separates.
  return isSharp && kindOf(text.codePointAt(at + 1)) < LETTER ? at + 1 : at;
}

/** Passes a character's marks and, for an emoji, all that is drawn as one picture with it. */
function endOfCharacter(text: string, at: number, first: number): number {
  if (isFlagHalf(first) && isFlagHalf(text.codePointAt(at))) at += 2;
  for (;;) {
    const codePoint = text.codePointAt(at);
    const kind = kindOf(codePoint);
    const isJoined =
      kind === EMOJI && kindOf(first) === EMOJI && text.charCodeAt(at - 1) === JOINER;
    if (kind !== MARK && !isJoined) return at;
    at += codePoint! > 0xffff ? 2 : 1;
  }
}

function isDecimalPoint(text: string, at: number): boolean {
  return (
    (text[at] === '.' || text[at] === '．' || text[at] === '٫') &&
    kindOf(text.codePointAt(at - 1)) === DIGIT &&
    kindOf(text.codePointAt(at + 1)) === DIGIT
  );
}

function isPlus(character: string | undefined): boolean {
  return character === '+' || character === '＋';
}

function isFlagHalf(codePoint = 0): boolean {
  return codePoint >= 0x1f1e6 && codePoint <= 0x1f1ff;
}
