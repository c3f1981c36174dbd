import { writeFileSync } from 'node:fs';
import { assembleModule, moduleFile } from './assemble-wasm.ts';

writeFileSync(moduleFile, await assembleModule());
