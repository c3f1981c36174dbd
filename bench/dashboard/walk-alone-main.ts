// The process that walk-alone.ts starts. It holds a bundle and its bytes, and never the rows.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { liveBytes } from '../harness/memory.ts';
import type { DashboardState } from './frame.ts';
import { lyraDashboard } from './lyra.ts';

const inFolder = (name: string): string => join(process.argv[2]!, name);
const states = JSON.parse(readFileSync(inFolder('states'), 'utf8')) as DashboardState[];

if (process.argv.includes('--no-webassembly')) Reflect.deleteProperty(globalThis, 'WebAssembly');

const before = await liveBytes();
const bytes = readFileSync(inFolder('bundle'));
const frameOf = lyraDashboard(bytes).setUp();
const times = states.map((state, step) => {
  const startedAt = performance.now();
  const frame = frameOf(state);
  const time = performance.now() - startedAt;
  writeFileSync(inFolder(`frame-${step}`), serialize(frame));
  return time;
});
// Held from outside, so that neither can be collected before it is counted.
Object.assign(globalThis, { held: [bytes, frameOf] });
console.log(JSON.stringify({ times, memory: (await liveBytes()) - before }));
