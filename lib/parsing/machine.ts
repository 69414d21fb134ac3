import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { type Complaint, Problems } from '../errors/problems.js';
import { expandCommand } from './command-names.js';
import * as complaints from './complaints.js';
import type { FileReader } from './file-reader.js';
import { type FileOrigin, Line } from './line.js';
import { Occurrence } from './occurrence.js';
import { dealPositionals } from './positionals.js';
import {
  type Compound,
  exactArgument,
  forwardedParts,
  PLAIN,
  type Reading,
  readWord,
} from './read-word.js';

/** One command on the path that a line takes. */
export interface Level {
  readonly grammar: Grammar;
  /** Of the command's name; `undefined` for the program and for a default command. */
  readonly position: number | undefined;
  /** The positions of the words gathered for its positionals. */
  readonly plain: number[];
}

/** How a line is to be read. */
export interface MachineOptions {
  /** Unknown words are kept, not refused. */
  readonly isForwarding?: boolean | undefined;
  readonly stopAtUnknown?: boolean | undefined;
  /** For a partial line: `--help` does not stop it, and no file is read. */
  readonly isTolerant?: boolean | undefined;
}

/**
 * - `reading`: the usual state.
 * - `handingOver`: every further word is unknown, by `stopAtUnknown`.
 * - `lost`: after an unknown command or an unreadable file, only a request for help makes sense.
 * - `done`: help or the version was asked for.
 */
type State = 'reading' | 'handingOver' | 'lost' | 'done';

/** The grammar: reads a line one word at a time and records which argument each belongs to. */
export class Machine {
  readonly line: Line;
  readonly options: MachineOptions;
  readonly problems = new Problems();
  readonly files: FileReader;
  readonly levels: Level[];
  readonly occurrences: Occurrence[] = [];
  readonly unknown: string[] = [];
  level: Level;
  state: State = 'reading';
  /** Whether `--` has been read. */
  optionsEnded = false;
  /** The option or remainder that is taking words. */
  open: Occurrence | undefined;
  /** The help or version flag that ended the line. */
  request: Flag | undefined;

  /** Whether `--` followed an unknown word, and so is forwarded if another one comes. */
  private owesDashes = false;
  /** The position of a word whose fault an earlier problem accounts for. */
  private explained = -1;

  constructor(
    command: Command,
    argv: readonly string[],
    options: MachineOptions,
    files: FileReader,
  ) {
    this.line = new Line(argv, command.options.skip ?? 0);
    this.options = options;
    this.files = files;
    this.level = { grammar: command.grammar, position: undefined, plain: [] };
    this.levels = [this.level];
  }

  get isForwarding(): boolean {
    return (
      this.options.isForwarding === true || this.level.grammar.command.options.allowUnknown === true
    );
  }

  /** Whether `@path` would be expanded here. */
  get expandsFiles(): boolean {
    return this.state === 'reading' && !this.optionsEnded && !this.open?.argument.takesRest;
  }

  /** Whether a command's exact name would start it here. */
  get acceptsCommand(): boolean {
    return (
      this.level.grammar.commands !== undefined &&
      this.level.plain.length >= this.level.grammar.minWords
    );
  }

  /** Reads the next word. `number` is its line in `file`, or its index in argv. */
  feed(word: string, number: number, file?: FileOrigin): void {
    const position = this.line.add(word, number, file);
    if (this.state === 'reading') this.read(word, position);
    else if (this.state === 'handingOver') this.forward(word);
    else if (this.state === 'lost') this.watchForRequest(word);
  }

  /** Ends the line. */
  finish(): void {
    this.close();
    const isSound = this.state === 'reading' || this.state === 'handingOver';
    while (isSound && this.level.grammar.defaultCommand) {
      this.enter(this.level.grammar.defaultCommand, undefined);
    }
    this.dealPlainWords();
  }

  /** Gives up on the line at a word that cannot be read. */
  abandon(word: string, number: number, file: FileOrigin | undefined, complaint: Complaint): void {
    this.open = undefined;
    this.state = 'lost';
    this.complain(this.line.add(word, number, file), () => complaint);
  }

