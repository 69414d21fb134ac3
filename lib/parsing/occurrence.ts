import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag } from '../definition/grammar.js';
import { memberOf, prefixOf } from './option-families.js';
import { IntegerList, TextList } from './packed-lists.js';

/** All occurrences without words share this list, to save memory. Nothing may be added to it. */
const NO_TEXTS: string[] = [];
/** Options beyond this many are stored compactly, as five million objects would exhaust a small heap. */
const MAX_UNPACKED = 1000;
const NUMBERS_EACH = 4;

/** The position of an occurrence that stands for an environment variable or a config key. */
export const NOT_ON_LINE = -1;

/** One use of an argument, with its words. */
export class Occurrence {
  readonly argument: ArgumentRecord;
  /** The position of its flag, or of the first word of a positional. */
  readonly position: number;
  readonly flag: Flag | undefined;
  texts: string[];
  /** The position of its first value if the values are adjacent, or else the position of each. */
  textPositions: number | readonly number[];

  constructor(argument: ArgumentRecord, position: number, flag?: Flag, texts = NO_TEXTS) {
    this.argument = argument;
    this.position = position;
    this.flag = flag;
    this.texts = texts;
    this.textPositions = position;
  }

  /** Whether the next word is its value, even if that looks like an option. */
  get takesAnyWord(): boolean {
    return this.texts.length < this.argument.forcedWords || this.argument.followsDashes;
  }

  /**
   * Adds a value. Each value after the first must directly follow the one before it on the line.
   */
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
    return typeof positions === 'number' ? positions + index : (positions[index] ?? this.position);
  }
}

/** The occurrences of a command line, which are iterated in the order of that line. */
export class Occurrences implements Iterable<Occurrence> {
  private readonly options: Occurrence[] = [];
  private readonly positionals: Occurrence[] = [];
  private packed: PackedOptions | undefined;

  add(occurrence: Occurrence): void {
    if (!occurrence.flag) this.positionals.push(occurrence);
    else if (this.options.length < MAX_UNPACKED) this.options.push(occurrence);
    else (this.packed ??= new PackedOptions()).add(occurrence, occurrence.flag);
  }

  /**
   * Sorts the positionals. They can be added out of order, since a remainder is added before the
   * plain words that precede it are shared out.
   */
  finish(): void {
    this.positionals.sort((left, right) => left.position - right.position);
  }

  /** The last occurrence of `argument`. */
  last(argument: ArgumentRecord): Occurrence | undefined {
    let found: Occurrence | undefined;
    for (const occurrence of this) if (occurrence.argument === argument) found = occurrence;
    return found;
  }

  [Symbol.iterator](): Iterator<Occurrence> {
    let options = 0;
    let positionals = 0;
    return {
      next: () => {
        const option = this.options[options] ?? this.packed?.at(options - MAX_UNPACKED);
        const positional = this.positionals[positionals];
        if (option && !(positional && positional.position <= option.position)) {
          options++;
          return { done: false, value: option };
        }
        positionals++;
        return positional ? { done: false, value: positional } : { done: true, value: undefined };
      },
    };
  }
}

/** Stores occurrences of options in packed lists, and makes an object of one only when it is read. */
class PackedOptions {
  private readonly flags: Flag[] = [];
  private readonly flagNumbers = new Map<Flag | string, number>();
  private readonly texts = new TextList();
  /**
   * Four numbers for each occurrence: the index of its flag in `flags`, its position, the position of
   * its first value, and the index in `texts` at which its values end.
   */
  private readonly numbers = new IntegerList();

  add({ position, textPositions, texts }: Occurrence, flag: Flag): void {
    const { numbers, flagNumbers } = this;
    const { key } = flag;
    // All flags of a family share one entry in `flags`. Each key is stored in `texts`, before the values.
    const identity = key === undefined ? flag : `${flag.argument.command.path} ${prefixOf(flag)}`;
    if (!flagNumbers.has(identity)) flagNumbers.set(identity, this.flags.push(flag) - 1);
    if (key !== undefined) this.texts.push(key);
    for (const text of texts) this.texts.push(text);
    numbers.push(flagNumbers.get(identity) ?? 0);
    numbers.push(position);
    numbers.push(textPositions as number);
    numbers.push(this.texts.length);
  }

  at(index: number): Occurrence | undefined {
    const { numbers } = this;
    const offset = index * NUMBERS_EACH;
    let flag = this.flags[numbers.at(offset) ?? this.flags.length];
    if (!flag) return undefined;
    let start = numbers.at(offset - 1) ?? 0;
    if (flag.key !== undefined) flag = memberOf(flag, this.texts.at(start++));
    const end = numbers.at(offset + 3) ?? 0;
    const texts = start === end ? NO_TEXTS : this.texts.slice(start, end);
    const occurrence = new Occurrence(flag.argument, numbers.at(offset + 1) ?? 0, flag, texts);
    occurrence.textPositions = numbers.at(offset + 2) ?? 0;
    return occurrence;
  }
}
