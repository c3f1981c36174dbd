import type { Run } from './race.ts';

/** Prints rows under a header, the first column to the left and the others to the right. */
export function printTable(title: string, rows: string[][]): void {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]!.length));
  console.log(`\n${title}`);
  for (const row of rows) {
    const cells = row.map((cell, column) =>
      column === 0 ? cell.padEnd(widthOf(column)) : cell.padStart(widthOf(column)),
    );
    console.log(`  ${cells.join('   ')}`);
  }
}

export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(2)} MB`;

export const milliseconds = (time: number): string => `${time.toFixed(time < 10 ? 2 : 0)} ms`;

/** The mean time of all steps but the first. */
export function warmMean({ times }: Run<unknown>): number {
  return times.slice(1).reduce((sum, time) => sum + time, 0) / (times.length - 1);
}

/** The mean and the slowest leave out the first step, which has a column of its own. */
export function printRace(title: string, ours: Run<unknown>, peers: Run<unknown>[]): void {
  printTable(title, [
    ['', 'mean', 'slowest', 'first', 'set-up', 'mean ÷ ours'],
    ...[ours, ...peers].map((run) => [
      run.name,
      milliseconds(warmMean(run)),
      milliseconds(Math.max(...run.times.slice(1))),
      milliseconds(run.times[0]!),
      milliseconds(run.setUpTime),
      `${(warmMean(run) / warmMean(ours)).toFixed(1)}×`,
    ]),
  ]);
}

/** Prints what a reader must know of the table above. */
export function printNotes(...notes: string[]): void {
  for (const note of notes) console.log(`  - ${note}`);
}

/** A peer's mean time, as the report takes it. */
export const meanOf = (run: Run<unknown>) => ({ name: run.name, value: warmMean(run) });
