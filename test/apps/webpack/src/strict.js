import { render } from './render.js';

render({ createWorker: () => new Worker(new URL('lyra-react/worker.js', import.meta.url)) });
