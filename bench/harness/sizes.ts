import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { megabytes, printTable } from './report.ts';

export interface Size {
  name: string;
  raw: number;
  gzipped: number;
}

export async function sizeOf(name: string, file: Uint8Array | string): Promise<Size> {
  return { name, raw: Buffer.byteLength(file), gzipped: (await promisify(gzip)(file)).length };
}

export function printSizes(title: string, sizes: Size[]): void {
  printTable(title, [
    ['', 'raw', 'gzipped'],
    ...sizes.map(({ name, raw, gzipped }) => [name, megabytes(raw), megabytes(gzipped)]),
  ]);
}
