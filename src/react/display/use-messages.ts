import { useDisplay } from '../provider/context.ts';
import type { LyraMessages } from './messages.ts';

/** The built-in strings, with the provider's `messages` in their place. */
export function useMessages(): LyraMessages {
  return useDisplay().messages;
}
