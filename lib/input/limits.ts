// What one parse may take in. docs/argument-files.md states these figures.
import { InputError } from '../errors/input-error.js';

/** How deeply argument files may nest. */
export const MAX_DEPTH = 32;
/** Argument files and config files together. */
export const MAX_FILES = 10_000;
/** The size of those files together. */
export const MAX_MEBIBYTES = 64;
/** Words from files, letters of bundles, pieces of values and items of configs together. */
export const MAX_ITEMS = 5_000_000;

/** Counts the items of one parse. */
export class Budget {
  left = MAX_ITEMS;

  /** Throws an `InputError` once there are too many. */
  spend(count: number): void {
    this.left -= count;
    if (this.left < 0) throw new InputError((say) => say.tooManyItems(MAX_ITEMS));
  }

  /** How many pieces `texts` have besides the first of each. It stops once they are too many. */
  countPieces(texts: readonly string[], delimiter: string): number {
    let count = 0;
    for (const text of texts) {
      let index = text.indexOf(delimiter);
      for (; index >= 0 && count <= this.left; count++) {
        index = text.indexOf(delimiter, index + delimiter.length);
      }
    }
    return count;
  }

  /** The pieces of `text`, counted. */
  split(text: string, delimiter: string): string[] {
    this.spend(this.countPieces([text], delimiter));
    return text.split(delimiter);
  }
}
