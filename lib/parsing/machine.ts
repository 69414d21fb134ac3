import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { DefinitionError } from '../errors/definition-error.js';
import { takerAfterDashes } from './after-dashes.js';
import { CommandLine, type FileOrigin } from './command-line.js';
import type { ParseContext } from './context.js';
import { defaultsBelow, defaultWithTrailing } from './default-subcommand.js';
import { checkBundle } from './diagnostics/bundle-typos.js';
import { type Finding, locate } from './diagnostics/hints.js';
import { checkParentFamilies } from './diagnostics/likely-typos.js';
import * as syntaxErrors from './diagnostics/syntax-errors.js';
import { ForwardedWords } from './forwarded-words.js';
import { Occurrence, Occurrences } from './occurrence.js';
import { IntegerList } from './packed-lists.js';
import type { LineView, ParsedCommand, ParsedLine, Warning } from './parsed-line.js';
import { dealPositionals } from './positionals.js';
import { MAX_PROBLEMS } from './problems.js';
import { readOption, startOptions } from './read-option.js';
import { readPlainWord } from './read-plain-word.js';
import { type Compound, PLAIN, type Reading, readWord } from './read-word.js';

/** How a command line is to be read. */
export interface MachineOptions {
  /** Whether unknown words are kept for a child process, instead of being rejected. */
  readonly isForwarding?: boolean | undefined;
  readonly stopAtUnknown?: boolean | undefined;
  /**
   * Whether the words are only being tried out for a hint. If so, no argument file is expanded and
   * no module is loaded.
   */
  readonly isTrial?: boolean;
}

/** What `scan` gives a machine for one pass over the line. */
interface Pass extends Pick<LineView, 'tryWords'> {
  readonly options: MachineOptions;
  /**
   * The positions at which an earlier pass has found that default subcommands start. The index is
   * the depth of the parent command, so item 0 is for the default subcommand of the program itself.
   */
  readonly defaultStarts: readonly (number | undefined)[];
}

/**
 * - `reading`: the usual state.
 * - `forwarding`: `stopAtUnknown` has met an unknown word, so every further word is unknown too.
 * - `abandoned`: after an unknown command or an unreadable file, only a help flag is still looked for.
 * - `done`: help or the version was asked for.
 */
type State = 'reading' | 'forwarding' | 'abandoned' | 'done';

/**
 * Reads a command line one word at a time, and records which argument each word belongs to. This
 * class holds the state. The rules for each kind of word are in read-option.ts and
 * read-plain-word.ts.
 */
export class Machine implements LineView {
  readonly line: CommandLine;
  private readonly options: MachineOptions;
  private readonly defaultStarts: Pass['defaultStarts'];
  readonly tryWords: LineView['tryWords'];
  readonly context: ParseContext;
  readonly commands: ParsedCommand[];

  readonly occurrences = new Occurrences();
  readonly warnings: Warning[] = [];
  current: ParsedCommand;
  state: State = 'reading';

  dashesAt = Infinity;

  lastFlag: Occurrence | undefined = undefined;
  /** The option or remainder that is still collecting values, such as `--out` in `tool --out`. */
  open: Occurrence | undefined = undefined;

  readonly forwarded = new ForwardedWords();
  /** The positions of the words that were read as combined short flags, such as `-vx` or `-ofile`. */
  readonly bundles = new IntegerList();
  /**
   * The position of a word that needs no error of its own, because the error for the word before it
   * explains it. An example is the `5` of the mistyped `--linse 5`.
   */
  explainedAt = -1;
  private request: Flag | undefined;

  constructor(
    command: Command,
    argv: readonly string[],
    { options, defaultStarts, tryWords }: Pass,
    context: ParseContext,
  ) {
    this.line = new CommandLine(argv);
    this.options = options;
    this.defaultStarts = defaultStarts;
    this.tryWords = tryWords;
    this.context = context;
    const { grammar } = command;
    this.current = { grammar, position: undefined, start: 0, plain: [], options: [] };
    this.commands = [this.current];
    this.enterDueDefaults();
  }

  get isForwarding(): boolean {
    return this.forwardsIn(this.current.grammar);
  }

  /** Whether the line has neither been abandoned nor ended by a request for help. */
  get isReadable(): boolean {
    return this.state === 'reading' || this.state === 'forwarding';
  }

  get optionsEnded(): boolean {
    return this.dashesAt !== Infinity;
  }

  /** Whether the current command, or its default subcommand, has a `fromFilePrefix`. */
  get mayMeetFiles(): boolean {
    if (this.options.isTrial) return false;
    const { settings, defaultCommand } = this.current.grammar;
    return !!(settings.fromFilePrefix || defaultCommand?.settings.fromFilePrefix);
  }

  /** Whether `@path` would be expanded here. */
  get expandsFiles(): boolean {
    return this.state === 'reading' && !this.optionsEnded && !this.open?.argument.takesRest;
  }

  /** Whether a subcommand may start here. The required positionals must have their words first. */
  get acceptsCommand(): boolean {
    return (
      this.current.grammar.commands !== undefined &&
      this.current.plain.length >= this.current.grammar.minWords
    );
  }

