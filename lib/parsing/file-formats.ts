import type { FileFormat } from '../definition/parser-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import { Refusal } from '../errors/refusal.js';

/** Receives each word with the line that it starts on. */
type Emit = (word: string, line: number) => void;

const BLANKS = ' \t\n\f\v';
const ESCAPABLE = ' \'"#';
/** How far ahead a word of a program's own format is sought. */
const SEARCH_WINDOW = 4096;

function splitLines(text: string, emit: Emit): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const word = end > start && text.slice(start, end).trim();
    if (word) emit(word, line);
    start = end + 1;
  }
}

/** The index of the quote that closes the one at `open`, or -1. */
function closingQuote(text: string, open: number): number {
  const quote = text.charAt(open);
  let index = text.indexOf(quote, open + 1);
  while (quote === '"' && index > 0 && text[index - 1] === '\\')
    index = text.indexOf(quote, index + 1);
  return index;
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
  return count;
}

/** The index just past the word that starts at `start`. */
function wordEnd(text: string, start: number, line: number): number {
  let index = start;
  for (; index < text.length && !BLANKS.includes(text.charAt(index)); index++) {
    const character = text.charAt(index);
    if (
      character === '\\' &&
      index + 1 < text.length &&
      ESCAPABLE.includes(text.charAt(index + 1))
    ) {
      index++;
    } else if (character === '"' || character === "'") {
      const opened = index;
      index = closingQuote(text, opened);
      if (index >= 0) continue;
      const openedOn = line + countLineBreaks(text.slice(start, opened));
      throw new Refusal((say) => say.unclosedQuote(openedOn));
    }
  }
  return index;
}

/** Takes the quotes and escapes out of a word whose quotes are all closed. */
function unquote(raw: string): string {
  const parts: string[] = [];
  const special = /\\[ '"#]|['"]/g;
  let copied = 0;
  for (let match; (match = special.exec(raw)); special.lastIndex = copied) {
    const { 0: found, index } = match;
    if (index > copied) parts.push(raw.slice(copied, index));
    const end = found.length > 1 ? index + 1 : closingQuote(raw, index);
    const inner = found.length > 1 ? found.charAt(1) : raw.slice(index + 1, end);
    if (inner) parts.push(found === '"' ? inner.replaceAll('\\"', '"') : inner);
    copied = end + 1;
  }
  return parts.join('') + raw.slice(copied);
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
      const raw = text.slice(index, (index = wordEnd(text, index, line)));
      const isPlain = !/['"\\]/.test(raw);
      emit(isPlain ? raw : unquote(raw), line);
      if (!isPlain) line += countLineBreaks(raw);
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

export function wordsOf(text: string, format: FileFormat): WordWalk {
  if (format === 'lines') return (emit) => splitLines(text, emit);
  if (format === 'shell') return (emit) => splitShell(text, emit);
  const words: unknown = format(text);
  if (!Array.isArray(words) || !words.every((word) => typeof word === 'string')) {
    throw new DefinitionError("a 'fromFileFormat' function must return an array of strings");
  }
  return (emit) => locateWords(text, words, emit);
}
