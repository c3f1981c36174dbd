import { timed } from './race.ts';
import { record } from './record.ts';
import { milliseconds, printNotes, printTable } from './report.ts';

const LATER_LOADS = 4;

interface LoadRace<Answer> {
  work: string;
  chart: string;
  /** How many times faster than `JSON.parse` the first load should be. */
  ratio: number;
  /** Loads the bytes and gives the first answer. */
  load: () => Answer;
  json: string;
  /** Throws unless the parsed JSON leads to the same answer. */
  check: (answer: Answer, parsed: unknown) => void;
}

/** Our load with a first answer, against `JSON.parse` with none. */
export function raceLoads<Answer>({ work, chart, ratio, load, json, check }: LoadRace<Answer>) {
  const first = timed(load);
  const later = Array.from({ length: LATER_LOADS }, () => timed(load));
  const parse = timed((): unknown => JSON.parse(json));
  for (const { result } of [first, later.at(-1)!]) check(result, parse.result);

  const mean = later.reduce((sum, { time }) => sum + time, 0) / LATER_LOADS;
  const row = (name: string, time: number): string[] => [
    name,
    milliseconds(time),
    `${(parse.time / time).toFixed(1)}×`,
  ];
  printTable(`${work}; the answer is a plain loop's`, [
    ['', 'time', 'JSON.parse ÷ this'],
    row('lyra-react, first load', first.time),
    row(`lyra-react, mean of ${LATER_LOADS} more`, mean),
    row('JSON.parse alone', parse.time),
  ]);
  printNotes('Both start from a file in memory. Ours includes the checksum. An app loads once.');
  const peer = { name: 'JSON.parse', value: parse.time };
  record({ work, chart, unit: 'ms', ours: first.time, peer, target: { ratio } });
}
