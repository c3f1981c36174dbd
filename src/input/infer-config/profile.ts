import { parseDate } from '../../contract/dates.ts';

const MOST_DISTINCT_KEPT = 5000;
const DEEPEST_PATH = 2;
const MOST_COLUMNS = 256;

/** What all of one column's values have in common. */
export class Profile {
  readonly name: string;
  /** The records that have a value. */
  filled = 0;
  isList = false;
  /** Each kind of value that it holds. A date is a string that reads as one. */
  readonly kinds = new Set<'number' | 'boolean' | 'date' | 'text' | 'object'>();
  /** Stops growing where it is clear that there are many. */
  readonly distinct = new Set<unknown>();
  isWhole = true;
  hasLetters = false;
  private characters = 0;

  constructor(name: string) {
    this.name = name;
  }

  /** The mean length of its distinct texts. */
  get textLength(): number {
    return this.characters / (this.distinct.size || 1);
  }

  /** Its one kind of value. Dates among other texts are just text. */
  get kind(): 'number' | 'boolean' | 'date' | 'text' | 'object' {
    if (this.kinds.has('object')) return 'object';
    return this.kinds.size === 1 ? [...this.kinds][0]! : 'text';
  }

  add(value: unknown): void {
    if (value === null || value === undefined) return;
    this.filled++;
    if (!Array.isArray(value)) return this.addScalar(value);
    this.isList = true;
    for (const element of value) if (element !== null) this.addScalar(element);
  }

  private addScalar(value: unknown): void {
    if (this.distinct.has(value)) return;
    const isKept = this.distinct.size < MOST_DISTINCT_KEPT;
    if (isKept) this.distinct.add(value);
    if (typeof value === 'string') {
      if (!this.kinds.has('text')) this.kinds.add(isDateText(value) ? 'date' : 'text');
      if (!isKept) return;
      this.characters += value.length;
      this.hasLetters ||= /\p{L}/u.test(value) && !/^(?:[\da-f-]{16,}|https?:\S+)$/i.test(value);
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      this.kinds.add('number');
      this.isWhole &&= Number.isInteger(Number(value));
    } else {
      this.kinds.add(
        typeof value === 'boolean' ? 'boolean' : value instanceof Date ? 'date' : 'object',
      );
    }
  }
}

// Four digits alone are a code or a year more often than a date.
function isDateText(text: string): boolean {
  return text.length > 4 && !Number.isNaN(parseDate(text));
}

/** A profile for each column, and for each property of a nested object, in order of first use. */
export function profileColumns(records: readonly unknown[]): Profile[] {
  const profiles = new Map<string, Profile>();
  function visit(object: object, prefix: string, depth: number): void {
    for (const key of Object.keys(object)) {
      const value = (object as Record<string, unknown>)[key];
      const name = prefix + key;
      if (isNested(value) && depth < DEEPEST_PATH) {
        visit(value, `${name}.`, depth + 1);
        continue;
      }
      if (!profiles.has(name) && profiles.size < MOST_COLUMNS)
        profiles.set(name, new Profile(name));
      profiles.get(name)?.add(value);
    }
  }
  for (const record of records) if (isNested(record)) visit(record, '', 1);
  return [...profiles.values()];
}

function isNested(value: unknown): value is object {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}
