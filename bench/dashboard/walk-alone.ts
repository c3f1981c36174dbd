import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { deserialize } from 'node:v8';
import type { DashboardState, Frame } from './frame.ts';

const MAIN = fileURLToPath(new URL('walk-alone-main.ts', import.meta.url));

interface Cost {
  times: number[];
  /** Bytes held after the last frame. */
  memory: number;
}

/** Walks the states in a new process, where nothing left by the build can hide our memory. */
export function walkAlone(
  bytes: Uint8Array,
  states: DashboardState[],
  { withWebAssembly = true } = {},
): Cost & { frames: Frame[] } {
  const folder = mkdtempSync(join(tmpdir(), 'lyra-bench-'));
  try {
    writeFileSync(join(folder, 'bundle'), bytes);
    writeFileSync(join(folder, 'states'), JSON.stringify(states));
    const flags = withWebAssembly ? [] : ['--no-webassembly'];
    const output = execFileSync(process.execPath, [...process.execArgv, MAIN, folder, ...flags], {
      encoding: 'utf8',
    });
    const frames = states.map(
      (_, step) => deserialize(readFileSync(join(folder, `frame-${step}`))) as Frame,
    );
    return { ...(JSON.parse(output) as Cost), frames };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
