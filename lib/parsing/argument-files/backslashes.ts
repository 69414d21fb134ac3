// In the 'shell' format, a backslash is both an escape and the separator of Windows paths. These
// rules decide which it is; docs/rules.md has them with examples.
//
//   where         before                it is
//   in '…'        anything              text
//   in "…"        " or \"               see `escapesInnerQuote` and `isDoubledBeforeClosingQuote`
//   not quoted    '                     an escape
//   not quoted    a space, " or #       an escape, unless the word is a Windows path
//   anywhere      any other character   text
import type { Ambiguity, Lookahead } from './formats.js';

/** The characters that separate words. */
export const BLANKS = ' \t\n\f\v';

/** The start of a Windows path with a root: `C:\`, `.\`, `..\`, `%VAR%\` or `\\host`. */
const ROOTED = String.raw`(?:[a-z]:|\.\.?|%\w{1,99}%)\\|\\\\[\w.?]`;
/** A word that is a Windows path, perhaps in quotes or after a flag. */
const PATH = new RegExp(
  String.raw`(?:-?[\w.-]{1,99}=|[-/][\w.-]{1,99}:|-[a-z]|@)?["']?(?:${ROOTED}|[\w.-]{1,99}\\(?:#[\w.-]{0,99}\\)?[\w.-])`,
  'iy',
);
/**
 * Text that cannot be the rest of a file name after a space, and so starts a new word: another
 * blank, a quote, `@`, a comment, a line continuation, a rooted path, or the end of the file.
 */
