/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A <table> cannot position its rows. */
import { useMemo, useState, type CSSProperties } from 'react';
import type { LyraManifest } from '../../contract/manifest.ts';
import { ClearFilters, useVirtualResults } from '../../index.ts';
import { Notice } from '../notice.tsx';
import { Cells, Heading } from './cells.tsx';
import { fitsColumns, planColumns, type Column, type Row } from './columns.ts';

const ROW_HEIGHT = 36;

interface TableProps {
  manifest: LyraManifest;
  /** The first records, which decide the columns' order and widths. */
  sample: readonly Row[];
}

/** The columns grow when a row comes into view that the sample did not prepare them for. */
function useColumns({ manifest, sample }: TableProps, shown: (Row | undefined)[]): Column[] {
  const [later, setLater] = useState<Row[]>([]);
  const columns = useMemo(
    () => planColumns(manifest, [...sample, ...later]),
    [manifest, sample, later],
  );
  const misfits = shown.filter(
    (row): row is Row => row !== undefined && !fitsColumns(row, columns),
  );
  if (misfits.length > 0) setLater([...later, ...misfits]);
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
  // On a phone, a part of the next column shows that the table scrolls sideways.
  const least = columns.map(({ width }) => `min(${width + 2}ch, 65vw)`);
  const sizes = {
    '--columns': columns.map(({ width }, index) => `minmax(${least[index]}, ${width}fr)`).join(' '),
    '--width': `calc(${least.join(' + ')})`,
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
