import { serveLyra } from '../../../src/client/worker/index.ts';
import { createRandom } from './catalog.ts';

// Most answers come within an action or two, and some after a dozen.
const { pick } = createRandom(Number(self.name));
const post = self.postMessage.bind(self);
self.postMessage = (...message) =>
  void setTimeout(() => post(...message), pick([0, 0, 0, 0, 0, 2, 5, 10, 25, 120]));

serveLyra();