  /** The default subcommand, if a plain word that names no other subcommand would start it here. */
  get waitingDefault(): Command | undefined {
    const { grammar, plain } = this.current;
    return !this.open && plain.length >= grammar.maxWords ? grammar.defaultCommand : undefined;
  }

  /** Whether the open option cannot do without another value. */
  get needsValue(): boolean {
    return !!this.open && this.open.texts.length < this.open.argument.min;
  }

  /** What `word` would mean to the command of `grammar`. */
  readIn(grammar: Grammar, word: string): Reading {
    return readWord(word, grammar, { isForwarding: this.forwardsIn(grammar) });
  }

  /** Reads the next word. `number` is its line in `file`, or its index in argv. */
  feed(word: string, number: number, file?: FileOrigin): void {
    const position = this.line.add(word, number, file);
    if (this.state === 'reading') this.read(word, position);
    else if (this.state === 'forwarding') this.forwarded.add(word);
    else if (this.state === 'abandoned') this.watchForRequest(word, position);
    this.enterDueDefaults();
  }

  /** Gives the next word to the open option, whatever it looks like. */
  feedValue(word: string, number: number, file: FileOrigin): void {
    this.takeValue(this.open as Occurrence, word, this.line.add(word, number, file));
    this.enterDueDefaults();
  }

  /**
   * Reads a line of an argument file that holds a flag and its value, such as `--out x`. The line
   * counts as two words, and `option` is its reading, with the value attached.
   */
  feedOption(option: Compound, flag: string, number: number, file: FileOrigin): void {
    const position = this.line.add(flag, number, file);
    const value = option.attached ?? '';
    this.line.add(value, number, file);
    this.close();
    if (this.state !== 'reading') return;
    startOptions(option, flag, position, this);
    if (option.last.argument.action.forwards) this.forwarded.add(value);
    this.enterDueDefaults();
  }

  /** Ends the command line, starting any default subcommands that are still to come. */
  finish(): ParsedLine {
    this.close();
    while (this.isReadable && this.current.grammar.defaultCommand) {
      this.enterDefault(this.line.length);
    }
    this.dealPlainWords();
    this.occurrences.finish();
    this.checkAgainstSubcommands();
    return {
      line: this.line,
      commands: this.commands,
      current: this.current,
      occurrences: this.occurrences,
      dashesAt: this.dashesAt,
      lastFlag: this.lastFlag,
      warnings: this.warnings,
      unknown: this.forwarded.words,
      request: this.request,
      isAbandoned: this.state === 'abandoned',
      tryWords: this.tryWords,
    };
  }

  /** Reports a word that cannot be read, and gives up on the rest of the command line. */
  abandon(position: number, describe: () => Finding): void {
    if (this.open) this.occurrences.add(this.open);
    this.open = undefined;
    this.state = 'abandoned';
    this.report(position, describe);
  }

  /** Adds an error for the word at `position`. `describe` is called only if the error is kept. */
  report(position: number, describe: () => Finding): void {
    this.context.problems.add(position, () => locate(describe(), position, this));
  }

  warn(position: number, describe: () => string): void {
    if (this.warnings.length < MAX_PROBLEMS) this.warnings.push([position, describe()]);
  }

  private forwardsIn({ command }: Grammar): boolean {
    return this.options.isForwarding === true || command.options.allowUnknown === true;
  }

  /** Looks for the likely typos that show only once it is known which subcommands are chosen. */
  private checkAgainstSubcommands(): void {
    for (let index = 0; index < this.bundles.length; index++) {
      const position = this.bundles.at(index) as number;
      const depth = this.commands.findLastIndex(({ start }) => start <= position);
      checkBundle(position, defaultsBelow(depth, this), this);
    }
    checkParentFamilies(this);
  }

  private read(word: string, position: number): void {
    // Under `booleanValues`, a flag stays open for one word, in case that is `true` or `false`.
    if (this.open?.argument.max === 0) {
      if (word === 'true' || word === 'false') return this.takeValue(this.open, word, position);
      this.close();
    }
    const { open } = this;
    if (open?.argument.takesRest) return this.readRest(open, word, position);
    if (open?.takesAnyWord) return this.takeValue(open, word, position);
    if (word === '--' && !this.optionsEnded) return this.endOptions(position);

    const reading = this.optionsEnded ? PLAIN : readWord(word, this.current.grammar, this);
    if (reading.kind === 'plain') {
      return open ? this.takeValue(open, word, position) : readPlainWord(word, position, this);
    }
    // As in argparse, `-a '--foo=yes --bar=2'` passes another program's options as one value.
    if (open && this.needsValue && reading.kind === 'unknown' && word.includes(' ')) {
      return this.takeValue(open, word, position);
    }
    this.close(position);
    if (this.state === 'abandoned') return;
    readOption(reading, word, position, this);
  }

  private endOptions(position: number): void {
    this.close();
    this.dashesAt = position;
    this.forwarded.addDashes();
    // A default subcommand that has a positional with `nargs: '--'` takes the words after `--`, even
    // if one of them names another subcommand.
    const taker =
      this.acceptsCommand &&
      !this.current.grammar.trailing &&
      defaultWithTrailing(this.current.grammar);
    while (taker && this.current.grammar !== taker) this.enterDefault(position);
    this.openAfterDashes();
  }

