import type { Grammar } from '../../definition/grammar.js';
import { hasSecrets } from '../../definition/secrets.js';
import { DefinitionError } from '../../errors/definition-error.js';
import { isExit } from '../../errors/exit.js';
import { causeOf, explain, InputError } from '../../errors/input-error.js';
import { areDifferentFiles, comparablePath, directoryOf, readingsOf } from '../../host/paths.js';
import { firstExisting, mayQuoteText, NoSuchFile, parseOnce } from '../../input/file-reader.js';
import { MAX_ITEMS } from '../../input/limits.js';
import { checkCycle, checkDepth } from '../../input/nesting.js';
import { echo, LONG_ECHO_LIMIT, MASK, quote } from '../../text/quoting.js';
import { isBooleanWord } from '../../text/names.js';
import type { FileOrigin } from '../command-line.js';
import { wordToWrite } from '../diagnostics/hints.js';
import { redactedWord } from '../diagnostics/redaction.js';
import type { Machine } from '../machine.js';
import { type Compound, flagsIn, readWord } from '../read-word.js';
import { type Ambiguity, type Lookahead, wordsOf, type WordWalk } from './formats.js';

interface LoadedFile extends FileOrigin {
  readonly walk: WordWalk;
  /**
   * The file that the operating system would have opened, if that is a different one. This can
   * happen for `@../other` in a file that lies in a linked folder.
   */
  readonly otherReading: string | undefined;
}

/**
 * Reads `flag` as if `value` were attached to it, for a line such as `--out x` or `-vo x`. Returns
 * `undefined` unless `flag` ends in an option for which that one value is enough.
 */
function optionTaking(value: string, flag: string, grammar: Grammar): Compound | undefined {
  const reading = readWord(flag, grammar, { isForwarding: true });
  const flags = reading.kind === 'ambiguous' ? [] : flagsIn(reading);
  const last = flags.at(-1);
  if (!last || last.isNegation || (reading.kind === 'compound' && reading.attached !== undefined)) {
    return undefined;
  }
  const { min, max, takesBoolean } = last.argument;
  const takesValue = max > 0 ? min <= 1 : takesBoolean && isBooleanWord(value);
  return takesValue
    ? { kind: 'compound', leading: flags.slice(0, -1), last, attached: value, isExact: true }
    : undefined;
}

