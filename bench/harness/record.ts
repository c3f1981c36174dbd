import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RECORDS = fileURLToPath(new URL('../../.cache/bench/', import.meta.url));

/** `ratio` is the least that peer ÷ ours may be; the others bound our own figure. */
export type Target = { ratio: number } | { atMost: number } | { atLeast: number };

export interface Measurement {
  work: string;
  unit: 'ms' | 'MB' | 'kB' | '%' | '×' | '';
  ours: number;
  peer?: { name: string; value: number };
  target?: Target;
  /** Draws the row in the chart, under this title. */
  chart?: string;
}

export interface Row extends Measurement {
  /** Peer ÷ ours. */
  ratio?: number;
  met?: boolean;
}

export interface Recording {
  machine: string;
  rows: Row[];
}

export function describeMachine(): string {
  const cores = cpus();
  return `Node ${process.versions.node}, ${cores.length} × ${cores[0]?.model ?? 'unknown CPU'}`;
}

function judge(measurement: Measurement): Row {
  const { ours, peer, target } = measurement;
  const row: Row = peer ? { ...measurement, ratio: peer.value / ours } : measurement;
  if (!target) return row;
  if ('ratio' in target) return { ...row, met: (row.ratio ?? 0) >= target.ratio };
  return { ...row, met: 'atMost' in target ? ours <= target.atMost : ours >= target.atLeast };
}

const rows: Row[] = [];

/** Adds rows to the report, under the running scenario's name. They replace its earlier run's. */
export function record(...measurements: Measurement[]): void {
  rows.push(...measurements.map(judge));
  const recording: Recording = { machine: describeMachine(), rows };
  mkdirSync(RECORDS, { recursive: true });
  const file = join(RECORDS, `${basename(process.argv[1]!, '.ts')}.json`);
  writeFileSync(file, JSON.stringify(recording, null, 2));
}
