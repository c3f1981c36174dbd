import { quote } from '../../contract/nearest-name.ts';
import { findField } from '../../state/fields.ts';
import type { LyraStore } from './store.ts';

/**
 * Warns of names that are no fields, for props that never reach the engine, which would have. Returns
 * the function that stops waiting for a bundle.
 */
export function checkFields(store: LyraStore, where: string, names: readonly string[]): () => void {
  function check() {
    const { manifest } = store.snapshot;
    if (!manifest) return;
    stop();
    for (const name of names) {
      if (findField(manifest, name) || manifest.search?.fields.includes(name)) continue;
      store.backend.complaints.warn(
        `Unknown field ${quote(name)} in ${where}. "lyra inspect" lists the bundle's fields.`,
      );
    }
  }
  const stop = store.subscribe(check);
  check();
  return stop;
}
