import { gzipSync } from 'node:zlib';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { readRecords } from 'lyra-react/input';
import { expect, test } from 'vitest';

const file = new Uint8Array(
  parquetWriteBuffer({
    columnData: [
      { name: 'code', data: ['007', null], type: 'STRING' },
      { name: 'big', data: [5n, 2n ** 60n], type: 'INT64' },
      { name: 'at', data: [new Date(0), new Date(1500)], type: 'TIMESTAMP' },
      { name: 'ok', data: [true, false], type: 'BOOLEAN' },
    ],
  }),
);

test.each([[file], [gzipSync(file)]])(
  'Parquet gives plain records, gzipped or not (%#)',
  async (bytes) => {
    const records = await readRecords(bytes, { onWarning() {} });
    expect(records).toMatchObject([
      { code: '007', at: '1970-01-01T00:00:00.000Z', ok: true },
      { code: null, at: '1970-01-01T00:00:01.500Z', ok: false },
    ]);
    expect(records.map(({ big }) => String(big))).toEqual(['5', '1152921504606846976']);
  },
);
