import type { FileFormat } from '../../definition/parser-options.js';
import { wrongResult } from '../../errors/check-options.js';
import { countLineBreaks } from '../../input/decode.js';
import { splitShell } from './shell-format.js';

/** A backslash or a quote that may have been meant another way. `message` names the warning. */
export interface Ambiguity {
  readonly message:
    | 'backslashBeforeSpace'
    | 'backslashInPath'
    | 'escapedClosingQuote'
    | 'spaceAfterBackslash'
    | 'typographicQuotes';
  /**
   * The text after an escaped space, such as `--dry-run` in `build\ --dry-run`. If this is set, the
   * warning is given only if the program has such a flag.
   */
  readonly flag?: string;
}

/**
 * Questions that the 'shell' format asks the parser when a backslash has two readings. If one
 * reading would be an error, the other is chosen.
 */
export interface Lookahead {
  /** Whether `word` would be an unknown option. */
  rejects(word: string): boolean;
  /** Whether an option would lack its value if `word` came next. `''` stands for the file's end. */
  missesValueBefore(word: string): boolean;
}

/** Receives each word of a file with its line number, and its ambiguity if it has one. */
export type Emit = (word: string, line: number, ambiguity?: Ambiguity) => void;

/**
 * How many characters ahead `locateWords` looks for a word. Without a bound, each word that is not
 * in the text would cost a search of the whole file.
 */
const SEARCH_WINDOW = 4096;

function splitLines(text: string, emit: Emit): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    // An empty line is passed without a search or a slice, since a file may have tens of millions.
    const found = text[start] === '\n' ? start : text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const word = end > start && text.slice(start, end).trim();
    if (word) emit(word, line);
    start = end + 1;
  }
}

/**
 * Finds line numbers for the words that a program's own format has returned, by looking for each in
 * the text after the one before. A word that is not found gets the line that the search has reached.
 */
function locateWords(text: string, words: readonly string[], emit: Emit): void {
  let line = 1;
  let index = 0;
  for (const word of words) {
    const distance = text.slice(index, index + SEARCH_WINDOW + word.length).indexOf(word);
    if (distance < 0) {
      emit(word, line);
    } else {
      line += countLineBreaks(text.slice(index, index + distance));
      emit(word, line);
      line += countLineBreaks(word);
      index += distance + word.length;
    }
  }
}

/**
 * Gives each word of a file to `emit`, and may be called more than once. The built-in formats split
 * the text again each time, since a list of millions of words would take too much memory.
 */
export type WordWalk = (emit: Emit, lookahead?: Lookahead) => void;

/** The words of a file's text. A program's own format is called once, here. */
export function wordsOf(text: string, format: FileFormat): WordWalk {
  if (format === 'lines') return (emit) => splitLines(text, emit);
  if (format === 'shell') return (emit, lookahead) => splitShell(text, emit, lookahead);
  const words: unknown = format(text);
  if (!Array.isArray(words) || !words.every((word) => typeof word === 'string')) {
    const wrong: unknown = Array.isArray(words)
      ? words.find((word) => typeof word !== 'string')
      : words;
    throw wrongResult("a 'fromFileFormat' function", 'an array of strings', wrong);
  }
  return (emit) => locateWords(text, words, emit);
}
