import type { LyraManifest } from '../../../contract/manifest.ts';
import type { SortKey } from '../../../contract/query.ts';
import { sortOf } from '../../../state/choices/sort.ts';
import type { Display } from '../../display/display.ts';
import type { FieldName } from '../../provider/register.ts';

type Key = SortKey & { field: FieldName };

/** An order that `<SortSelect>` offers. */
export interface SortOption {
  /** One key, several, or `null` for no chosen order. */
  sort: Key | readonly Key[] | null;
  /** Its text. @default the fields' labels and directions */
  label?: string;
}

/** An offered order, ready to show. */
export interface SortSelectOption {
  /** Unique among the options: the `value` of its `<option>`. */
  value: string;
  /** Its text. */
  label: string;
  /** Its keys. Empty for no chosen order. */
  sort: readonly SortKey[];
}

export function sortValue(sort: readonly SortKey[]): string {
  return sortOf({ sort })
    .map(({ field, order }) => `${encodeURIComponent(field)}.${order}`)
    .join();
}

/** Each range field, in both directions. */
export function usualSorts(manifest: LyraManifest | null): SortOption[] {
  return (manifest?.capabilities.ranges ?? []).flatMap((field) =>
    (['asc', 'desc'] as const).map((order) => ({ sort: { field: field as FieldName, order } })),
  );
}

/** The options, with no order and the current one added where they are missing. */
export function listSortOptions(
  offered: readonly SortOption[],
  current: readonly SortKey[],
  noOrderLabel: string,
  { messages, label: labelOf }: Display,
): SortSelectOption[] {
  const describe = ({ field, order }: SortKey) =>
    messages[order === 'desc' ? 'descending' : 'ascending'](labelOf(field));
  const toOption = (sort: readonly SortKey[], label?: string) => ({
    value: sortValue(sort),
    label: label ?? (sort.map(describe).join('; ') || noOrderLabel),
    sort,
  });
  const options = offered.map(({ sort, label }) => toOption([sort ?? []].flat(), label));
  if (!options.some(({ value }) => value === '')) options.unshift(toOption([]));
  return [...options, toOption(current)].filter(
    (option, index, all) => all.findIndex(({ value }) => value === option.value) === index,
  );
}
