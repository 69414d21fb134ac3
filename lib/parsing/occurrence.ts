import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag } from '../definition/grammar.js';
import type { ValueSource } from '../result/source.js';

/** Shared by every occurrence that has no words, and never added to. */
const NO_TEXTS: string[] = [];

/** One use of an argument with its words: on the line, in a variable, in a config or at a prompt. */
export class Occurrence {
  readonly argument: ArgumentRecord;
  /** Of its flag or first word. For other sources, a `Position` that also gives their rank. */
  readonly position: number;
  readonly flag: Flag | undefined;
  texts: string[];
  /** Where its words are: the first of a run, or each of them. */
  textPositions: number | readonly number[];
  /** Set where it is not on the line. */
  origin: { readonly source: ValueSource; readonly place?: string | undefined } | undefined;
  /** Its words after conversion. */
  value: unknown;

  constructor(argument: ArgumentRecord, position: number, flag?: Flag, texts = NO_TEXTS) {
    this.argument = argument;
    this.position = position;
    this.flag = flag;
    this.texts = texts;
    this.textPositions = position;
  }

  /** Adds a word that follows on the line. */
  add(text: string, position: number): void {
    if (this.texts === NO_TEXTS) {
      this.texts = [text];
      this.textPositions = position;
    } else {
      this.texts.push(text);
    }
  }

  positionOfText(index: number): number {
    const positions = this.textPositions;
    if (this.origin) return this.position;
    return typeof positions === 'number' ? positions + index : (positions[index] ?? this.position);
  }
}
