import { shareAcrossCopies } from '../errors/shared-instanceof.js';

/**
 * Throw this from a handler for bad input: the subcommand's usage is shown, and the exit code is 2,
 * or `usageExitCode`.
 */
export class UsageError extends Error {
  /** Always `'UsageError'`. */
  override readonly name = 'UsageError';
}

shareAcrossCopies(UsageError, 'UsageError');
