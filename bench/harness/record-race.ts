import type { Run } from './race.ts';
import { record } from './record.ts';
import { meanOf, warmMean } from './report.ts';

/** By a peer's name, how many times faster than it we should be. */
export type Ratios = Record<string, number>;

/** Records one row of mean times for each peer. */
export function recordRace(
  work: string,
  ours: Run<unknown>,
  peers: Run<unknown>[],
  { ratios = {}, chart }: { ratios?: Ratios; chart?: string | undefined } = {},
): void {
  for (const peer of peers) {
    const ratio = ratios[peer.name];
    record({
      work,
      unit: 'ms',
      ours: warmMean(ours),
      peer: meanOf(peer),
      ...(ratio !== undefined && { target: { ratio } }),
      ...(chart !== undefined && { chart }),
    });
  }
}
