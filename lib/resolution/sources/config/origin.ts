import type { Origin } from '../source-value.js';
import type { WrittenIntegers } from './large-integers.js';

/** The key of a config that a value comes from. */
export interface KeyOrigin extends Origin {
  readonly key: string;
  /** The large integers in the text that a loader has read. The parse option `config` has no text. */
  readonly integers: WrittenIntegers | undefined;
  /** Names the first part of the value that no text can stand for, once one has been met. */
  lost?: string;
}
