import { LyraError } from '../../contract/error.ts';

/** The error for a bundle whose contents cannot be right. */
export function corrupt(problem: string): LyraError {
  return new LyraError(
    'INVALID_BUNDLE',
    `Invalid bundle: ${problem}. Download or build the bundle again.`,
  );
}
