let collator: Intl.Collator | undefined;

/** Orders text as a person expects, in every locale alike. Only equal strings tie. */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator('en');
  return collator.compare(a, b) || (a < b ? -1 : a > b ? 1 : 0);
}
