import type { LyraManifest } from '../../contract/manifest.ts';
import type { PlainFilter } from '../../contract/plain.ts';
import type { SortKey } from '../../contract/query.ts';
import { valueKey } from '../by-value.ts';
import { pageOf } from '../choices/page.ts';
import { usableChoices, usableSort } from '../choices/usable.ts';
import type { LyraState } from '../types.ts';

/** All that requests are made from. */
export interface RequestContext {
  /** The choices that the bundle can apply, without the sort. */
  choices: LyraState;
  sort: readonly SortKey[] | undefined;
  page: number;
  pageSize: number;
  scope: PlainFilter | undefined;
  manifest: LyraManifest;
  /** Differs for each load of a bundle. */
  bundleId: number;
  /** Differs whenever the choices, the sort, the scope or the bundle do. */
  key: string;
}

export function toContext(
  state: LyraState,
  scope: PlainFilter | undefined,
  pageSize: number,
  manifest: LyraManifest,
  bundleId: number,
): RequestContext {
  const choices = usableChoices(state, manifest);
  const sort = usableSort(state, manifest);
  const key = valueKey([bundleId, choices, sort, scope]);
  return { choices, sort, page: pageOf(state), pageSize, scope, manifest, bundleId, key };
}
