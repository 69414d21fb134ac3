import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { noPlaceForName } from '../definition/late-errors.js';
import { DefinitionError } from '../errors/definition-error.js';
import { isBooleanWord, isShort } from '../text/names.js';
import { takerAfterDashes } from './after-dashes.js';
import { CommandLine, type FileOrigin } from './command-line.js';
import type { ParseContext } from './context.js';
import { defaultsBelow, defaultWithTrailing, isForDefaultCommand } from './default-subcommand.js';
import { type Finding, locate } from './diagnostics/hints.js';
import { checkBundle } from './diagnostics/bundle-typos.js';
import { checkKey, checkParentFamilies, checkPlainWord } from './diagnostics/likely-typos.js';
import * as syntaxErrors from './diagnostics/syntax-errors.js';
import { Occurrence, Occurrences } from './occurrence.js';
import { IntegerList } from './packed-lists.js';
import type { LineView, ParsedCommand, ParsedLine, Warning } from './parsed-line.js';
import { dealPositionals } from './positionals.js';
import { MAX_PROBLEMS } from './problems.js';
import {
  type Compound,
  forwardedParts,
  PLAIN,
  type Reading,
  readWord,
  startsLikeBundle,
  startsOddly,
} from './read-word.js';
import { expandCommand, matchCommand } from './subcommand-names.js';

/** How a line is to be read. */
export interface MachineOptions {
  /** Unknown words are kept, not rejected. */
  readonly isForwarding?: boolean | undefined;
  readonly stopAtUnknown?: boolean | undefined;
  /** The words are only being tried for a hint, so no file is expanded and no module is loaded. */
  readonly isTrial?: boolean;
}

/** What `scan` adds to those options for one pass over the line. */
interface PassOptions extends MachineOptions, Pick<LineView, 'tryWords'> {
  /** By the depth of its parent, the position at which a default subcommand is known to start. */
  readonly defaultStarts: readonly (number | undefined)[];
}

/**
 * - `reading`: the usual state.
 * - `forwarding`: `stopAtUnknown` has met an unknown word, so every further word is unknown too.
 * - `abandoned`: after an unknown command or an unreadable file, only a help flag is still looked for.
 * - `done`: help or the version was asked for.
 */
type State = 'reading' | 'forwarding' | 'abandoned' | 'done';

/** The grammar: reads a line one word at a time and records which argument each belongs to. */
export class Machine implements LineView {
  readonly line: CommandLine;
  private readonly options: PassOptions;
  readonly tryWords: LineView['tryWords'];
  readonly context: ParseContext;
  readonly commands: ParsedCommand[];

  readonly occurrences = new Occurrences();
  readonly warnings: Warning[] = [];
  current: ParsedCommand;
  state: State = 'reading';

  dashesAt = Infinity;

  lastFlag: Occurrence | undefined = undefined;
  /** The option or remainder that is taking words. */
  open: Occurrence | undefined = undefined;

  private readonly unknown: string[] = [];
  /** The positions of the words that were read as combined short flags, such as `-vx` or `-ofile`. */
  private readonly bundles = new IntegerList();
  private request: Flag | undefined;
  /** Whether `--` came after an unknown word. It is forwarded only if another one follows it. */
  private owesDashes = false;
  /** The position of a word that needs no error of its own, as the `5` of the mistyped `--linse 5`. */
  private explained = -1;

  constructor(
    command: Command,
    argv: readonly string[],
    options: PassOptions,
    context: ParseContext,
  ) {
    this.line = new CommandLine(argv, command.options.skip ?? 0);
    this.options = options;
    this.context = context;
    this.tryWords = options.tryWords;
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

  /** Whether this command, or the default command after it, has argument files. */
  get mayMeetFiles(): boolean {
    if (this.options.isTrial) return false;
    const { settings, defaultCommand } = this.current.grammar;
    return !!(settings.fromFilePrefix || defaultCommand?.settings.fromFilePrefix);
  }

  /** Whether `@path` would be expanded here. */
  get expandsFiles(): boolean {
    return this.state === 'reading' && !this.optionsEnded && !this.open?.argument.takesRest;
  }

  /** Whether a command's exact name would start it here. */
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
    else if (this.state === 'forwarding') this.forward(word);
    else if (this.state === 'abandoned') this.watchForRequest(word, position);
    this.enterDueDefaults();
  }