/** Passes words on to the machine, and replaces each `@path` with the words in that file. */
export class FileExpander {
  private readonly machine: Machine;
  /** The files being expanded, outermost first. */
  private readonly chain: string[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** Reads the next word. `number` is its line in `file`, or its index in argv. */
  feed(word: string, number: number, file?: FileOrigin): void {
    const { machine } = this;
    const ownPrefixes = machine.current.grammar.settings.fromFilePrefix;
    const defaultPrefixes = machine.waitingDefault?.settings.fromFilePrefix;
    if (defaultPrefixes !== ownPrefixes && this.hasPrefix(word, defaultPrefixes)) {
      // `@file` belongs to the default subcommand, which has this prefix while its parent does not.
      // So start that subcommand here.
      machine.enterDefault(machine.line.length);
      return this.feed(word, number, file);
    }
    if (!this.hasPrefix(word, ownPrefixes)) {
      machine.feed(word, number, file);
    } else if (word.charAt(1) === word.charAt(0)) {
      machine.line.escaped.push(machine.line.length);
      machine.feed(word.slice(1), number, file);
    } else if (!machine.context.isPartial) {
      // Completion skips files: one may be a pipe, which would hang the shell.
      this.expand(word, number, file);
    }
  }

  /** Whether `word` starts with one of the file `prefixes`, at a point where files are expanded. */
  private hasPrefix(word: string, prefixes: string | undefined): boolean {
    return word.length > 1 && !!prefixes?.includes(word.charAt(0)) && this.machine.expandsFiles;
  }

  private expand(word: string, number: number, origin?: FileOrigin): void {
    let file: LoadedFile;
    try {
      file = this.load(word.slice(1), origin);
    } catch (thrown) {
      if (thrown instanceof DefinitionError || isExit(thrown)) throw thrown;
      return this.reject(thrown, word, number, origin);
    }
    if (origin && file.otherReading) {
      this.warnOfTwoReadings(word.slice(1), file.path, file.otherReading, origin);
    }
    this.chain.push(file.path);
    file.walk(
      (each, line, ambiguity) => {
        const warning = ambiguity && this.isPlausible(ambiguity) && ambiguity.message;
        const position = this.machine.line.length;
        if (!file.isLineByLine || !this.feedOptionLine(each, line, file)) {
          this.feed(each, line, file);
        }
        if (warning) this.warn(warning, position, line, file);
      },
      this.lookahead(origin ? undefined : this.machine.line.argv.slice(number + 1, number + 2)),
    );
    this.chain.pop();
  }

  /**
   * `after` holds the word of argv that follows the file, or is empty at the end of argv. It is
   * `undefined` for a nested file, since what follows that is not known yet.
   */
  private lookahead(after: readonly string[] | undefined): Lookahead {
    const { machine } = this;
    const kindOf = (word: string): string =>
      machine.expandsFiles ? readWord(word, machine.current.grammar, machine).kind : 'plain';
    return {
      rejects(word): boolean {
        const { remainder, defaultCommand } = machine.current.grammar;
        const mayBeTaken =
          remainder ??
          defaultCommand ??
          (machine.isForwarding || machine.open?.argument.forcedWords);
        return !mayBeTaken && kindOf(word) === 'unknown';
      },
      missesValueBefore(word): boolean {
        if (!machine.needsValue || (word === '' && !after)) return false;
        const next = word || after?.[0];
        return next === undefined || (!machine.open?.takesAnyWord && kindOf(next) !== 'plain');
      },
    };
  }

  /**
   * Whether an ambiguity deserves its warning, because the other reading would make sense at this
   * point of the command line. `--gap \ ` gets none, as the space is clearly the option's value.
   */
  private isPlausible({ message, flag }: Ambiguity): boolean {
    const { current, expandsFiles, open } = this.machine;
    if (message === 'spaceAfterBackslash') return expandsFiles && open?.texts.length !== 0;
    if (flag === undefined) return true;
    const grammars = [current.grammar, current.grammar.defaultCommand?.loadedGrammar];
    return (
      expandsFiles &&
      grammars.some(
        (each) => each && flagsIn(readWord(flag, each, { isForwarding: true })).length > 0,
      )
    );
  }

  private warn(
    message: Ambiguity['message'],
    position: number,
    line: number,
    file: FileOrigin,
  ): void {
    const { machine } = this;
    const { messages } = machine.current.grammar.settings;
    const place = echo(file.path, LONG_ECHO_LIMIT);
    machine.warn(position, () => {
      // The word is not shown, since the quotes may have been meant to hold a secret together.
      if (message === 'typographicQuotes') return `${place}: ${messages[message](line)}`;
      const isOwnWord = position < machine.line.length && machine.line.fileAt(position) === file;
      const reading = isOwnWord
        ? `${messages.readAs(quote(redactedWord(position, machine)))}; `
        : '';
      return `${place}: ${reading}${messages[message](line)}`;
    });
  }

  private warnOfTwoReadings(
    written: string,
    opened: string,
    other: string,
    origin: FileOrigin,
  ): void {
    const show = (path: string): string => quote(path, LONG_ECHO_LIMIT);
    const { messages } = this.machine.current.grammar.settings;
    const warning = messages.twoReadings(show(written), show(opened), show(other));
    const place = echo(origin.path, LONG_ECHO_LIMIT);
    this.machine.warn(this.machine.line.length, () => `${place}: ${warning}`);
  }

  /**
   * Reads a line such as `--out x` as an option and its value, or as one value if the option before
   * it still needs one. Returns false, and reads nothing, for any other kind of line.
   */
  private feedOptionLine(text: string, line: number, file: FileOrigin): boolean {
    const { machine } = this;
    const { grammar } = machine.current;
    const end = grammar.settings.prefixChars.includes(text.charAt(0)) ? text.search(/\s/) : -1;
    if (end < 0 || !machine.expandsFiles || machine.open?.takesAnyWord) return false;
    const [flag, value] = [text.slice(0, end), text.slice(end).trimStart()];
    const own = optionTaking(value, flag, grammar);
    if (own) {
      if (machine.needsValue) machine.feedValue(text, line, file);
      else machine.feedOption(own, flag, line, file);
      return true;
    }
    // An option of the default subcommand starts that subcommand, if it could start here.
    const next = !machine.needsValue && machine.acceptsCommand && grammar.defaultCommand?.grammar;
    if (!next || !optionTaking(value, flag, next)) return false;
    machine.enterDefault(machine.line.length);
    return this.feedOptionLine(text, line, file);
  }

  private load(given: string, origin?: FileOrigin): LoadedFile {
    const { host, fromFileFormat = 'lines' } = this.machine.current.grammar.settings;
    checkDepth(this.chain);
    const { files, budget } = this.machine.context;
    const { asText, bySystem } = readingsOf(given, directoryOf(origin?.path ?? ''));
    // A nested file is sought beside the file that names it, and then in the working directory.
    const places = origin ? [asText, given, bySystem] : [given];
    const allowNul = typeof fromFileFormat === 'function';
    const opened = firstExisting(places, (place) => files.read(host, place, { allowNul }));
    const { path } = opened;
    checkCycle(path, this.chain, comparablePath);
    // The words are counted before any is used, so that a broken or oversized file adds no word.
    const walk = parseOnce(opened, fromFileFormat, (text) => wordsOf(text, fromFileFormat));
    walk(() => {
      if (--budget.left < 0) throw new InputError((say) => say.tooManyWords(MAX_ITEMS));
    });
    const otherReading = areDifferentFiles(path, bySystem) ? bySystem : undefined;
    return { path, isLineByLine: fromFileFormat === 'lines', walk, otherReading };
  }

  private reject(thrown: unknown, word: string, number: number, origin?: FileOrigin): void {
    const machine = this.machine;
    const { command, settings } = machine.current.grammar;
    const { messages } = settings;
    const position = machine.line.add(word, number, origin);
    machine.abandon(position, () => {
      // In `--password @bc`, a secret has been taken for a path, so the error must not show it.
      const isHidden = redactedWord(position, machine) !== word;
      const isRedacted = isHidden || (mayQuoteText(thrown) && hasSecrets(command));
      const path = isHidden ? MASK : quote(word.slice(1), LONG_ECHO_LIMIT);
      const prefix = word.charAt(0);
      const shown = prefix + (isHidden ? prefix + MASK : word);
      const escaped = wordToWrite(prefix + word, shown, position, machine);
      const isMissing = thrown instanceof NoSuchFile;
      const reason =
        isMissing && isHidden ? messages.pathMissing : explain(thrown, messages, isRedacted);
      return {
        code: 'args-file',
        message: messages.badArgumentFile(path, reason),
        command,
        hint: isMissing && escaped ? messages.hintEscapePrefix(escaped) : undefined,
        cause: isRedacted ? undefined : causeOf(thrown),
      };
    });
  }
}
