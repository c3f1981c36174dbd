/** A node stands for the keys that start with its `key`. Only the root may be empty or a mere link. */
export interface RadixNode<T> {
  readonly key: string;
  /** In the order of their keys. */
  children: RadixNode<T>[];
  /** Boxed, as `undefined` is a value too. */
  entry: { value: T } | undefined;
  /** The entries here and below. */
  size: number;
}

/** The store behind a SearchableMap and its views. Nothing recurses, so no depth overflows. */
export class RadixTree<T> {
  private readonly root = createNode<T>('');
  private changes = 0;
  /** No key has ever been longer. */
  longest = 0;

  /** The node that holds all keys with the prefix. */
  subtree(prefix: string): RadixNode<T> | undefined {
    let node: RadixNode<T> | undefined = this.root;
    while (node && node.key.length < prefix.length) node = node.children[slotOf(node, prefix)];
    return node?.key.startsWith(prefix) ? node : undefined;
  }

  entry(key: string): { value: T } | undefined {
    const node = this.subtree(key);
    return node?.key.length === key.length ? node.entry : undefined;
  }

  set(key: string, value: T): void {
    const entry = this.entry(key);
    if (entry) {
      entry.value = value;
      return;
    }
    let node = this.root;
    for (; node.key.length < key.length; node = childTowards(node, key)) node.size++;
    node.size++;
    node.entry = { value };
    this.longest = Math.max(this.longest, key.length);
    this.changes++;
  }

  delete(key: string): boolean {
    if (!this.entry(key)) return false;
    const path = [this.root];
    let node = this.root;
    while (node.key.length < key.length) path.push((node = node.children[slotOf(node, key)]!));
    node.entry = undefined;
    for (const each of path) each.size--;
    // A node with no entry and fewer than two children gives way to the child, if any.
    while (path.length > 1 && !node.entry && node.children.length < 2) {
      const { children } = path.pop()!;
      node = path.at(-1)!;
      node.children.splice(slotOf(node, key), 1, ...children);
    }
    this.changes++;
    return true;
  }

  /** The entries with the prefix, in key order. After a change it goes on from the last key. */
  *entries(prefix: string): Generator<[string, T], undefined> {
    let last: string | undefined;
    let changes = -1;
    let stack: (RadixNode<T> | undefined)[] = [];
    for (;;) {
      if (changes !== this.changes) [changes, stack] = [this.changes, [this.subtree(prefix)]];
      const node = stack.pop();
      if (!node) return;
      const isAhead = last === undefined || node.key > last;
      if (!isAhead && !last!.startsWith(node.key)) continue;
      for (let slot = node.children.length; slot-- > 0;) stack.push(node.children[slot]);
      if (isAhead && node.entry) yield [(last = node.key), node.entry.value];
    }
  }
}

function createNode<T>(key: string): RadixNode<T> {
  return { key, children: [], entry: undefined, size: 0 };
}

/** The place of the child that leads towards the key, or where it would go. */
function slotOf<T>({ key: { length }, children }: RadixNode<T>, key: string): number {
  const unit = key.charCodeAt(length);
  let low = 0;
  for (let high = children.length; low < high;) {
    const middle = (low + high) >> 1;
    if (children[middle]!.key.charCodeAt(length) < unit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The child whose key is a prefix of the key. It is added, or split off an edge, if need be. */
function childTowards<T>(node: RadixNode<T>, key: string): RadixNode<T> {
  const slot = slotOf(node, key);
  const child = node.children[slot];
  let shared = node.key.length;
  while (shared < key.length && child?.key[shared] === key[shared]) shared++;
  if (!child || shared === node.key.length) node.children.splice(slot, 0, createNode(key));
  else if (shared < child.key.length) {
    const fork = key.slice(0, shared);
    node.children[slot] = { key: fork, children: [child], entry: undefined, size: child.size };
  }
  return node.children[slot]!;
}
