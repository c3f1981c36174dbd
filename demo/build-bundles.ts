import { writeFile } from 'node:fs/promises';
import { buildCities } from './cities/build.ts';

const bytes = await buildCities();
await writeFile(new URL('public/cities.lyra', import.meta.url), bytes);
console.log(`Built demo/public/cities.lyra (${(bytes.length / 1e6).toFixed(1)} MB)`);
