import { printable } from './printable.ts';

/** What went wrong, in a form that programs can switch on. Codes never change their meaning. */
export type LyraErrorCode =
  | 'INVALID_CONFIG'
  | 'INVALID_RECORD'
  | 'INVALID_ARGUMENT'
  | 'INVALID_BUNDLE'
  | 'UNSUPPORTED_VERSION'
  | 'MISSING_ANALYZER'
  | 'OMITTED_TEXT'
  | 'LIMIT_EXCEEDED'
  | 'DISPOSED'
  | 'FETCH_FAILED'
  | 'WORKER_FAILED'
  | 'MISSING_PROVIDER';

/** Everything that this package throws. The message says what is wrong, where, and what to do. */
export class LyraError extends Error {
  /** Tells it from other errors where `instanceof` cannot, as across two copies of the package. */
  override readonly name = 'LyraError';
  /** A stable name for the kind of fault. */
  readonly code: LyraErrorCode;

  constructor(code: LyraErrorCode, message: string, options?: { cause?: unknown }) {
    super(printable(message), options);
    this.code = code;
  }
}
