/* oxlint-disable jsx-a11y/prefer-tag-over-role -- A <table> cannot position its rows. */
import { memo } from 'react';
import { Highlight, useSort } from '../../index.ts';
import { cellText } from './cell-text.ts';
import { valueIn, type Column, type Row } from './columns.ts';

const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const;
const ARROWS = { asc: '↑', desc: '↓' };

export function Heading({ column: { name, field } }: { column: Column }) {
  const { sort, toggle } = useSort();
  const order = sort.find((key) => key.field === name)?.order;
  return (
    <div role="columnheader" aria-sort={order && DIRECTIONS[order]} data-type={field?.type}>
      {field ? (
        <button type="button" title={name} onClick={() => toggle(name)}>
          <span>{name}</span>
          <span aria-hidden>{order && ARROWS[order]}</span>
        </button>
      ) : (
        name
      )}
    </div>
  );
}

interface CellsProps {
  columns: readonly Column[];
  row: Row | undefined;
  words: readonly string[] | undefined;
}

export const Cells = memo(function Cells({ columns, row, words }: CellsProps) {
  return columns.map(({ name, field, isSearched, width }) => {
    const text = row ? cellText(valueIn(row, name), field) : '';
    // A match far into a long text would be cut off.
    const snippet = text.length > width ? width : undefined;
    return (
      <div key={name} role="cell" data-type={field?.type} title={text || undefined}>
        {text === '' ? (
          <span className="missing" aria-hidden>
            {row ? '–' : '…'}
          </span>
        ) : isSearched && words ? (
          <Highlight text={text} words={words} snippet={snippet} />
        ) : (
          text
        )}
      </div>
    );
  });
});
