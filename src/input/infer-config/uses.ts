import type { Profile } from './profile.ts';

const FEW_NUMBERS = 12;
const WIDEST_NUMBER_FACET = 100;
const MOST_FACET_VALUES = 1000;
const LONGEST_FACET_TEXT = 60;
const LIST_WITHOUT_SEARCH = 30;

/** The words of a column's name: `zipCode`, `zip_code` and `Zip Code` all give "zip code". */
function wordsOf({ name }: Profile): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\W_]+/g, ' ')
    .trim()
    .toLowerCase();
}

export function isNamedAsId(profile: Profile): boolean {
  return /(?:^| )(?:id|uuid|guid|key|sku|isbn|code|slug)$/.test(wordsOf(profile));
}

/** Whole numbers that name something, so that their order means nothing. */
function isCode(profile: Profile): boolean {
  return (
    profile.isWhole &&
    (isNamedAsId(profile) || /(?:^| )(?:zip|postcode|fips|phone)$/.test(wordsOf(profile)))
  );
}

/** A facet's values recur, and there are few enough to choose from. */
function recurs({ distinct, filled }: Profile): boolean {
  return (
    distinct.size <= MOST_FACET_VALUES &&
    distinct.size <= Math.max(filled / 2, Math.min(filled - 1, 8))
  );
}

export function isFacet(profile: Profile): boolean {
  const { kind, distinct, isList, isWhole } = profile;
  if (kind === 'boolean') return true;
  if (kind === 'object' || distinct.size < 2) return false;
  if (kind === 'text')
    return (recurs(profile) || isList) && profile.textLength <= LONGEST_FACET_TEXT;
  if (kind === 'date' || !isWhole || !recurs(profile)) return false;
  if (isCode(profile)) return true;
  if (distinct.size > Math.min(FEW_NUMBERS, profile.filled / 4)) return false;
  // A few numbers far apart are amounts that are mostly 0, not grades or years.
  const numbers = Array.from(distinct, Number);
  return Math.max(...numbers) - Math.min(...numbers) <= WIDEST_NUMBER_FACET;
}

export function isRange(profile: Profile): boolean {
  const { kind, distinct, isList } = profile;
  if (isList || distinct.size < 2) return false;
  return kind === 'date' || (kind === 'number' && !isCode(profile) && !isFacet(profile));
}

/** Names, titles and prose; and a facet that is too long to look through. */
export function isSearched(profile: Profile): boolean {
  if (profile.kind !== 'text' || !profile.hasLetters || profile.distinct.size < 2) return false;
  return !isFacet(profile) || profile.distinct.size > LIST_WITHOUT_SEARCH;
}