  /** Gives the next word to the open option, whatever it looks like. */
  feedValue(word: string, number: number, file: FileOrigin): void {
    this.takeValue(this.open as Occurrence, word, this.line.add(word, number, file));
    this.enterDueDefaults();
  }

  /** Reads a line of an argument file such as `--out x`, which counts as two words, as `option`. */
  feedOption(option: Compound, flag: string, number: number, file: FileOrigin): void {
    const position = this.line.add(flag, number, file);
    const value = option.attached ?? '';
    this.line.add(value, number, file);
    this.close();
    if (this.state !== 'reading') return;
    this.startOptions(option, flag, position);
    if (option.last.argument.action.forwards) this.forward(value);
    this.enterDueDefaults();
  }

  /** Ends the line. */
  finish(): ParsedLine {
    this.close();
    while (this.isReadable && this.current.grammar.defaultCommand) {
      this.enterDefault(this.line.length);
    }
    this.dealPlainWords();
    this.occurrences.finish();
    this.checkAgainstSubcommands();
    const { line, commands, current, occurrences, dashesAt, lastFlag, warnings, unknown, request } =
      this;
    const isAbandoned = this.state === 'abandoned';
    return {
      line,
      commands,
      current,
      occurrences,
      dashesAt,
      lastFlag,
      warnings,
      unknown,
      request,
      isAbandoned,
      tryWords: this.tryWords,
    };
  }