  complain(position: number, describe: () => Complaint): void {
    this.problems.add(position, () => complaints.locate(describe(), position, this.line));
  }

  private read(word: string, position: number): void {
    const { open } = this;
    if (open?.argument.takesRest) return this.readRest(open, word, position);
    if (open && open.texts.length < open.argument.forcedWords) {
      return this.takeValue(open, word, position);
    }
    if (word === '--' && !this.optionsEnded) return this.endOptions(position);

    const reading = this.optionsEnded
      ? PLAIN
      : readWord(word, this.level.grammar, this.isForwarding);
    if (reading.kind === 'plain') {
      return open ? this.takeValue(open, word, position) : this.readPlain(word, position);
    }
    if (open) this.close(word);
    if (this.isForDefaultCommand(word, reading)) return this.passToDefault(word, position);
    if (reading.kind === 'unknown') return this.readUnknownOption(word, position);
    if (reading.kind !== 'ambiguous') return this.startOptions(reading, word, position);
    this.complain(position, () =>
      complaints.ambiguous('option', word, reading.matches, this.level.grammar),
    );
  }

  private endOptions(position: number): void {
    this.close();
    this.optionsEnded = true;
    this.owesDashes = this.unknown.length > 0;
    // A list before the remainder has no last word of its own, so `--` is what ends it.
    const { grammar, plain } = this.level;
    if (grammar.remainder && grammar.maxWords === Infinity && plain.length >= grammar.minWords) {
      this.openRemainder(grammar.remainder, position + 1);
    }
  }

  // Options

  private startOptions(reading: Flag | Compound, word: string, position: number): void {
    if (reading.kind === 'flag') {
      if (reading.argument.action === 'forward') this.forward(word);
      return this.start(reading, undefined, position);
    }
    for (const part of forwardedParts(reading, word)) this.forward(part);
    for (const flag of reading.leading) this.start(flag, undefined, position);
    this.start(reading.last, reading.attached, position);
  }

  private start(flag: Flag, attached: string | undefined, position: number): void {
    const { argument } = flag;
    const { action } = argument;
    const { grammar } = this.level;
    if (attached !== undefined && argument.max === 0 && (action !== 'boolean' || flag.isNegation)) {
      return this.complain(position, () => complaints.unexpectedValue(flag, attached, grammar));
    }
    if ((action === 'help' || action === 'version') && !this.options.isTolerant) {
      return this.stopFor(flag);
    }

    const occurrence = new Occurrence(argument, position, flag);
    this.occurrences.push(occurrence);
    if (attached !== undefined) occurrence.add(attached, position);
    if (argument.max === 0) return;
    this.open = occurrence;
    if (attached !== undefined || argument.options.attachedOnly) this.close();
  }

  private takeValue(open: Occurrence, word: string, position: number): void {
    open.add(word, position);
    if (open.argument.action === 'forward') this.forward(word);
    if (open.texts.length === open.argument.max) this.open = undefined;
  }

