/** A tracked result with more properties. A spread would read, and so follow, all of the result. */
export function extendTracked<Result extends object, Added extends object>(
  result: Result,
  added: Added,
): Omit<Result, keyof Added> & Added {
  return Object.defineProperties({} as Result & Added, {
    ...Object.getOwnPropertyDescriptors(result),
    ...Object.getOwnPropertyDescriptors(added),
  });
}
