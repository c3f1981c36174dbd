// The worker that most apps need: it reads the packed layout, and hands any other file back.
import { loadPacked } from '../../engine/open-packed.ts';
import { exposeHost } from './expose-host.ts';

exposeHost((job) => (job.kind === 'bytes' ? loadPacked(job.bytes) : undefined));
