import { shareAcrossCopies } from '../errors/shared-instanceof.js';

/** Throw this from a handler to end with an exit code of its own; quietly if `message` is empty. */
export class ExitError extends Error {
  /** Always `'ExitError'`. */
  override readonly name = 'ExitError';
  /** The exit code that the run ends with. */
  readonly exitCode: number;

  /** Takes the message to print, and an exit code from 0 to 255, by default 1. */
  constructor(message: string, exitCode = 1, options?: { cause?: unknown }) {
    super(message, options);
    // The system keeps only the low byte, so that 256 would pass for success.
    if (!Number.isInteger(exitCode) || exitCode < 0 || exitCode > 255) {
      throw new RangeError(
        `ExitError: the exit code must be an integer from 0 to 255, not ${String(exitCode)}`,
        { cause: this },
      );
    }
    this.exitCode = exitCode;
  }
}

shareAcrossCopies(ExitError, 'ExitError');
