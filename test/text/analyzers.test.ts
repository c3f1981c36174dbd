import fc from 'fast-check';
import { createAnalyzer, english, ENGLISH_STOP_WORDS, standard, tokenize } from 'lyra-react/text';
import { expect, test } from 'vitest';
import { isUnspaced } from '../../src/text/split-words.ts';

test.each([
  ['чай Lipton', 'чай lipton'],
  ['Café Łódź København', 'cafe lodz kobenhavn'],
  ['Straße STRAẞE İSTANBUL ılık ΟΔΌΣ οδός', 'strasse strasse istanbul ilik οδοσ οδοσ'],
  ['Йод мои мой Ёлка Київ за\u0301мок', 'йод мои мой елка київ замок'],
  ['किताब कुतुब', 'किताब कुतुब'],
  ['שָׁלוֹם كِتَاب', 'שלום كتاب'],
  ['Ｃ＋＋ ３．５ ﬁn ٣٫٥ १९ 𝟗', 'c++ 3.5 fin 3.5 19 9'],
  ['C++, C# and C; page#top a+b', 'c++ c# and c page top a b'],
  ['3.14 v1.2.3 end.Next 5.', '3.14 v1.2.3 end next 5'],
  ["Go-based it’s it's itʼs a_b", 'go based it s it s it s a b'],
  ['co\u00adop a\u200db a\u200cb a\u200bb', 'coop ab ab a b'],
  ['红色汽车iPhone𠮷', '红 色 汽 车 iphone 𠮷'],
  ['ガード、ｶﾞｰﾄﾞ', 'ガ ー ド ガ ー ド'],
  ['ที่นี่ ๑๒', 'ที่ นี่ 12'],
  ['한국어 사전', '한국어 사전'],
  ['hi👍🏽❤️🇫🇷🇩🇪👩‍🚀 Acme™', 'hi 👍 ❤ 🇫🇷 🇩🇪 👩🚀 acme'],
  ['%%% ++ # \u0301 \ud83d', ''],
])('standard reads %s', (text, terms) => {
  for (const form of [text, text.normalize('NFD')]) expect(tokenize(form).join(' ')).toBe(terms);
});

test('every character that decomposes gives the same terms either way', () => {
  const differing: string[] = [];
  for (let codePoint = 0; codePoint < 0x30000; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (character.normalize('NFD') === character) continue;
    const text = `a${character}b ${character}`;
    const isSame = tokenize(text).join() === tokenize(text.normalize('NFD')).join();
    if (!isSame) differing.push(codePoint.toString(16));
  }
  expect(differing).toEqual([]);
});

test('words are pieces of the text, in order', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      let at = 0;
      for (const word of standard.tokenize(text)) {
        expect(text.includes(word, at)).toBe(true);
        at = text.indexOf(word, at) + word.length;
      }
    }),
    { seed: 5 },
  );
});

test('isUnspaced holds for written and normalized words alike', () => {
  const both = (text) =>
    standard.tokenize(text).flatMap((word) => [word, standard.normalize(word)]);
  expect(both('汽々𠮷がｶﾞｰーน้ำລຳខ្មែမြ').filter((word) => !isUnspaced(word))).toEqual([]);
  expect([...both('a 한 ๑ 👍 é'), ''].filter(isUnspaced)).toEqual([]);
});

test.each(['ay', 'é', '1.', '\u0301\u0323', '\u0f72\u0f71'])(
  'a megabyte of %j is one word',
  (unit) => {
    expect(tokenize(`1${unit.repeat(500_000)}`, 'english')).toHaveLength(1);
  },
);

test('english drops stop words and stems', () => {
  expect(tokenize('The Theory of Universities', 'english')).toEqual(['theori', 'univers']);
  expect(tokenize("it's running", english)).toEqual(['s', 'run']);
});

test('createAnalyzer swaps any step, and normalizes stop words', () => {
  const tags = createAnalyzer({
    name: 'tags',
    tokenize: (text) => text.split(','),
    stem: (word) => word.replace(/s$/, ''),
    stopWords: ['ÉTÉ'],
  });
  expect(tokenize('Go-based,,été,Cars', tags)).toEqual(['go-based', 'car']);
  expect(tokenize('Café', createAnalyzer({ name: 'x', normalize: (word) => word }))).toEqual([
    'Café',
  ]);
  const stopWords = ENGLISH_STOP_WORDS.filter((word) => word !== 'who');
  expect(tokenize('The Who sings', createAnalyzer({ ...english, name: 'x', stopWords }))).toEqual([
    'who',
    'sing',
  ]);
});

test.each([
  [undefined, /needs a name/],
  [{ name: 'english' }, /built-in/],
  [{ name: 'x', stopwords: [] }, /Did you mean "stopWords"/],
  [{ name: 'x', stopWords: 'the' }, /array or a Set/],
  [{ name: 'x', stem: true }, /stem of the analyzer "x" must be a function/],
  [{ name: 'x', tokenize: () => null }, /returns an array of strings/],
  [{ name: 'x', normalize: () => undefined }, /returns a string/],
])('the options %j are refused', (options, message) => {
  expect(() => tokenize('a', createAnalyzer(options as never))).toThrow(message);
});

test('tokenize refuses what is no text or no analyzer', () => {
  expect(() => tokenize(null as never)).toThrow(/must be a string/);
  expect(() => tokenize('a', 'french' as never)).toThrow(/createAnalyzer/);
});
