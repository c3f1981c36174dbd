import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { pack, scratchFolder } from '../package/install.ts';

declare module 'vitest' {
  interface ProvidedContext {
    tarball: string;
  }
}

export default function packOnce(project: TestProject) {
  const folder = scratchFolder();
  project.provide('tarball', pack(folder));
  return () => rmSync(folder, { recursive: true });
}
