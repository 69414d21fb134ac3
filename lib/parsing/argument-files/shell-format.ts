// The 'shell' format of argument files: words, quotes and comments.
import { InputError } from '../../errors/input-error.js';
import { countLineBreaks } from '../../input/decode.js';
import { Backslashes, BLANKS, matchAt } from './backslashes.js';
import type { Emit, Lookahead } from './formats.js';
import { TypographicQuotes } from './typographic-quotes.js';

/** How many parts of a word are collected before they are joined. */
const MAX_PARTS = 4096;
const NEXT_WORD = /\s*(\S*)/y;

/** Reads the word at `start` without its quotes and escapes. `end` is the index just after it. */
function readWord(
  text: string,
  start: number,
  line: number,
  backslashes: Backslashes,
): { word: string; end: number } {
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
    if (!isQuote && !(character === '\\' && backslashes.isEscape(index, quote))) continue;

    // The parts are joined now and then, as millions of them take far more memory than their text.
    if (parts.length > MAX_PARTS) [word, parts] = [word + parts.join(''), []];
    parts.push(text.slice(copied, index));
    copied = index + 1;
    if (!isQuote) index++;
    else if (quote) quote = '';
    else [quote, opened] = [character, index];
  }
  if (!quote) return { word: word + parts.join('') + text.slice(copied, index), end: index };

  // A quote is still open. That may be only because the word was taken for a Windows path, where
  // the `\"` of `C:\a\"b` opens a quote. So such a word is read again, with `\"` as an escape.
  if (backslashes.startsLikePath) {
    backslashes.ruleOutPath();
    return readWord(text, start, line, backslashes);
  }
  const openedOn = line + countLineBreaks(text.slice(start, opened));
  throw new InputError((say) =>
    backslashes.hasEscapedQuote ? say.escapedClosingQuote(openedOn) : say.unclosedQuote(openedOn),
  );
}

/**
 * Whether a lone backslash at `index` ends its line, and so only continues it. Such a backslash is
 * a word instead if an option would otherwise lack its value, as in `--separator \`.
 */
function continuesLine(text: string, index: number, lookahead?: Lookahead): boolean {
  if (text[index] !== '\\' || (text[index + 1] ?? '\n') !== '\n') return false;
  return !lookahead?.missesValueBefore(matchAt(NEXT_WORD, text, index + 1)?.[1] ?? '');
}

/** Gives each word of `text` to `emit`. */
export function splitShell(text: string, emit: Emit, lookahead?: Lookahead): void {
  const typographicQuotes = new TypographicQuotes(text);
  let line = 1;
  for (let index = 0; index < text.length;) {
    const character = text.charAt(index);
    if (BLANKS.includes(character) || continuesLine(text, index, lookahead)) {
      if (character === '\n') line++;
      index++;
    } else if (character === '#') {
      index = text.indexOf('\n', index);
      if (index < 0) return;
    } else {
      const backslashes = new Backslashes(text, index, lookahead);
      const { word, end } = readWord(text, index, line, backslashes);
      emit(word, line, typographicQuotes.ambiguityAt(index, line) ?? backslashes.ambiguity);
      line += countLineBreaks(word);
      index = end;
    }
  }
}
