import { shareAcrossCopies } from '../errors/copies.js';

/** Throw this from a handler for bad input: the command's usage is shown, and the exit code is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

shareAcrossCopies(UsageError, 'UsageError');
