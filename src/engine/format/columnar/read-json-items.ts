import type { Dataset } from '../../columns/dataset.ts';
import { parseJson, type Container } from '../container.ts';
import { readJson } from '../json/read-json.ts';
import { readManifest } from '../read-manifest.ts';
import { asArray } from '../untrusted.ts';
import { BodyReader } from './body-reader.ts';
import { checkIndexBlocks } from './index-blocks.ts';

/** v4.0: the records are one JSON array. */
export function readJsonItems(container: Container, slot: Record<string, unknown>): Dataset {
  const manifest = readManifest(container.manifest);
  const body = new BodyReader(container.body);
  const what = 'the items block';
  const items = asArray(parseJson(body.bytes(slot, what), what), what);
  checkIndexBlocks(container, body, manifest, items.length);
  return readJson(
    { manifest: container.manifest, items, lyraReact: container.extras },
    container.body.length,
  );
}
