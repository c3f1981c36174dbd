import { hasMagic, readContainer } from './format/container.ts';
import { readPacked } from './format/packed/read-packed.ts';
import { asObject } from './format/untrusted.ts';
import { ReadableBundle } from './readable-bundle.ts';
import { analyzerNamed } from './search/analyzers.ts';
import { warnOnce } from './warnings.ts';

/** Opens a packed bundle, and nothing else. It leaves out the builder and the other readers. */
export function loadPacked(bytes: Uint8Array): ReadableBundle | undefined {
  if (!hasMagic(bytes)) return undefined;
  const container = readContainer(bytes);
  const items = asObject(container.blocks.items, 'the items block');
  if (items.encoding !== 'packed') return undefined;
  const dataset = readPacked(container, items);
  const { search } = dataset.manifest;
  const analyzer = search && analyzerNamed(search.analyzer);
  return new ReadableBundle({ ...dataset, analyzer }, warnOnce(undefined));
}
