import type { LyraManifest, ManifestField } from '../../contract/manifest.ts';
import { cellText } from './cell-text.ts';

export type Row = Record<string, unknown>;

export interface Column {
  name: string;
  /** Only a field of the manifest can be sorted. */
  field: ManifestField | undefined;
  isSearched: boolean;
  /** In characters. */
  width: number;
}

const MIN_WIDTH = 6;
const MAX_WIDTH = 32;

export function valueIn(row: Row, name: string): unknown {
  return Object.hasOwn(row, name) ? row[name] : undefined;
}

/** A column for each property, in the records' order, and for each field that the sample lacks. */
export function planColumns(manifest: LyraManifest, sample: readonly Row[]): Column[] {
  const names = new Set(sample.flatMap((row) => Object.keys(row)));
  for (const { name, kind } of manifest.fields) {
    // A dotted path shows inside its parent's column.
    if (kind !== 'alias' && !name.includes('.')) names.add(name);
  }
  const searched = manifest.search?.fields ?? [];
  return [...names].map((name) => {
    const field = manifest.fields.find((candidate) => candidate.name === name);
    const lengths = sample.map((row) => cellText(valueIn(row, name), field).length);
    return {
      name,
      field,
      isSearched: searched.some((path) => path === name || path.startsWith(`${name}.`)),
      // With room for the sort arrow.
      width: Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, name.length, ...lengths) + 1),
    };
  });
}

/** Whether each property has a column, and no number or date is cut short, which would mislead. */
export function fitsColumns(row: Row, columns: readonly Column[]): boolean {
  const own = columns.filter(({ name }) => Object.hasOwn(row, name));
  return (
    own.length === Object.keys(row).length &&
    own.every(
      ({ name, field, width }) =>
        width === MAX_WIDTH ||
        (field?.type !== 'number' && field?.type !== 'date') ||
        cellText(row[name], field).length < width,
    )
  );
}
