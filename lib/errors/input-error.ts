import { reasonOf } from '../text/quoting.js';
import { type Catalogue, english, type Wording } from '../text/messages.js';
import { shareAcrossCopies } from './shared-instanceof.js';

interface InputErrorDetails {
  /** Correct spellings of what was probably meant. */
  rewrites?: readonly string[];
  /** The accepted names that are nearest to the input, for "did you mean". */
  suggestions?: readonly string[];
  /** The error from other code, such as `JSON.parse`, whose message this error quotes. */
  cause?: unknown;
}

/**
 * Thrown when argsmith's own code rejects a value or a file. The reason is kept as a function of
 * the message catalogue, so that it can be reported later in the parser's language.
 */
export class InputError extends Error {
  readonly wording: Wording;
  readonly details: InputErrorDetails;

  constructor(wording: Wording, details: InputErrorDetails = {}) {
    super(wording(english));
    this.wording = wording;
    this.details = details;
  }
}

// A converter may come from another copy of argsmith. Its errors have to be translated too.
shareAcrossCopies(InputError, 'InputError');

/**
 * The reason to show for an error thrown by a converter, a file format or the file system. A
 * message that argsmith did not write may quote the input, so it is withheld if the input
 * `isSecret`.
 */
export function explain(thrown: unknown, messages: Catalogue, isSecret = false): string {
  if (isSecret && causeOf(thrown) !== undefined) return messages.reasonWithheld;
  return thrown instanceof InputError ? thrown.wording(messages) : reasonOf(thrown);
}

/**
 * The `cause` for the problem that reports `thrown`. An `InputError` is internal, so the error that
 * it wraps, if any, is given instead.
 */
export function causeOf(thrown: unknown): unknown {
  return thrown instanceof InputError ? thrown.details.cause : thrown;
}
