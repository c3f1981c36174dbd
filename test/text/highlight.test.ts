import fc from 'fast-check';
import { highlight, standard } from 'lyra-react/text';
import { expect, test } from 'vitest';

const show = (text, words, snippet?) =>
  highlight(text, words, { snippet })
    .map((piece) => (piece.match ? `[${piece.text}]` : piece.text))
    .join('');

test.each([
  [['cafe', 'lodz', 'kobenhavn'], '[Café] [Łódź], [København]'],
  [['CAFÉ', 'strasse'], '[Cafe\u0301] [Straße]'],
  [['cat'], 'category [cat] bobcat'],
  [['汽车'], '红色[汽车]和火车'],
  [['汽', '车'], '红色[汽车]'],
  [['红色', '色汽'], '[红色汽]车'],
  [['Go-based'], '[Go-based], not Go'],
  [["it's", 'c++'], '[it’s] [C++], not C'],
  [['@ada'], 'to [@Ada]'],
  [['b', '.*', '', '('], '<[b]>x</[b]>'],
  [['constructor'], '[constructor] toString'],
  [['a'], ''],
])('%j marks %s', (words, marked) => {
  expect(show(marked.replace(/[[\]]/g, ''), words)).toBe(marked);
});

test('a snippet prefers different words to repeats, and is cut between words', () => {
  const text = 'red red red one two three four five red car six seven eight';
  expect(show(text, ['red', 'car'], 20)).toBe('…five [red] [car] six…');
  expect(show(text, ['eight'], 16)).toBe('…six seven [eight]');
  expect(show(text, ['none'], 13)).toBe('red red red…');
  expect(show('a red car', ['red'], 9)).toBe('a [red] car');
  expect(show('a 𐐀𐐀𐐀𐐀 b', ['𐐀𐐀𐐀𐐀'], 5)).toBe('…[𐐀𐐀]…');
});

test('pieces are the text, and a snippet is a whole-character part of it with a match', () => {
  const unit = fc.constantFrom('a', 'É', ' ', ' ', '-', '汽', '𠮷', '😀', '\u0301');
  const texts = fc.string({ unit, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(texts, fc.nat(), fc.integer({ min: 2, max: 30 }), (text, pick, snippet) => {
      const all = standard.tokenize(text);
      const words = all.length > 0 ? [all[pick % all.length]] : [];
      expect(show(text, words).replace(/[[\]]/g, '')).toBe(text);
      const marked = show(text, words, snippet);
      const kept = marked.replace(/[[\]…]/g, '');
      expect(text).toContain(kept);
      expect(kept.length).toBeLessThanOrEqual(snippet);
      expect(kept).not.toMatch(/\p{Cs}/u);
      expect(marked.includes('[')).toBe(words.length > 0);
    }),
    { seed: 6, numRuns: 1000 },
  );
});

test('a pasted page can be the word', () => {
  const page = '汽'.repeat(20_000);
  expect(highlight(page, [page])).toEqual([{ text: page, match: true }]);
});

test('bad arguments are refused', () => {
  expect(() => highlight(1 as never, [])).toThrow(/must be a string/);
  expect(() => highlight('a', 'a' as never)).toThrow(/array of strings/);
  expect(() => highlight('a', [], { snippet: 0 })).toThrow(/snippet/);
});
