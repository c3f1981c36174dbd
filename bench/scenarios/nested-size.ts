import { createBundle } from '../../src/engine/index.ts';
import { generateOrders, ORDERS_CONFIG } from '../data/nested.ts';
import { assertReadsBack } from '../harness/read-back.ts';
import { record } from '../harness/record.ts';
import { printSizes, sizeOf } from '../harness/sizes.ts';

const orders = generateOrders();
const bundle = await createBundle(orders, ORDERS_CONFIG);
const packed = bundle.serialize('binary');
const columnar = bundle.serialize('binary', { layout: 'columnar' });

const measuring = Promise.all([sizeOf('packed', packed), sizeOf('our v4.1 file', columnar)]);
for (const bytes of [packed, columnar]) assertReadsBack(bytes, orders);
const [ours, older] = await measuring;

printSizes('nested-size: 300,000 generated records; sampled rows come back whole', [ours, older]);
for (const [form, share] of [
  ['raw', 1 / 3],
  ['gzipped', 0.75],
] as const) {
  record({
    work: `size, nested 300k, ${form}`,
    unit: 'MB',
    ours: ours[form] / 1e6,
    peer: { name: older.name, value: older[form] / 1e6 },
    target: { ratio: 1 / share },
  });
}
