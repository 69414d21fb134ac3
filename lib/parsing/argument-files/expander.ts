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
  /** The other file that the system would have opened, where a link makes two readings of the path. */
  readonly rival: string | undefined;
}

/** The reading of `flag` with `value` attached, if it ends in an option that one value satisfies. */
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

/** Passes words on to the machine, with the words of the file in place of each `@path`. */
export class FileExpander {
  private readonly machine: Machine;
  /** The files being expanded, outermost first. */
  private readonly chain: string[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
  }

  feed(word: string, number: number, file?: FileOrigin): void {
    const machine = this.machine;
    const prefixes = machine.current.grammar.settings.fromFilePrefix;
    const theirs = machine.waitingDefault?.settings.fromFilePrefix;
    if (
      theirs !== prefixes &&
      word.length > 1 &&
      theirs?.includes(word.charAt(0)) &&
      machine.expandsFiles
    ) {
      // `@file` belongs to the default subcommand, which has this prefix while its parent does not.
      // So start that subcommand here.
      machine.enterDefault(machine.line.length);
      return this.feed(word, number, file);
    }
    if (
      !prefixes ||
      word.length < 2 ||
      !prefixes.includes(word.charAt(0)) ||
      !machine.expandsFiles
    ) {
      machine.feed(word, number, file);
    } else if (word.charAt(1) === word.charAt(0)) {
      machine.line.escaped.push(machine.line.length);
      machine.feed(word.slice(1), number, file);
    } else if (!machine.context.isPartial) {
      // Completion skips files: one may be a pipe, which would hang the shell.
      this.expand(word, number, file);
    }
  }

  private expand(word: string, number: number, origin?: FileOrigin): void {
    let file: LoadedFile;
    try {
      file = this.load(word.slice(1), origin);
    } catch (thrown) {
      if (thrown instanceof DefinitionError || isExit(thrown)) throw thrown;
      return this.reject(thrown, word, number, origin);
    }
    if (origin && file.rival) this.warnOfRival(word.slice(1), file.path, file.rival, origin);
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

  /** Whether the other reading of a backslash would have made sense where the machine stands. */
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

  private warnOfRival(written: string, opened: string, rival: string, origin: FileOrigin): void {
    const show = (path: string): string => quote(path, LONG_ECHO_LIMIT);
    const { messages } = this.machine.current.grammar.settings;
    const warning = messages.twoReadings(show(written), show(opened), show(rival));
    const place = echo(origin.path, LONG_ECHO_LIMIT);
    this.machine.warn(this.machine.line.length, () => `${place}: ${warning}`);
  }

  /** Reads a line such as `--out x` as an option and its value. False if it is no such line. */
  private feedOptionLine(text: string, line: number, file: FileOrigin): boolean {
    const { machine } = this;
    const { grammar } = machine.current;
    const end = grammar.settings.prefixChars.includes(text.charAt(0)) ? text.search(/\s/) : -1;
    if (end < 0 || !machine.expandsFiles || machine.open?.takesAnyWord) return false;
    const [flag, value] = [text.slice(0, end), text.slice(end).trimStart()];
    const own = optionTaking(value, flag, grammar);
    if (machine.needsValue) {
      if (own) machine.feedValue(text, line, file);
      return !!own;
    }
    const next = own || !machine.acceptsCommand ? undefined : grammar.defaultCommand?.grammar;
    if (own) machine.feedOption(own, flag, line, file);
    else if (next && optionTaking(value, flag, next)) {
      machine.enterDefault(machine.line.length);
      return this.feedOptionLine(text, line, file);
    }
    return !!own;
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
    const rival = origin && areDifferentFiles(path, bySystem) ? bySystem : undefined;
    return { path, isLineByLine: fromFileFormat === 'lines', walk, rival };
  }

  private reject(thrown: unknown, word: string, number: number, origin?: FileOrigin): void {
    const machine = this.machine;
    const { command, settings } = machine.current.grammar;
    const { messages } = settings;
    const position = machine.line.add(word, number, origin);
    machine.abandon(position, () => {
      // A secret may start with the prefix, and so be taken for a path.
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
