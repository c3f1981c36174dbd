import { quote } from '../contract/nearest-name.ts';
import { checkArgument } from './check-argument.ts';
import { checkedEdits } from './levenshtein.ts';
import { nearEntries } from './near-entries.ts';
import { RadixTree } from './radix-tree.ts';

/**
 * A `Map` with string keys that also finds them by prefix and by edit distance. It iterates in the
 * order of its keys (by UTF-16 unit), not of insertion.
 */
export class SearchableMap<T> {
  #tree = new RadixTree<T>();
  #prefix = '';

  /** Starts with the given entries, if any. */
  constructor(entries?: Iterable<readonly [string, T]> | null) {
    for (const [key, value] of entries ?? []) this.set(key, value);
  }

  /** A map of the given entries. */
  static from<T>(entries: Iterable<readonly [string, T]>): SearchableMap<T> {
    return new SearchableMap(entries);
  }

  /** A map of an object's own properties. */
  static fromObject<T>(object: Readonly<Record<string, T>>): SearchableMap<T> {
    return new SearchableMap(Object.entries(object));
  }

  /** The number of entries. */
  get size(): number {
    return this.#tree.subtree(this.#prefix)?.size ?? 0;
  }

  /** Whether the key has an entry. */
  has(key: string): boolean {
    return this.#covers(key) && this.#tree.entry(key) !== undefined;
  }

  /** The key's value, if it has one. */
  get(key: string): T | undefined {
    return this.#covers(key) ? this.#tree.entry(key)?.value : undefined;
  }

  /** Sets the key's value. A view refuses a key without its prefix. */
  set(key: string, value: T): this {
    this.#checkCovers(key);
    this.#tree.set(key, value);
    return this;
  }

  /** Removes the key's entry, and tells whether there was one. */
  delete(key: string): boolean {
    return this.#covers(key) && this.#tree.delete(key);
  }

  /** Removes every entry. A view removes only its own. */
  clear(): void {
    for (const key of Array.from(this.keys())) this.#tree.delete(key);
  }

  /** Sets the key to what `change` makes of its value, which is `undefined` for a new key. */
  update(key: string, change: (value: T | undefined) => T): this {
    this.#checkCovers(key);
    return this.set(key, change(this.get(key)));
  }

  /** The key's value. A new key is first set to what `create` gives. */
  fetch(key: string, create: (key: string) => T): T {
    this.#checkCovers(key);
    if (!this.has(key)) this.set(key, create(key));
    return this.get(key) as T;
  }

  /** The key's value. A new key is first set to `value`. */
  getOrInsert(key: string, value: T): T {
    return this.fetch(key, () => value);
  }

  /** `fetch`, by the name that `Map` has for it. */
  getOrInsertComputed(key: string, create: (key: string) => T): T {
    return this.fetch(key, create);
  }

  /** A live view of the keys that start with the prefix. Its keys are whole, and it can be changed. */
  atPrefix(prefix: string): SearchableMap<T> {
    this.#checkCovers(prefix);
    const view = new SearchableMap<T>();
    view.#tree = this.#tree;
    view.#prefix = prefix;
    return view;
  }

  /** The keys within `maxDistance` edits of the key, each with its value and its distance. */
  fuzzyGet(key: string, maxDistance: number): Map<string, [value: T, distance: number]> {
    checkKey(key);
    const farthest = Math.max(key.length, this.#tree.longest);
    const max = Math.min(checkedEdits(maxDistance, 'maxDistance'), farthest);
    const top = this.#tree.subtree(this.#prefix);
    return top ? nearEntries(top, key, max) : new Map();
  }

  /** The entries, in key order. The map may be changed meanwhile. */
  entries(): Generator<[string, T], undefined> {
    return this.#tree.entries(this.#prefix);
  }

  /** The keys, in order. */
  *keys(): Generator<string, undefined> {
    for (const [key] of this) yield key;
  }

  /** The values, in key order. */
  *values(): Generator<T, undefined> {
    for (const [, value] of this) yield value;
  }

  /** Calls `visit` for each entry, in key order. */
  forEach(visit: (value: T, key: string, map: SearchableMap<T>) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The same as `entries`. */
  [Symbol.iterator](): Generator<[string, T], undefined> {
    return this.entries();
  }

  /** The name that `Object.prototype.toString` shows. */
  get [Symbol.toStringTag](): string {
    return 'SearchableMap';
  }

  #covers(key: string): boolean {
    return typeof key === 'string' && key.startsWith(this.#prefix);
  }

  #checkCovers(key: string): void {
    if (this.#covers(key)) return;
    checkKey(key);
    checkArgument(
      false,
      `${quote(key)} does not start with ${quote(this.#prefix)}, the prefix of this view. Use the whole map.`,
    );
  }
}

function checkKey(key: string): void {
  checkArgument(typeof key === 'string', 'The keys of a SearchableMap must be strings.');
}
