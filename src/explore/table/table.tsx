/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A <table> cannot position its rows. */
import { useMemo, useState, type CSSProperties } from 'react';
import type { LyraManifest } from '../../contract/manifest.ts';
import { ClearFilters, useVirtualResults } from '../../index.ts';
import { Notice } from '../notice.tsx';
import { Cells, Heading } from './cells.tsx';
import { planColumns, type Column, type Row } from './columns.ts';

const ROW_HEIGHT = 36;

interface TableProps {
  manifest: LyraManifest;
  /** The first records, which decide the columns' order and widths. */
  sample: readonly Row[];
}

/** A property that the sample lacks gets its column when a row first shows it. */
function useColumns({ manifest, sample }: TableProps, shown: (Row | undefined)[]): Column[] {
  const [later, setLater] = useState<Row[]>([]);
  const columns = useMemo(
    () => planColumns(manifest, [...sample, ...later]),
    [manifest, sample, later],
  );
  const names = new Set(columns.map(({ name }) => name));
  const unseen = shown.filter(
    (row): row is Row => row !== undefined && Object.keys(row).some((name) => !names.has(name)),
  );
  if (unseen.length > 0) setLater([...later, ...unseen]);
  return columns;
}

export function Table(props: TableProps) {
  const { rows, total, isLoading, error, scrollProps, contentProps } = useVirtualResults<Row>({
    itemSize: ROW_HEIGHT,
    table: true,
  });
  const columns = useColumns(
    props,
    rows.map(({ item }) => item),
  );
  const sizes = {
    '--columns': columns.map(({ width }) => `minmax(${width + 2}ch, ${width}fr)`).join(' '),
    '--width': `${columns.reduce((sum, { width }) => sum + width + 2, 0)}ch`,
  } as CSSProperties;

  return (
    <div className="rows" style={sizes}>
      <div {...scrollProps} aria-label={props.manifest.datasetId} className="table">
        <div role="row" aria-rowindex={1} className="headings">
          {columns.map((column) => (
            <Heading key={column.name} column={column} />
          ))}
        </div>
        <div {...contentProps}>
          {rows.map(({ key, item, match, props: rowProps }) => (
            <div key={key} {...rowProps}>
              <Cells columns={columns} row={item} words={match?.words} />
            </div>
          ))}
        </div>
      </div>
      {error && (
        <Notice title="The rows cannot be shown" role="alert">
          <p>{error.message}</p>
        </Notice>
      )}
      {!error && !isLoading && total === 0 && (
        <Notice title="No rows match">
          <p>Remove a filter, or widen a range.</p>
          <ClearFilters>Clear the filters</ClearFilters>
        </Notice>
      )}
    </div>
  );
}
