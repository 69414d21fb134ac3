// The 'shell' format of argument files. A backslash is both an escape and the separator of Windows
// paths; docs/rules.md says which it is where.
import { InputError } from '../../errors/input-error.js';
import { countLineBreaks } from '../../input/decode.js';
import type { Emit } from './formats.js';

const BLANKS = ' \t\n\f\v';
const MAX_PARTS = 4096;
const ROOTED = String.raw`(?:[a-z]:|\.\.?|%\w{1,99}%)\\|\\\\[\w.?]`;
/** A word that is a Windows path, perhaps in quotes or after a flag. */
const PATH = new RegExp(
  String.raw`(?:-?[\w.-]{1,99}=|[-/][\w.-]{1,99}:|-[a-z]|@)?["']?(?:${ROOTED}|[\w.-]{1,99}\\(?:#[\w.-]{0,99}\\)?[\w.-])`,
  'iy',
);
/** What cannot be the rest of a name with a space in it, and so starts a new word. */
const NEW_WORD = new RegExp(String.raw`$|[\s"'@]|#+(?:\s|$)|\\(?:\n|$)|${ROOTED}`, 'iy');
const OPTION = /--?\w(?:\\ |\S){0,999}/y;
const NEXT_WORD = /\s*(\S*)/y;
/** The rest of `C:\Program\ Files\app`. */
const REST_OF_PATH = /[A-Z(][^\s\\]{0,99}\\[^\n]/y;
const FLAG = /[-+/][^\s=\\]{1,99}/y;
const LINE_END = /[ \t]*(?:\n|$)/y;
const QUOTE_OR_LINE_END = /["\n]/g;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** A backslash that has a second plausible reading, with the message that says so. */
export interface Ambiguity {
  readonly message:
    'backslashBeforeSpace' | 'backslashInPath' | 'escapedClosingQuote' | 'spaceAfterBackslash';
  /** What follows an escaped space. The second reading is plausible only if that is a flag. */
  readonly flag?: string;
}

/** Tells whether a reading would be rejected anyway, in which case a backslash has its other one. */
export interface Lookahead {
  /** Whether `word` would be an unknown option. */
  rejects(word: string): boolean;
  /** Whether an option would miss its value if `word` came next; it is empty at the file's end. */
  missesValueBefore(word: string): boolean;
}

/** Reads one word, and takes its quotes and escapes out. */
class ShellWord {
  /** Just past it, once it is read. */
  end: number;
  ambiguity: Ambiguity | undefined;
  private readonly text: string;
  private readonly start: number;
  private readonly line: number;
  private readonly lookahead: Lookahead | undefined;
  private quote = '';
  private hasEscapedQuote = false;
  private hasEscapedSpace = false;
  private isPathKnown: boolean | undefined;

  constructor(text: string, start: number, line: number, lookahead?: Lookahead) {
    this.lookahead = lookahead;
    this.text = text;
    this.start = this.end = start;
    this.line = line;
  }

  read(): string {
    const { text, start } = this;
    let parts: string[] = [];
    let word = '';
    let opened = start;
    let copied = start;
    let index = start;
    for (; index < text.length; index++) {
      const character = text.charAt(index);
      const { quote } = this;
      if (!quote && BLANKS.includes(character)) break;
      const isQuote = quote ? character === quote : character === '"' || character === "'";
      if (!isQuote && !(character === '\\' && this.isEscape(index))) continue;

      // Joined now and then, as millions of parts would take far more memory than their text.
      if (index > copied && parts.push(text.slice(copied, index)) > MAX_PARTS) {
        [word, parts] = [word + parts.join(''), []];
      }
      copied = index + 1;
      if (!isQuote) index++;
      else if (quote) this.quote = '';
      else [this.quote, opened] = [character, index];
    }
    if (this.quote) {
      if (this.isPathKnown) return this.readAsText();
      const line = this.lineAt(opened);
      throw new InputError((say) =>
        this.hasEscapedQuote ? say.escapedClosingQuote(line) : say.unclosedQuote(line),
      );
    }
    this.end = index;
    return word + parts.join('') + text.slice(copied, index);
  }

  /** Reads it again, for a word whose quotes match only if its backslashes are escapes. */
  private readAsText(): string {
    this.quote = '';
    this.isPathKnown = this.hasEscapedQuote = false;
    this.ambiguity = { message: 'backslashInPath' };
    return this.read();
  }

  /** A path cannot hold a double quote, so a word that has had one is something else. */
  private get isPath(): boolean {
    return !this.hasEscapedQuote && (this.isPathKnown ??= !!matchAt(PATH, this.text, this.start));
  }

  private lineAt(index: number): number {
    return this.line + countLineBreaks(this.text.slice(this.start, index));
  }

  /** Whether the backslash at `index` only takes the special meaning from the next character. */
  private isEscape(index: number): boolean {
    const next = this.text[index + 1];
    if (this.quote === "'") return false;
    if (this.quote) {
      if (next === '\\') return this.text[index + 2] === '"' && this.closesAt(index + 2) !== 'no';
      return next === '"' && this.escapesQuote(index);
    }
    if (next === ' ') return this.escapesSpace(index);
    if (next === '"') return (this.hasEscapedQuote = this.hasEscapedSpace || !this.isPath);
    if (next !== '#' || !this.isPath || this.hasEscapedSpace) return next === "'" || next === '#';
    this.ambiguity = { message: 'backslashInPath' };
    return false;
  }

  /** Whether the quote at `index`, although it follows a backslash, may be the closing one. */
  private closesAt(index: number): 'no' | 'last on its line' | 'before another' {
    const { text } = this;
    if (this.hasEscapedQuote || !BLANKS.includes(text.charAt(index + 1))) return 'no';
    const next = matchAt(QUOTE_OR_LINE_END, text, index + 1);
    if (next?.[0] !== '"') return 'last on its line';
    const opens = /^(?:\s|=|-\w)$/.test(
      text.slice(next.index - 2, next.index).replace(/^.(?=[\s=])/s, ''),
    );
    return opens && !BLANKS.includes(text.charAt(next.index + 1)) ? 'before another' : 'no';
  }

  private escapesQuote(index: number): boolean {
    const closes = this.closesAt(index + 1);
    if (closes !== 'no' && this.isPath) return false;
    if (closes === 'before another') this.ambiguity = { message: 'escapedClosingQuote' };
    return (this.hasEscapedQuote = true);
  }

  private escapesSpace(index: number): boolean {
    const { text } = this;
    if (!this.isPath) {
      const endsLine = index === this.start && matchAt(LINE_END, text, index + 2);
      const flag = matchAt(FLAG, text, index + 2)?.[0];
      if (endsLine) this.ambiguity = { message: 'spaceAfterBackslash' };
      else if (flag) this.ambiguity ??= { message: 'backslashBeforeSpace', flag };
      return true;
    }
    if (this.hasEscapedSpace) return true;
    const option = matchAt(OPTION, text, index + 2)?.[0].replaceAll('\\ ', ' ');
    if (option ? !this.lookahead?.rejects(option) : matchAt(NEW_WORD, text, index + 2)) {
      return false;
    }
    if (!matchAt(REST_OF_PATH, text, index + 2)) {
      this.ambiguity = { message: 'backslashBeforeSpace' };
      // Whoever escapes a space escapes quotes, `#` and further spaces too.
      this.hasEscapedSpace = true;
    }
    return true;
  }
}

/** Gives each word of `text` to `emit`. */
export function splitShell(text: string, emit: Emit, lookahead?: Lookahead): void {
  let line = 1;
  for (let index = 0; index < text.length;) {
    const character = text.charAt(index);
    const continuesLine =
      character === '\\' &&
      (text[index + 1] ?? '\n') === '\n' &&
      !lookahead?.missesValueBefore(matchAt(NEXT_WORD, text, index + 1)?.[1] ?? '');
    if (BLANKS.includes(character) || continuesLine) {
      if (character === '\n') line++;
      index++;
    } else if (character === '#') {
      index = text.indexOf('\n', index);
      if (index < 0) return;
    } else {
      const reader = new ShellWord(text, index, line, lookahead);
      const word = reader.read();
      emit(word, line, reader.ambiguity);
      line += countLineBreaks(word);
      index = reader.end;
    }
  }
}
