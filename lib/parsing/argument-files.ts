import { hasSecrets } from '../definition/secrets.js';
import { DefinitionError } from '../errors/definition-error.js';
import { causeOf, explain, Refusal } from '../errors/refusal.js';
import { echo, LONG_ECHO_LIMIT, MASK, quote } from '../text/echo.js';
import { directoryOf, isAbsolute, normalize } from '../text/paths.js';
import { shownWord } from './discretion.js';
import { wordsOf, type WordWalk } from './file-formats.js';
import { mayQuoteText, NoSuchFile } from './file-reader.js';
import { MAX_DEPTH, MAX_ITEMS } from './limits.js';
import type { FileOrigin } from './line.js';
import type { Machine } from './machine.js';
import { flagsIn, readWord } from './read-word.js';

interface LoadedFile extends FileOrigin {
  readonly walk: WordWalk;
}

/** Stands in front of the machine, and replaces `@path` by the file's words. */
export class FileExpander {
  private readonly machine: Machine;
  /** The files being expanded, outermost first. */
  private readonly chain: string[] = [];

  constructor(machine: Machine) {
    this.machine = machine;
  }

  feed(word: string, number: number, file?: FileOrigin): void {
    const machine = this.machine;
    const prefixes = machine.level.grammar.settings.fromFilePrefix;
    const theirs = machine.waitingDefault?.settings.fromFilePrefix;
    if (
      theirs !== prefixes &&
      word.length > 1 &&
      theirs?.includes(word.charAt(0)) &&
      machine.expandsFiles
    ) {
      // Only the default command reads this kind of word, so it is its first.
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
    } else if (!machine.options.isTolerant) {
      // Completion skips files: one may be a pipe, which would hang the shell.
      this.expand(word, number, file);
    }
  }

  private expand(word: string, number: number, origin?: FileOrigin): void {
    let file: LoadedFile;
    try {
      file = this.load(word.slice(1), origin);
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      return this.refuse(thrown, word, number, origin);
    }
    this.chain.push(normalize(file.path));
    file.walk((each, line, afterSpace) => {
      const slip = afterSpace && this.slipOfSpace(afterSpace);
      if (slip) this.refuse(new Refusal((say) => say[slip](line)), word, number, origin);
      else this.feed(each, line, file);
    });
    this.chain.pop();
  }

  /** An escaped space is a slip before a declared flag, or at a line's end if no value is due. */
  private slipOfSpace(next: string): 'backslashBeforeSpace' | 'spaceAfterBackslash' | undefined {
    const { level, expandsFiles, open } = this.machine;
    if (!expandsFiles) return undefined;
    if (next === '\n') return open?.texts.length === 0 ? undefined : 'spaceAfterBackslash';
    const grammars = [level.grammar, level.grammar.defaultCommand?.grammarAtHand];
    return grammars.some((each) => each && flagsIn(readWord(next, each, true)).length > 0)
      ? 'backslashBeforeSpace'
      : undefined;
  }

  private load(typed: string, origin?: FileOrigin): LoadedFile {
    const { fromFileFormat = 'lines' } = this.machine.level.grammar.settings;
    if (this.chain.length >= MAX_DEPTH) throw new Refusal((say) => say.tooDeep(MAX_DEPTH));
    const { path, text } = this.find(typed, origin);
    const start = this.chain.indexOf(normalize(path));
    if (start >= 0) {
      const cycle = [...this.chain.slice(start), path].map((each) => echo(each)).join(' -> ');
      throw new Refusal((say) => say.fileCycle(cycle));
    }
    // Counted first, so that a broken file, or one with too many words, gives the machine none.
    const walk = wordsOf(text, fromFileFormat);
    const { budget } = this.machine;
    walk(() => {
      if (--budget.left < 0) throw new Refusal((say) => say.tooManyWords(MAX_ITEMS));
    });
    return { path, isLineByLine: fromFileFormat === 'lines', walk };
  }

  /** Seeks a nested path beside the file that names it, then in the working directory. */
  private find(typed: string, origin?: FileOrigin): { path: string; text: string } {
    const { host, fromFileFormat } = this.machine.level.grammar.settings;
    const read = (path: string): { path: string; text: string } => ({
      path,
      text: this.machine.files.read(host, path, typeof fromFileFormat === 'function'),
    });
    const directory = origin && !isAbsolute(typed) && directoryOf(origin.path);
    try {
      if (directory) return read(normalize(directory + typed));
    } catch (thrown) {
      if (!(thrown instanceof NoSuchFile)) throw thrown;
    }
    return read(typed);
  }

  private refuse(thrown: unknown, word: string, number: number, origin?: FileOrigin): void {
    const machine = this.machine;
    const { command, settings } = machine.level.grammar;
    const { messages } = settings;
    const position = machine.line.add(word, number, origin);
    machine.abandon(position, () => {
      // A secret may start with the prefix, and so be taken for a path.
      const isHidden = shownWord(position, machine) !== word;
      const isDiscreet = isHidden || (mayQuoteText(thrown) && hasSecrets(command));
      const path = isHidden ? MASK : quote(word.slice(1), LONG_ECHO_LIMIT);
      const escaped = word.charAt(0) + (isHidden ? word.charAt(0) + MASK : word);
      const isMissing = thrown instanceof NoSuchFile;
      const reason =
        isMissing && isHidden ? messages.pathMissing : explain(thrown, messages, isDiscreet);
      return {
        code: 'args-file',
        message: messages.badArgumentFile(path, reason),
        command,
        hint: isMissing ? messages.hintEscapePrefix(echo(escaped)) : undefined,
        cause: isDiscreet ? undefined : causeOf(thrown),
      };
    });
  }
}
