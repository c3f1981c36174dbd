import type { StoryContext } from '@storybook/react-vite';
import { expectStatus } from './play.ts';

/** What a story checks once its state is reached. */
export type Check = (
  context: Pick<StoryContext, 'canvas' | 'canvasElement' | 'userEvent'>,
) => unknown;

function stateStory(description: string, lyra: object, status: string) {
  return (check?: Check) => ({
    parameters: { theme: true, lyra, docs: { description: { story: description } } },
    async play(context: Parameters<Check>[0]) {
      await expectStatus(context.canvas, status);
      await check?.(context);
    },
  });
}

// A real client gives up on a silent worker or server, and a catalog page stays open for longer.
const LOADING = {
  status: 'loading',
  progress: { loaded: 0, total: null },
  error: null,
  manifest: null,
};
const neverLoads = { getStatus: () => LOADING, subscribe: () => () => {} };

/** A story whose bundle never arrives. */
export const loading = stateStory(
  'While the bundle loads.',
  { client: neverLoads },
  'Waiting for the bundle',
);

/** A story whose `scope` holds no product. */
export const empty = stateStory(
  'When no record matches.',
  { scope: { ranges: { price: { max: 0 } } } },
  '0 products',
);

/** A story whose `src` is no bundle. */
export const failed = stateStory(
  'After a failed load. `useLyra()` gives the error and `retry`.',
  { src: new Blob(['Not a bundle']) },
  'The bundle failed',
);
