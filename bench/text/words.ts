import { tokenize } from '../../src/text/index.ts';

// Our tokenizers, for the peers and the naive scans. The wrappers drop a peer's further arguments.
export const wordsOf = (text: string): string[] => tokenize(text);
export const stemsOf = (text: string): string[] => tokenize(text, 'english');
