import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import loadWabt from 'wabt';
import { projectRoot } from './entries.ts';

const folder = join(projectRoot, 'src/engine/simd');
export const moduleFile = join(folder, 'module.ts');

/** The text of module.ts, which holds kernels.wat as bytes so that no bundler needs a setting. */
export async function assembleModule(): Promise<string> {
  const source = readFileSync(join(folder, 'kernels.wat'), 'utf8');
  const parsed = (await loadWabt()).parseWat('kernels.wat', source);
  parsed.validate();
  const base64 = Buffer.from(parsed.toBinary({}).buffer).toString('base64');
  return `// Made from kernels.wat by \`npm run build:wasm\`.\nexport const MODULE: string =\n  '${base64}';\n`;
}
