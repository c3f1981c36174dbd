import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/entries.ts';
import { samplesOf } from './samples.ts';

/** Runs the first sample of a page that has this text in it, and gives its exports. */
export async function importSample(page, text) {
  const { code, language } = samplesOf(page).find((sample) => sample.code.includes(text));
  const cache = join(projectRoot, '.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'sample-'));
  try {
    const file = join(folder, `sample.${language}`);
    writeFileSync(file, code);
    return await import(file);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