  /** Lets the positional that `--` starts take the words after it, if there is one. */
  private openAfterDashes(): void {
    const argument = takerAfterDashes(this);
    if (argument) this.openPositional(argument, this.dashesAt + 1);
  }

  /**
   * Reads a word for an argument that takes the rest of the line. At its start, the line's first `--`
   * is dropped, and a subcommand's name still wins over a positional.
   */
  private readRest(open: Occurrence, word: string, position: number): void {
    const { isPositional, action } = open.argument;
    const isAtStart = open.texts.length === 0 && !action.forwards && !this.optionsEnded;
    const named = isAtStart && isPositional && this.current.grammar.commands?.get(word);
    if (named) this.enter(named, position);
    else if (isAtStart && word === '--') this.dashesAt = position;
    else this.takeValue(open, word, position);
  }

  // Collecting values

  /** Counts items towards the limit of a parse. Beyond it, abandons the line and returns false. */
  spend(count: number, position: number): boolean {
    if ((this.context.budget.left -= count) >= 0) return true;
    this.abandon(position, () => syntaxErrors.tooMany(position, this));
    return false;
  }

  /** Adds `word` to the values of `open`, and closes that occurrence once it is full. */
  takeValue(open: Occurrence, word: string, position: number): void {
    open.add(word, position);
    if (open.argument.action.forwards) this.forwarded.add(word);
    if (open.texts.length >= open.argument.max) this.close();
  }

  /**
   * Stops the open option from taking words, and reports it if it has too few. `next` is the
   * position of the option that interrupts it, if one does.
   */
  close(next?: number): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    // A positional that got no word counts as not given.
    if (!open.flag && open.texts.length === 0) return;
    this.occurrences.add(open);
    const { delimiter } = open.argument.options;
    if (open.flag && delimiter) {
      const pieces = this.context.budget.countPieces(open.texts, delimiter);
      if (!this.spend(pieces, open.position)) return;
    }
    if (open.texts.length >= open.argument.min) return;
    this.explainedAt = next ?? this.explainedAt;
    this.report(open.position, () => syntaxErrors.missingValue(open, next, this));
  }

  /** Lets a positional that takes the rest of the line collect the words from `position` on. */
  openPositional(argument: ArgumentRecord, position: number): Occurrence {
    return (this.open = new Occurrence(argument, position));
  }

  /** Shares the plain words of the current command among its positionals, now that all are known. */
  private dealPlainWords(): void {
    const { grammar, plain } = this.current;
    for (const each of dealPositionals(grammar, plain, this.line)) this.occurrences.add(each);
  }

  // Subcommands

  /** Starts the default subcommand at `word`, and lets it read that word. */
  passToDefault(word: string, position: number): void {
    this.enterDefault(position);
    this.enterDueDefaults(position);
    // In `-- a`, the `--` is the default subcommand's too, as it would be in `name -- a`.
    if (this.dashesAt === position - 1) this.openAfterDashes();
    this.read(word, position);
  }

  /** Starts the default subcommands that an earlier pass has found to start at `position`. */
  private enterDueDefaults(position = this.line.length): void {
    const { commands, defaultStarts } = this;
    while (this.state === 'reading' && defaultStarts[commands.length - 1] === position) {
      this.enterDefault(position);
    }
  }

  /** Starts the default subcommand. `start` is the position of the first word that it reads. */
  enterDefault(start: number): void {
    this.enter(this.current.grammar.defaultCommand as Command, undefined, start);
  }

  /**
   * Starts a subcommand. `position` is that of its name, if it was named, and `start` is that of the
   * first word that it reads.
   */
  enter(command: Command, position: number | undefined, start = (position ?? 0) + 1): void {
    if (this.options.isTrial && !command.peekGrammar()) {
      throw new DefinitionError(`the command '${command.prog}' is not loaded`);
    }
    this.close();
    this.dealPlainWords();
    this.current = { grammar: command.grammar, position, start, plain: [], options: [] };
    this.commands.push(this.current);
    if (this.optionsEnded && command.grammar.trailing) this.openAfterDashes();
  }

  // Leaving the usual state

  /** Forwards an unknown word. Under `stopAtUnknown`, all later words are forwarded too. */
  keepUnknown(word: string): void {
    this.forwarded.add(word);
    if (this.options.stopAtUnknown) this.state = 'forwarding';
  }

  /** After the line is abandoned, a help or version flag still works, as in `biuld --help`. */
  private watchForRequest(word: string, position: number): void {
    if (word === '--' && !this.optionsEnded) this.dashesAt = position;
    const flag = this.optionsEnded ? undefined : this.current.grammar.flags.get(word);
    if (flag?.argument.action.request) this.stopFor(flag);
  }

  /** Stops reading at a help or version flag. Of combined flags such as `-hV`, the first wins. */
  stopFor(request: Flag): void {
    this.request ??= request;
    this.state = 'done';
  }
}
