/**
 * Hands out results that note which of their properties are read, and reports a change only when
 * one of those differs. What was read once stays noted, so code that a compiler memoizes, and that
 * therefore does not read on every render, still hears of changes.
 */
export class Tracker<Result extends object> {
  readonly #read = new Set<keyof Result>();
  #latest: { values: Result; view: Result } | undefined;
  /** The values on screen, and how to get the current ones. */
  #committed: { values: Result; compute: () => Result } | undefined;
  #onChange: (() => void) | undefined;
  readonly #valuesOf = new WeakMap<Result, Result>();

  /** A view of the values. It keeps its identity for as long as all of them do. */
  view(values: Result): Result {
    const names = Object.keys(values) as (keyof Result)[];
    if (this.#latest && !differ(this.#latest.values, values, names)) return this.#latest.view;
    const view = {} as Result;
    const shown = { ...values };
    for (const name of names) {
      const get = () => {
        if (!this.#read.has(name)) this.#startTracking(name, values, shown);
        return shown[name];
      };
      Object.defineProperty(view, name, { enumerable: true, get });
    }
    this.#valuesOf.set(view, values);
    this.#latest = { values, view };
    return view;
  }

  commit(view: Result, compute: () => Result): void {
    this.#committed = { values: this.#valuesOf.get(view)!, compute };
  }

  listen(onChange: (() => void) | undefined): void {
    this.#onChange = onChange;
  }

  /** Tells the listener if something that was read has changed. */
  readonly check = (): void => {
    const committed = this.#committed;
    try {
      if (committed && !differ(committed.values, committed.compute(), [...this.#read])) return;
    } catch {
      // An app's `format` threw. It will throw again in the render, where a boundary sees it.
    }
    this.#onChange?.();
  };

  // A first read in an event handler or a child may come after changes that caused no render.
  #startTracking(name: keyof Result, values: Result, shown: Result): void {
    this.#read.add(name);
    if (this.#committed?.values !== values) return;
    shown[name] = this.#committed.compute()[name];
    if (!Object.is(shown[name], values[name])) queueMicrotask(this.check);
  }
}

function differ<T>(a: T, b: T, names: (keyof T)[]): boolean {
  return names.some((name) => !Object.is(a[name], b[name]));
}
