import { CRANFIELD_HELP, loadCranfield } from '../data/cranfield.ts';
import { assertAgreement, runSteps, type Run } from '../harness/race.ts';
import { record } from '../harness/record.ts';
import { printNotes, printRace, printTable } from '../harness/report.ts';
import { ndcg } from '../text/ndcg.ts';
import {
  flexSearchRanker,
  lyraRanker,
  miniSearchRanker,
  oramaRanker,
  type Ranking,
} from '../text/rankers.ts';
import { stemsOf } from '../text/words.ts';

const folder = process.env.CRANFIELD;
if (!folder) {
  console.log(`\nranking: DID NOT RUN. It needs the Cranfield collection.\n${CRANFIELD_HELP}`);
  process.exit(0);
}

const { abstracts, queries } = loadCranfield(folder);
const texts = queries.map((query) => query.text);

const ours = await runSteps(lyraRanker(abstracts), texts);
const peers: Run<Ranking>[] = [];
for (const ranker of [miniSearchRanker, oramaRanker, flexSearchRanker]) {
  peers.push(await runSteps(ranker(abstracts), texts));
}

const stemSets = abstracts.map(({ title, text }) => new Set(stemsOf(`${title} ${text}`)));
function scanTotal(text: string): number {
  const stems = stemsOf(text);
  return stemSets.filter((held) => stems.some((stem) => held.has(stem))).length;
}
const totals = (run: Run<Ranking>): Run<number> => ({
  ...run,
  answers: run.answers.map(({ total }) => total),
});
assertAgreement(
  totals(ours),
  { ...ours, name: 'a naive scan', answers: texts.map(scanTotal) },
  texts,
);
for (const peer of peers) assertAgreement(totals(ours), totals(peer), texts);

function meanNdcg({ answers }: Run<Ranking>): number {
  const scores = queries.map(({ relevant }, step) => ndcg(answers[step]!.ids, relevant));
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

const size = `${abstracts.length.toLocaleString('en')} Cranfield abstracts, ${queries.length} queries`;
printTable(`ranking: ${size}; all totals agree`, [
  ['', 'nDCG@10', '÷ ours'],
  ...[ours, ...peers].map((run) => [
    run.name,
    meanNdcg(run).toFixed(4),
    `${(meanNdcg(run) / meanNdcg(ours)).toFixed(2)}×`,
  ]),
]);
printNotes('All have our English words, stems and stop words, and their own default ranking.');
printRace('ranking: the time for the total and the 10 best', ours, peers);
for (const peer of peers) {
  record({
    work: 'nDCG@10, Cranfield (higher is better)',
    unit: '',
    ours: meanNdcg(ours),
    peer: { name: peer.name, value: meanNdcg(peer) },
    ...(peer === peers[0] && { target: { atLeast: 0.39 } }),
  });
}
