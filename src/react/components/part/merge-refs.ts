import type { Ref } from 'react';

/** One ref that feeds several. It runs their cleanups itself, since React 18 would not. */
export function mergeRefs<T>(...refs: (Ref<T> | undefined)[]): (node: T | null) => void {
  let cleanups: (() => void)[] = [];
  return (node) => {
    for (const cleanup of cleanups) cleanup();
    cleanups = node ? refs.map((ref) => attach(ref, node)) : [];
  };
}

function attach<T>(ref: Ref<T> | undefined, node: T): () => void {
  const set = (value: T | null) => {
    if (typeof ref === 'function') return ref(value);
    if (ref) ref.current = value;
  };
  const cleanup = set(node);
  return typeof cleanup === 'function' ? cleanup : () => set(null);
}
