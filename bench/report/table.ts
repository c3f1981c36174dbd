import type { Row } from '../harness/record.ts';
import { figure } from './figure.ts';

function describeTarget({ target, unit }: Row): string {
  if (!target) return '';
  if ('ratio' in target) return `ratio ≥ ${figure(target.ratio, '×')}`;
  return 'atMost' in target
    ? `≤ ${figure(target.atMost, unit)}`
    : `≥ ${figure(target.atLeast, unit)}`;
}

function cellsOf(row: Row): string[] {
  const { work, unit, ours, peer, ratio, met } = row;
  return [
    work,
    figure(ours, unit),
    peer ? `${peer.name}: ${figure(peer.value, unit)}` : '',
    ratio === undefined ? '' : figure(ratio, '×'),
    describeTarget(row),
    met === undefined ? '' : met ? 'met' : '**missed**',
  ];
}

export function markdownTable(rows: Row[]): string {
  return [
    ['Work', 'Ours', 'Peer', 'Peer ÷ ours', 'Target', 'Result'],
    ['---', '---:', '---', '---:', '---', '---'],
    ...rows.map(cellsOf),
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
