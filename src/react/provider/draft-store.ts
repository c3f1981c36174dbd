import { editsBetween, withEdits } from '../../state/choices/draft.ts';
import type { LyraState } from '../../state/types.ts';
import { LyraStore, type StoreSnapshot } from './store.ts';

/** Choices of its own, laid over another store's, whose client and batches it shares. */
export class DraftStore extends LyraStore {
  readonly #parent: LyraStore;
  /** The parent's state that the staged choices were made on. */
  #base: LyraState;

  constructor(parent: LyraStore) {
    const { state, scope, pageSize } = parent.snapshot;
    super({ scope, pageSize }, state, parent.backend);
    this.#parent = parent;
    this.#base = state;
    this.initialSnapshot = parent.initialSnapshot;
  }

  /** Hydration reads an earlier state, in which nothing was staged. */
  isDirty({ state }: StoreSnapshot): boolean {
    return state === this.snapshot.state && editsBetween(this.#base, state).length > 0;
  }

  readonly apply = (): void =>
    this.#parent.setState((state) => withEdits(state, this.#base, this.snapshot.state));

  readonly reset = (): void => this.restore(this.#base);

  /** Takes over the parent's changes, until the returned function is called. */
  follow(): () => void {
    this.#catchUp();
    return this.#parent.subscribe(() => this.#catchUp());
  }

  #catchUp(): void {
    const { state, scope, pageSize } = this.#parent.snapshot;
    const base = this.#base;
    this.#base = state;
    if (state !== base) this.restore(withEdits(state, base, this.snapshot.state));
    this.setOptions({ scope, pageSize });
    this.emit();
  }
}
