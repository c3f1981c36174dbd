import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RECORDS, type Recording } from '../harness/record.ts';
import { drawChart } from './chart.ts';
import { markdownTable } from './table.ts';

const CHART = 'docs/images/performance.svg';

export const recordingOf = (scenario: string): string => join(RECORDS, `${scenario}.json`);

/** Prints the table and draws the chart, from what the scenarios last recorded. */
export function report(scenarios: string[]): void {
  const missing = scenarios.filter((name) => !existsSync(recordingOf(name)));
  const recordings = scenarios
    .filter((name) => !missing.includes(name))
    .map((name) => JSON.parse(readFileSync(recordingOf(name), 'utf8')) as Recording);
  const rows = recordings.flatMap((recording) => recording.rows);
  const machine = [...new Set(recordings.map((recording) => recording.machine))].join('; ');

  if (rows.length > 0) console.log(`\n${markdownTable(rows)}\n\nMeasured on ${machine}.`);
  if (missing.length > 0) console.log(`\nNOT RECORDED: ${missing.join(', ')}.`);

  const chart = drawChart(rows, machine);
  if (chart === undefined) return;
  writeFileSync(new URL(`../../${CHART}`, import.meta.url), chart);
  console.log(`\nDrew ${CHART}.`);
}
