import { createBundle, LyraBundle } from '../../src/engine/index.ts';
import { CLIFFS } from '../cliffs/cases.ts';
import { generateProducts, PRODUCTS_CONFIG, type Product } from '../data/products.ts';
import { assertAgreement, runSteps } from '../harness/race.ts';
import { record } from '../harness/record.ts';
import { meanOf, milliseconds, printNotes, printTable, warmMean } from '../harness/report.ts';

const STEPS = Array.from({ length: 11 }, (_, step) => step);
const LOOP_STEPS = STEPS.slice(0, 2);

const products = generateProducts(1_000_000);
const bytes = (await createBundle(products, PRODUCTS_CONFIG)).serialize('binary');

const table = [['', 'mean', 'slowest', 'first', 'plain loop']];
for (const cliff of CLIFFS) {
  function setUp() {
    const bundle = LyraBundle.load<Product>(bytes);
    return (step: number) => cliff.ours(bundle, step);
  }
  const ours = await runSteps({ name: 'lyra-react', setUp }, STEPS);
  const scan = (step: number) => cliff.loop(products, step);
  const loop = await runSteps({ name: 'plain loop', setUp: () => scan }, LOOP_STEPS);
  assertAgreement(
    ours,
    loop,
    LOOP_STEPS.map((step) => `${cliff.name}, ${step}`),
  );

  const times = [warmMean(ours), Math.max(...ours.times.slice(1)), ours.times[0]!, warmMean(loop)];
  table.push([cliff.name, ...times.map(milliseconds)]);
  const work = `${cliff.name}, generated 1M`;
  record(
    { work, unit: 'ms', ours: warmMean(ours), peer: meanOf(loop) },
    { work: `${work}, first time`, unit: 'ms', ours: ours.times[0]! },
  );
}
printTable(`cliffs: 1,000,000 generated products, ${STEPS.length} queries of each kind`, table);
printNotes(
  'Each kind starts from a freshly loaded bundle, so "first" includes any index made on demand.',
  `The loop is slow, so it answers and checks the first ${LOOP_STEPS.length} queries of each kind. It is written to be plainly right, not fast.`,
);
