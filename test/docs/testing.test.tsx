import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/entries.ts';

// The guide's example is a test file: importing it adds its tests to this one.
const guide = readFileSync(join(projectRoot, 'docs/testing.md'), 'utf8');
const cache = join(projectRoot, '.cache');
mkdirSync(cache, { recursive: true });
const folder = mkdtempSync(join(cache, 'testing-'));
try {
  const file = join(folder, 'example.tsx');
  writeFileSync(file, guide.split('```tsx\n')[1].split('```')[0]);
  await import(file);
} finally {
  rmSync(folder, { recursive: true });
}
