import type { StoryContext } from '@storybook/react-vite';

/** A story's own `render` as it was written. Storybook's printed form loses parts and functions. */
export function showCode(printed: string, { parameters }: StoryContext): string {
  const written: string = parameters.docs?.source?.originalSource ?? '';
  const render = /^ {2}render: (.*?),?\n(?: {2}\w|\}$)/ms.exec(written)?.[1];
  return render?.replaceAll('\n  ', '\n') ?? printed;
}
