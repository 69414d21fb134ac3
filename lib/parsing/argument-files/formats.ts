import type { FileFormat } from '../../definition/parser-options.js';
import { wrongResult } from '../../errors/check-options.js';
import { countLineBreaks } from '../../input/decode.js';
import { splitShell } from './shell-format.js';

/** Something in a word that may have been meant another way, with the message that says so. */
export interface Ambiguity {
  readonly message:
    | 'backslashBeforeSpace'
    | 'backslashInPath'
    | 'escapedClosingQuote'
    | 'spaceAfterBackslash'
    | 'typographicQuotes';
  /** What follows an escaped space. The second reading is plausible only if that is a flag. */
  readonly flag?: string;
}

/** Tells whether one reading of a backslash would be an error, so that the other can be chosen. */
export interface Lookahead {
  /** Whether `word` would be an unknown option. */
  rejects(word: string): boolean;
  /** Whether an option would miss its value if `word` came next; it is empty at the file's end. */
  missesValueBefore(word: string): boolean;
}

/** Receives each word with its line, and any doubt about how it was read. */
export type Emit = (word: string, line: number, ambiguity?: Ambiguity) => void;

/** How far ahead a word of a program's own format is sought. */
const SEARCH_WINDOW = 4096;

function splitLines(text: string, emit: Emit): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text[start] === '\n' ? start : text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const word = end > start && text.slice(start, end).trim();
    if (word) emit(word, line);
    start = end + 1;
  }
}

/** A program's own format gives no lines, so each word is sought in the text, in order. */
function locateWords(text: string, words: readonly string[], emit: Emit): void {
  let line = 1;
  let index = 0;
  for (const word of words) {
    const distance = text.slice(index, index + SEARCH_WINDOW + word.length).indexOf(word);
    if (distance > 0) line += countLineBreaks(text.slice(index, index + distance));
    emit(word, line);
    if (distance < 0) continue;
    line += countLineBreaks(word);
    index += distance + word.length;
  }
}

/** Goes through the words of a file. It can be called again, and keeps no list of them. */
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
