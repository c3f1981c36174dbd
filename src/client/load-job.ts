import type { AnyBundleConfig } from '../contract/config.ts';
import { LyraError } from '../contract/error.ts';
import { messageOf } from './errors.ts';
import type { LyraClientOptions } from './options.ts';
import type { LoadJob } from './protocol.ts';

// `instanceof` fails for values from another realm, such as an iframe or jsdom.
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const invalid = (message: string): LyraError => new LyraError('INVALID_ARGUMENT', message);

export function isUrl(src: unknown): src is string | URL {
  return typeof src === 'string' || tagOf(src) === 'URL';
}

function toUrlJob(src: string | URL, fetchOptions: RequestInit | undefined): LoadJob {
  // A worker would resolve the URL against its own, and a blob worker cannot resolve it at all.
  const page = globalThis.document?.baseURI ?? globalThis.location?.href;
  try {
    const headers = [...new Headers(fetchOptions?.headers)];
    return { kind: 'url', url: new URL(src, page).href, init: { ...fetchOptions, headers } };
  } catch (cause) {
    throw invalid(
      `Cannot request "${String(src)}" (${messageOf(cause)}). Check src and fetchOptions. ` +
        'Outside a page, src must be an absolute URL or the bytes of a bundle.',
    );
  }
}

function toBytesJob(src: ArrayBufferView | ArrayBuffer): LoadJob {
  const view = ArrayBuffer.isView(src)
    ? new Uint8Array(src.buffer, src.byteOffset, src.byteLength)
    : new Uint8Array(src);
  // The bundle keeps views of these bytes, and a worker takes them away from this thread.
  return { kind: 'bytes', bytes: view.slice() };
}

/** Checks the options and turns them into what a backend loads. */
export function toLoadJob<T>({ src, items, config, fetchOptions }: LyraClientOptions<T>): LoadJob {
  if (items != null) {
    if (src != null) throw invalid('Both src and items were given. Pass only one.');
    if (!config) throw invalid('items needs a config, such as { datasetId, equal, ranges }.');
    return { kind: 'items', items: items as readonly object[], config: config as AnyBundleConfig };
  }
  if (!src) throw invalid('There is nothing to load. Pass src, or items with config.');
  if (isUrl(src)) return toUrlJob(src, fetchOptions);
  const tag = tagOf(src);
  if (ArrayBuffer.isView(src) || tag.endsWith('ArrayBuffer')) return toBytesJob(src as ArrayBuffer);
  if (tag === 'Blob' || tag === 'File') return { kind: 'blob', blob: src as Blob };
  if (tag === 'Object') return { kind: 'json', json: src };
  throw invalid(
    `src must be a URL, bytes, a Blob or a JSON bundle, but is of type ${tag}. ` +
      'Records go in items, with config.',
  );
}
