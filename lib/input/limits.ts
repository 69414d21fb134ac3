// The limits on the input of one parse. docs/argument-files.md states these figures.
import { InputError } from '../errors/input-error.js';

/** How deeply argument files may nest, and how long a chain of configs with `extends` may be. */
export const MAX_DEPTH = 32;
/** How many files one parse may read, argument files and config files together. */
export const MAX_FILES = 10_000;
/** How large all the files of one parse may be together. */
export const MAX_MEBIBYTES = 64;
/**
 * How many items one parse may take in. Items are the words of argument files, the letters of
 * combined short flags, the pieces of delimited values, and the keys and list items of configs.
 */
export const MAX_ITEMS = 5_000_000;

/** Counts the items of one parse against `MAX_ITEMS`. */
export class Budget {
  left = MAX_ITEMS;

  /** Counts `count` more items, and throws an `InputError` if that exceeds the limit. */
  spend(count: number): void {
    this.left -= count;
    if (this.left < 0) throw new InputError((say) => say.tooManyItems(MAX_ITEMS));
  }

  /**
   * How many more items `texts` would become if they were split at `delimiter`, as 2 for `a,b,c`.
   * The count stops as soon as it exceeds what is left of the limit.
   */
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

  /** Splits `text` at `delimiter`. The pieces are counted first, so too many are never made. */
  split(text: string, delimiter: string): string[] {
    this.spend(this.countPieces([text], delimiter));
    return text.split(delimiter);
  }
}
