const NOT_ASCII = /[^\0-\x7f]/;

// Accents, skin tones, and the vowel points of Hebrew and Arabic, which typists leave out. The marks
// of other scripts, such as Devanagari vowels and Japanese voicing, are part of their letter.
const OPTIONAL_MARKS =
  // oxlint-disable-next-line no-misleading-character-class -- the marks are meant one by one
  /[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u064b-\u065f\u0670\u0640]|\p{DI}|\p{EMod}/gu;

// Letters that Unicode does not take apart.
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ŧ: 't',
  ŋ: 'n',
  ə: 'e',
  ǝ: 'e',
  ς: 'σ',
  '٫': '.',
};

// й, ў, ї, ѓ and ќ are letters of their alphabets, not letters with an accent.
const CYRILLIC_LETTERS = /[иу]\u0306|і\u0308|[гк]\u0301/g;

const DIGIT = /\p{Nd}/u;

/** The text without case and accents, the same in every locale. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  const plain = normalize(text, 'NFKD')
    .toLowerCase()
    .replace(CYRILLIC_LETTERS, (letter) => letter.normalize())
    .replace(OPTIONAL_MARKS, '');
  if (!NOT_ASCII.test(plain)) return plain;
  return normalize(plain, 'NFC')
    .replace(/[ß-ς٫]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\P{Nd}0-9]/gu, asciiDigit);
}

/** Sorting a pile of marks takes quadratic time, and no language piles them so high. */
function normalize(text: string, form: string): string {
  return text.replace(/[\p{M}\p{Gr_Ext}]{32}/gu, '').normalize(form);
}

/** Unicode keeps every set of digits in a row, from zero to nine. */
function asciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0)!;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(codePoint - before - 1))) before++;
  return String(before % 10);
}