  /** Stops the open option from taking more words. `nextWord` is the option that cut it short. */
  private close(nextWord?: string): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    // A remainder that got no word is absent.
    if (open.argument.isPositional && open.texts.length === 0) this.occurrences.pop();
    if (open.texts.length >= open.argument.min) return;
    if (nextWord !== undefined) this.explained = this.line.words.length - 1;
    this.complain(open.position, () => complaints.missingValue(open, nextWord, this.level.grammar));
  }

  private readUnknownOption(word: string, position: number): void {
    const { grammar } = this.level;
    if (grammar.remainder && grammar.maxWords === 0) {
      return this.takeValue(this.openRemainder(grammar.remainder, position), word, position);
    }
    if (this.isForwarding) return this.keepUnknown(word);
    if (position === this.explained) return;
    this.complain(position, () => {
      const { complaint, tookNextWord } = complaints.unknownOption(word, this);
      if (tookNextWord) this.explained = position + 1;
      return complaint;
    });
  }

  // Plain words

  private readPlain(word: string, position: number): void {
    const { grammar, plain } = this.level;
    const named = this.acceptsCommand ? grammar.commands?.get(word) : undefined;
    if (named) return this.enter(named, position);
    if (position === this.explained) return;
    if (plain.length < grammar.maxWords) {
      plain.push(position);
      if (grammar.remainder && plain.length === grammar.maxWords) {
        this.openRemainder(grammar.remainder, position + 1);
      }
    } else if (grammar.defaultCommand) {
      this.passToDefault(word, position);
    } else if (grammar.remainder) {
      this.takeValue(this.openRemainder(grammar.remainder, position), word, position);
    } else if (grammar.commands) {
      this.readCommandPrefix(word, position);
    } else if (this.isForwarding) {
      this.keepUnknown(word);
    } else {
      this.complain(position, () => complaints.unexpectedArgument(word, grammar));
    }
  }

  private openRemainder(argument: ArgumentRecord, position: number): Occurrence {
    this.open = new Occurrence(argument, position);
    this.occurrences.push(this.open);
    return this.open;
  }

  private readRest(open: Occurrence, word: string, position: number): void {
    const { isPositional, action } = open.argument;
    const isAtStart = open.texts.length === 0 && action !== 'forward' && !this.optionsEnded;
    const named = isAtStart && isPositional && this.level.grammar.commands?.get(word);
    if (named) this.enter(named, position);
    else if (isAtStart && word === '--') this.optionsEnded = true;
    else this.takeValue(open, word, position);
  }

  private dealPlainWords(): void {
    const { grammar, plain } = this.level;
    if (plain.length === 0) return;
    const dealt = dealPositionals(grammar, plain, this.line);
    this.occurrences.push(...dealt);
    // Where a positional and an option fill the same dest, the order of the line has to hold.
    if (grammar.sharesPositionalDest) {
      this.occurrences.sort((left, right) => left.position - right.position);
    }
  }

  // Commands

  private readCommandPrefix(word: string, position: number): void {
    const { grammar } = this.level;
    const matches = expandCommand(word, grammar);
    if (matches[0] && matches.length === 1) return this.enter(matches[0], position);
    if (matches.length === 0 && this.isForwarding && !grammar.needsCommand) {
      return this.keepUnknown(word);
    }
    this.state = 'lost';
    const names = matches.map((command) => command.name);
    this.complain(position, () =>
      names.length > 0
        ? complaints.ambiguous('command', word, names, grammar)
        : complaints.unknownCommand(word, grammar),
    );
  }

  /** An option that is not ours, or only loosely ours but exactly the default command's. */
  private isForDefaultCommand(word: string, reading: Reading): boolean {
    const { defaultCommand, command } = this.level.grammar;
    if (!defaultCommand || !this.acceptsCommand) return false;
    if (reading.kind === 'unknown') return true;
    const ours = exactArgument(reading);
    if (ours && !command.builtIns.includes(ours)) return false;
    const theirs = exactArgument(readWord(word, defaultCommand.grammar, true));
    return theirs !== undefined && theirs !== ours;
  }

  private passToDefault(word: string, position: number): void {
    this.enter(this.level.grammar.defaultCommand as Command, undefined);
    this.read(word, position);
  }

  private enter(command: Command, position: number | undefined): void {
    this.close();
    this.dealPlainWords();
    this.level = { grammar: command.grammar, position, plain: [] };
    this.levels.push(this.level);
  }

  // Leaving the usual state

  private keepUnknown(word: string): void {
    this.forward(word);
    if (this.options.stopAtUnknown) this.state = 'handingOver';
  }

  private forward(word: string): void {
    if (this.owesDashes) this.unknown.push('--');
    this.owesDashes = false;
    this.unknown.push(word);
  }

  private watchForRequest(word: string): void {
    this.optionsEnded ||= word === '--';
    const flag = this.optionsEnded ? undefined : this.level.grammar.flags.get(word);
    if (flag?.argument.action === 'help' || flag?.argument.action === 'version') this.stopFor(flag);
  }

  private stopFor(request: Flag): void {
    this.request ??= request;
    this.state = 'done';
  }
}
