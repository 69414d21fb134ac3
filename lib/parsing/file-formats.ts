import type { FileFormat } from '../definition/parser-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import { Refusal } from '../errors/refusal.js';
import { countLineBreaks } from './decode.js';

/** Receives each word with the line that it starts on. */
type Emit = (word: string, line: number) => void;

const BLANKS = ' \t\n\f\v';
const ESCAPABLE = ' \'"#';
const MAX_PARTS = 4096;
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

/** Whether the backslash at `index` escapes the next character. Any other is part of a path. */
function isEscape(text: string, index: number, quote: string): boolean {
  const next = text.charAt(index + 1);
  return next !== '' && (quote ? quote === '"' && next === quote : ESCAPABLE.includes(next));
}

/** The word that starts at `start`, without its quotes and escapes, and the index just past it. */
function readShellWord(text: string, start: number, line: number): { word: string; end: number } {
  let parts: string[] = [];
  let word = '';
  let quote = '';
  let opened = start;
  let copied = start;
  let index = start;
  for (; index < text.length; index++) {
    const character = text.charAt(index);
    if (!quote && BLANKS.includes(character)) break;
    const isQuote = quote ? character === quote : character === '"' || character === "'";
    if (!isQuote && !(character === '\\' && isEscape(text, index, quote))) continue;

    // Joined now and then, as millions of parts would take far more memory than their text.
    if (index > copied && parts.push(text.slice(copied, index)) > MAX_PARTS) {
      [word, parts] = [word + parts.join(''), []];
    }
    copied = index + 1;
    if (!isQuote) index++;
    else if (quote) quote = '';
    else [quote, opened] = [character, index];
  }
  if (!quote) return { word: word + parts.join('') + text.slice(copied, index), end: index };
  const openedOn = line + countLineBreaks(text.slice(start, opened));
  throw new Refusal((say) => say.unclosedQuote(openedOn));
}

function splitShell(text: string, emit: Emit): void {
  let line = 1;
  for (let index = 0; index < text.length;) {
    const character = text.charAt(index);
    if (BLANKS.includes(character)) {
      if (character === '\n') line++;
      index++;
    } else if (character === '#') {
      index = text.indexOf('\n', index);
      if (index < 0) return;
    } else {
      const { word, end } = readShellWord(text, index, line);
      emit(word, line);
      line += countLineBreaks(word);
      index = end;
    }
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
export type WordWalk = (emit: Emit) => void;

/** The words of a file's text. A program's own format is called once, here. */
export function wordsOf(text: string, format: FileFormat): WordWalk {
  if (format === 'lines') return (emit) => splitLines(text, emit);
  if (format === 'shell') return (emit) => splitShell(text, emit);
  const words: unknown = format(text);
  if (!Array.isArray(words) || !words.every((word) => typeof word === 'string')) {
    throw new DefinitionError("a 'fromFileFormat' function must return an array of strings");
  }
  return (emit) => locateWords(text, words, emit);
}
