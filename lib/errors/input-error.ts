import { reasonOf } from '../text/quoting.js';
import { type Catalogue, english, type Wording } from '../text/messages.js';
import { shareAcrossCopies } from './shared-instanceof.js';

interface InputErrorDetails {
  /** Correct spellings of what was probably meant. */
  rewrites?: readonly string[];
  suggestions?: readonly string[];
  /** The error of other code that the wording quotes. */
  cause?: unknown;
}

/** Why argsmith's own code rejected a value or a file, in whichever language the parser speaks. */
export class InputError extends Error {
  readonly wording: Wording;
  readonly details: InputErrorDetails;

  constructor(wording: Wording, details: InputErrorDetails = {}) {
    super(wording(english));
    this.wording = wording;
    this.details = details;
  }
}

// So that the converters of another copy speak the parser's language too.
shareAcrossCopies(InputError, 'InputError');

/**
 * The reason behind anything thrown by a converter, a file format or the file system. Wording that
 * is not argsmith's own may quote the input, so it is withheld if that `isSecret`.
 */
export function explain(thrown: unknown, messages: Catalogue, isSecret = false): string {
  if (isSecret && causeOf(thrown) !== undefined) return messages.reasonWithheld;
  return thrown instanceof InputError ? thrown.wording(messages) : reasonOf(thrown);
}

/** The `cause` to report for something thrown. */
export function causeOf(thrown: unknown): unknown {
  return thrown instanceof InputError ? thrown.details.cause : thrown;
}