const NEW_WORD = new RegExp(String.raw`$|[\s"'@]|#+(?:\s|$)|\\(?:\n|$)|${ROOTED}`, 'iy');
/** A word that looks like an option, with any escaped spaces in it. */
const OPTION = /--?\w(?:\\ |\S){0,999}/y;
/** Text after a space that plainly continues a path, such as `Files\a` in `C:\Program\ Files\app`. */
const REST_OF_PATH = /[A-Z(][^\s\\]{0,99}\\[^\n]/y;
/** Text that may be a flag, with any of the usual prefixes, up to its `=`. */
const FLAG = /[-+/][^\s=\\]{1,99}/y;
const LINE_END = /[ \t]*(?:\n|$)/y;
const QUOTE_OR_LINE_END = /["\n]/g;
/** The two characters before a quote that opens a value, as in `a "b"`, `--a="b"` or `-a"b"`. */
const BEFORE_OPENING_QUOTE = /[\s=]$|^-\w$/;

/** Runs a sticky or global `pattern` from `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Decides the backslashes of one word, from left to right. */
export class Backslashes {
  /** The warning to give if a backslash in the word could also have been read the other way. */
  ambiguity: Ambiguity | undefined;
  /** Whether `\"` has been read as a literal `"`. The word is then no path, as Windows forbids `"`. */
  hasEscapedQuote = false;
  /** Whether the word starts like a Windows path. It is unset until a backslash depends on that. */
  startsLikePath: boolean | undefined;
  /**
   * Whether a backslash has been taken for an escape in a path such as `C:\my\ files`. Whoever
   * escapes one space is assumed to escape the later spaces, quotes and `#` in that word too.
   */
  private isEscapedPath = false;
  private readonly text: string;
  private readonly start: number;
  private readonly lookahead: Lookahead | undefined;

  /** `start` is the index of the word in the file's `text`. */
  constructor(text: string, start: number, lookahead: Lookahead | undefined) {
    this.text = text;
    this.start = start;
    this.lookahead = lookahead;
  }

  /** Forgets that the word looks like a path, so that it can be read again with escapes. */
  ruleOutPath(): void {
    this.startsLikePath = this.hasEscapedQuote = false;
    this.ambiguity = { message: 'backslashInPath' };
  }

  /** Whether the backslash at `index` is an escape. `quote` is the quote that is open, if any. */
  isEscape(index: number, quote: string): boolean {
    const next = this.text[index + 1];
    if (quote === "'") return false;
    if (quote === '"') {
      if (next === '\\') return this.isDoubledBeforeClosingQuote(index);
      return next === '"' && this.escapesInnerQuote(index);
    }
    if (next === ' ') {
      return this.isPath ? this.escapesSpaceInPath(index) : this.escapesSpace(index);
    }
    if (next === '"') return this.escapesOpeningQuote();
    if (next === '#') return this.escapesHash();
    return next === "'";
  }

  private get isPath(): boolean {
    if (this.hasEscapedQuote) return false;
    return (this.startsLikePath ??= !!matchAt(PATH, this.text, this.start));
  }

  /**
   * Outside a path, a backslash always escapes a space, as in `my\ file`. Two cases are ambiguous:
   * a lone `\ ` at the end of a line may be meant to continue the line, and `build\ --dry-run` may
   * be a folder and a flag.
   */
  private escapesSpace(index: number): true {
    const endsLine = index === this.start && matchAt(LINE_END, this.text, index + 2);
    const flag = matchAt(FLAG, this.text, index + 2)?.[0];
    if (endsLine) this.ambiguity = { message: 'spaceAfterBackslash' };
    else if (flag) this.ambiguity ??= { message: 'backslashBeforeSpace', flag };
    return true;
  }

  /**
   * `C:\dir\ --flag` is two words, and `C:\Program\ Files\app` is one. Any other case, such as
   * `C:\inc\ main.c`, is one word with a warning.
   */
  private escapesSpaceInPath(index: number): boolean {
    if (this.isEscapedPath) return true;
    if (this.startsNewWord(index + 2)) return false;
    if (!matchAt(REST_OF_PATH, this.text, index + 2)) {
      this.ambiguity = { message: 'backslashBeforeSpace' };
      this.isEscapedPath = true;
    }
    return true;
  }

  private startsNewWord(index: number): boolean {
    const option = matchAt(OPTION, this.text, index)?.[0].replaceAll('\\ ', ' ');
    return option ? !this.lookahead?.rejects(option) : !!matchAt(NEW_WORD, this.text, index);
  }

  /** `say\"` has a literal quote in it, while the quote in `C:\dir\"my file"` starts quoted text. */
  private escapesOpeningQuote(): boolean {
    this.hasEscapedQuote = this.isEscapedPath || !this.isPath;
    return this.hasEscapedQuote;
  }

  /** `issue\#2` loses its backslash, while `C:\dir\#1` keeps it and gets a warning. */
  private escapesHash(): boolean {
    if (!this.isPath || this.isEscapedPath) return true;
    this.ambiguity = { message: 'backslashInPath' };
    return false;
  }

  /** `"a 5\" disk"` has a quote in it, while `"C:\a b\"` ends in a backslash. */
  private escapesInnerQuote(index: number): boolean {
    const closing = this.closingAt(index + 1);
    if (closing && this.isPath) return false;
    if (closing === 'before another') this.ambiguity = { message: 'escapedClosingQuote' };
    this.hasEscapedQuote = true;
    return true;
  }

  /** Two backslashes before the closing quote stand for one, so `"a b\\"` is `a b\`. */
  private isDoubledBeforeClosingQuote(index: number): boolean {
    return this.text[index + 2] === '"' && this.closingAt(index + 2) !== undefined;
  }

  /**
   * Whether the quote at `index` may be the closing one, although it follows a backslash. A blank
   * or the end of the file has to follow it. It also has to be the last quote on its line, or come
   * before another that looks like an opening one, as in `"a\" "b"`. The result says which.
   */
  private closingAt(index: number): 'last on its line' | 'before another' | undefined {
    const { text } = this;
    if (this.hasEscapedQuote || !BLANKS.includes(text.charAt(index + 1))) return undefined;
    const next = matchAt(QUOTE_OR_LINE_END, text, index + 1);
    if (next?.[0] !== '"') return 'last on its line';
    const opens =
      BEFORE_OPENING_QUOTE.test(text.slice(next.index - 2, next.index)) &&
      !BLANKS.includes(text.charAt(next.index + 1));
    return opens ? 'before another' : undefined;
  }
}
