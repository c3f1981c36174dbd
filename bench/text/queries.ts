import type { City } from '../data/cities.ts';
import { seededRandom } from '../harness/random.ts';
import { wordsOf } from './words.ts';

/** Every prefix of a sample of names, less those whose words were asked for already. */
export function typedPrefixes(cities: City[], nameCount: number, seed: number): string[] {
  const random = seededRandom(seed);
  // Quotes would ask for a phrase, which the peers do not have.
  const names = cities.map((city) => city.name).filter((name) => !/["“”„]/.test(name));
  const prefixes = new Map<string, string>();
  for (let count = 0; count < nameCount; count++) {
    let prefix = '';
    for (const character of random.pick(names)) {
      prefix += character;
      const key = wordsOf(prefix).join(' ');
      if (key !== '' && !prefixes.has(key)) prefixes.set(key, prefix);
    }
  }
  return [...prefixes.values()];
}

/** Different words of six letters or more from the names, each spoilt by one edit. */
export function misspeltWords(cities: City[], count: number): string[] {
  const random = seededRandom(5);
  const known = new Set(cities.flatMap((city) => wordsOf(city.name)));
  const words = [...known].filter((word) => /^[a-z]{6,}$/.test(word));
  const letters = 'abcdefghijklmnopqrstuvwxyz'.split('');
  const misspelt = new Set<string>();
  while (misspelt.size < count) {
    const word = random.pick(words);
    const at = Math.floor(random.next() * word.length);
    const letter = random.pick(letters);
    const droppedChangedOrAdded = random.pick(['', letter, letter + word[at]!]);
    const typo = word.slice(0, at) + droppedChangedOrAdded + word.slice(at + 1);
    if (!known.has(typo)) misspelt.add(typo);
  }
  return [...misspelt];
}

/** The longest word of each of a few names, whole. */
export function wholeWords(cities: City[], count: number): string[] {
  const random = seededRandom(6);
  const words = new Set<string>();
  while (words.size < count) {
    const [longest] = wordsOf(random.pick(cities).name).toSorted((a, b) => b.length - a.length);
    if (longest !== undefined) words.add(longest);
  }
  return [...words];
}