  /** Gives up on the line at a word that cannot be read. */
  abandon(position: number, describe: () => Finding): void {
    if (this.open) this.occurrences.add(this.open);
    this.open = undefined;
    this.state = 'abandoned';
    this.report(position, describe);
  }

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
      return open ? this.takeValue(open, word, position) : this.readPlain(word, position);
    }
    // As in argparse, `-a '--foo=yes --bar=2'` passes another program's options as one value.
    if (open && this.needsValue && reading.kind === 'unknown' && word.includes(' ')) {
      return this.takeValue(open, word, position);
    }
    if (open) this.close(position);
    if (this.state === 'abandoned') return;
    if (this.current.grammar.defaultCommand && isForDefaultCommand(word, reading, this)) {
      return this.passToDefault(word, position);
    }
    if (reading.kind === 'unknown') return this.readUnknownOption(word, position);
    if (reading.kind !== 'ambiguous') return this.startOptions(reading, word, position);
    const names = reading.matches.map(({ name }) => name);
    this.report(position, () => syntaxErrors.ambiguous('option', names, position, this));
  }

  private endOptions(position: number): void {
    this.close();
    this.dashesAt = position;
    this.owesDashes = this.unknown.length > 0;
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

  // Options

  private startOptions(reading: Flag | Compound, word: string, position: number): void {
    if (this.current.grammar.defaultCommand) this.current.options.push(position);
    if (reading.kind === 'flag') {
      if (reading.argument.action.forwards) this.forward(word);
      return this.start(reading, undefined, position);
    }
    if (!this.spend(reading.leading.length, position)) return;
    if (!reading.isExact && isShort(reading.last.name)) this.bundles.push(position);
    for (const part of forwardedParts(reading, word)) this.forward(part);
    for (const flag of reading.leading) {
      this.start(flag, undefined, position);
      // Only the last flag of a bundle can take `true` or `false`.
      this.close();
    }
    this.start(reading.last, reading.attached, position);
  }

  private start(flag: Flag, attached: string | undefined, position: number): void {
    const { argument, isNegation } = flag;
    const { action } = argument;
    const takesWords = argument.max > 0 && !isNegation;
    const takesBoolean = !takesWords && !isNegation && argument.takesBoolean;
    const takesAttached = takesWords || takesBoolean || (action.hasNegation && !isNegation);
    if (flag.key) checkKey(flag, position, this);
    if (attached !== undefined && !takesAttached) {
      return this.report(position, () =>
        syntaxErrors.unexpectedValue(flag, attached, this.current.grammar),
      );
    }
    if (flag.key === '') {
      if (attached === undefined && argument.min > 0) this.explained = position + 1;
      return this.report(position, () => syntaxErrors.missingKey(flag, this.current.grammar));
    }
    if (flag.key !== undefined && !this.spend(1, position)) return;
    if (action.request && !this.context.isPartial) {
      return this.stopFor(flag);
    }

    const occurrence = new Occurrence(argument, position, flag);
    if (attached !== undefined) occurrence.add(attached, position);
    if (!takesWords) this.lastFlag = occurrence;
    if (!takesWords && !takesBoolean) return this.occurrences.add(occurrence);
    this.open = occurrence;
    if (attached !== undefined || argument.options.attachedOnly) this.close();
  }

  /** Counts items towards the limit of a parse. Beyond it, abandons the line and returns false. */
  private spend(count: number, position: number): boolean {
    if ((this.context.budget.left -= count) >= 0) return true;
    this.abandon(position, () => syntaxErrors.tooMany(position, this));
    return false;
  }

  private takeValue(open: Occurrence, word: string, position: number): void {
    open.add(word, position);
    if (open.argument.action.forwards) this.forward(word);
    if (open.texts.length >= open.argument.max) this.close();
  }

  /** Stops the open option from taking words. `next` is the position of an option that interrupts it. */
  private close(next?: number): void {
    const { open } = this;
    if (!open) return;
    this.open = undefined;
    // A positional that got no word is absent.
    if (!open.flag && open.texts.length === 0) return;
    this.occurrences.add(open);
    const { delimiter } = open.argument.options;
    if (
      open.flag &&
      delimiter &&
      !this.spend(this.context.budget.countPieces(open.texts, delimiter), open.position)
    ) {
      return;
    }
    if (open.texts.length >= open.argument.min) return;
    this.explained = next ?? this.explained;
    this.report(open.position, () => syntaxErrors.missingValue(open, next, this));
  }

  private readUnknownOption(word: string, position: number): void {
    const { grammar } = this.current;
    if (grammar.remainder && !grammar.remainder.takesCommand && grammar.maxWords === 0) {
      return this.takeValue(this.openPositional(grammar.remainder, position), word, position);
    }
    if (this.isForwarding) return this.keepUnknown(word);
    // A word that starts like combined short flags was read letter by letter, so its letters count.
    if (
      position === this.explained ||
      (startsLikeBundle(word, grammar) && !this.spend(word.length, position))
    ) {
      return;
    }
    this.report(position, () => {
      const { problem, tookNextWord } = syntaxErrors.unknownOption(position, this);
      if (tookNextWord) this.explained = position + 1;
      return problem;
    });
  }

  // Plain words

  private readPlain(word: string, position: number): void {
    const { grammar, plain } = this.current;
    const named = this.acceptsCommand ? grammar.commands?.get(word) : undefined;
    if (named) return this.enter(named, position);
    if (position === this.explained) return;
    const matched = this.acceptsCommand && matchCommand(word, grammar);
    if (matched) return this.enterMatched(matched, word, position);
    const { remainder } = grammar;
    const hasRoom = plain.length < grammar.maxWords;
    const isSuspect =
      (hasRoom || remainder?.takesCommand) &&
      !this.optionsEnded &&
      (startsOddly(word, grammar) || isBooleanWord(word));
    if (isSuspect && !checkPlainWord(word, position, this)) return;
    if (hasRoom) {
      plain.push(position);
      if (remainder && !remainder.takesCommand && plain.length === grammar.maxWords) {
        this.openPositional(remainder, position + 1);
      }
    } else if (grammar.defaultCommand) {
      this.passToDefault(word, position);
    } else if (remainder) {
      this.takeValue(this.openPositional(remainder, position), word, position);
    } else if (grammar.commands) {
      this.readCommandPrefix(word, position);
    } else if (this.isForwarding) {
      this.keepUnknown(word);
    } else {
      this.report(position, () => syntaxErrors.unexpectedArgument(position, this));
    }
  }

  private openPositional(argument: ArgumentRecord, position: number): Occurrence {
    return (this.open = new Occurrence(argument, position));
  }

  private readRest(open: Occurrence, word: string, position: number): void {
    const { isPositional, action } = open.argument;
    const isAtStart = open.texts.length === 0 && !action.forwards && !this.optionsEnded;
    const named = isAtStart && isPositional && this.current.grammar.commands?.get(word);
    if (named) this.enter(named, position);
    else if (isAtStart && word === '--') this.dashesAt = position;
    else this.takeValue(open, word, position);
  }

  private dealPlainWords(): void {
    const { grammar, plain } = this.current;
    if (plain.length === 0) return;
    for (const each of dealPositionals(grammar, plain, this.line)) this.occurrences.add(each);
  }

  // Commands

  private readCommandPrefix(word: string, position: number): void {
    const { grammar } = this.current;
    const matches = expandCommand(word, grammar);
    if (matches[0] && matches.length === 1) return this.enter(matches[0], position);
    if (matches.length === 0 && this.isForwarding && !grammar.needsCommand) {
      return this.keepUnknown(word);
    }
    const names = matches.map((command) => command.name);
    this.abandon(position, () =>
      names.length > 0
        ? syntaxErrors.ambiguous('command', names, position, this)
        : syntaxErrors.notACommand(position, this),
    );
  }

  /** Starts a subcommand that `matches` has chosen, with `name` as its first argument. */
  private enterMatched(command: Command, name: string, position: number): void {
    this.enter(command, position, position);
    const mistake = !this.isForwarding && noPlaceForName(command);
    if (mistake) throw new DefinitionError(mistake);
    if (this.open) this.takeValue(this.open, name, position);
    else this.readPlain(name, position);
  }

  private passToDefault(word: string, position: number): void {
    this.enterDefault(position);
    this.enterDueDefaults(position);
    // In `-- a`, the `--` is the default subcommand's too, as it would be in `name -- a`.
    if (this.dashesAt === position - 1) this.openAfterDashes();
    this.read(word, position);
  }

  /** Starts the default subcommands that an earlier pass has found to start at `position`. */
  private enterDueDefaults(position = this.line.length): void {
    const { commands, options } = this;
    while (this.state === 'reading' && options.defaultStarts[commands.length - 1] === position) {
      this.enterDefault(position);
    }
  }

  /** Starts the default subcommand. `start` is the position of the first word that it reads. */
  enterDefault(start: number): void {
    this.enter(this.current.grammar.defaultCommand as Command, undefined, start);
  }

  private enter(command: Command, position: number | undefined, start = (position ?? 0) + 1): void {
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

  private keepUnknown(word: string): void {
    this.forward(word);
    if (this.options.stopAtUnknown) this.state = 'forwarding';
  }

  private forward(word: string): void {
    if (this.owesDashes) this.unknown.push('--');
    this.owesDashes = false;
    this.unknown.push(word);
  }

  private watchForRequest(word: string, position: number): void {
    if (word === '--' && !this.optionsEnded) this.dashesAt = position;
    const flag = this.optionsEnded ? undefined : this.current.grammar.flags.get(word);
    if (flag?.argument.action.request) this.stopFor(flag);
  }

  private stopFor(request: Flag): void {
    this.request ??= request;
    this.state = 'done';
  }
}
