import type { Origin } from '../source-value.js';
import type { WrittenIntegers } from './large-integers.js';

/** The key of a config that a value comes from. */
export interface KeyOrigin extends Origin {
  readonly key: string;
  /** The large integers in the file's text. It is `undefined` for the parse option `config`. */
  readonly integers: WrittenIntegers | undefined;
  /**
   * The first part of the value that was lost when the value became text, such as `[Function]` for
   * a method in a JSON object. It is set during that conversion, and leads to a warning.
   */
  lost?: string;
}
