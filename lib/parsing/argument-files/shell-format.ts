// The 'shell' format of argument files: words, quotes and comments.
import { InputError } from '../../errors/input-error.js';
import { countLineBreaks } from '../../input/decode.js';
import { Backslashes, BLANKS, matchAt } from './backslashes.js';
import type { Emit, Lookahead } from './formats.js';

const MAX_PARTS = 4096;
const NEXT_WORD = /\s*(\S*)/y;
/** The curly quotes and guillemets that a word processor puts in place of `"` and `'`. */
const TYPOGRAPHIC_DOUBLE = '[\u201c-\u201f\xab\xbb]';
const TYPOGRAPHIC_SINGLE = '[\u2018-\u201b]';
const ANY_TYPOGRAPHIC = new RegExp(`${TYPOGRAPHIC_DOUBLE}|${TYPOGRAPHIC_SINGLE}`);
/**
 * A typographic quote that opens a word or its value, as in `“a b”`, `--x=“a b”` or `-x“a b”`. A
 * single one may be an apostrophe, as in `’90s`, so it counts only if another ends a word after it.
 */
const TYPOGRAPHIC_OPENING = new RegExp(
  String.raw`(?:-\w|@|[^\s"']{0,200}[=:,])?(?:${TYPOGRAPHIC_DOUBLE}|${TYPOGRAPHIC_SINGLE}.{0,999}?${TYPOGRAPHIC_SINGLE}(?!\S))`,
  'y',
);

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

  // A quote is still open. In `C:\a\"b` it would not be, had the word not been taken for a path.
  if (backslashes.startsLikePath) {
    backslashes.ruleOutPath();
    return readWord(text, start, line, backslashes);
  }
  const openedOn = line + countLineBreaks(text.slice(start, opened));
  throw new InputError((say) =>
    backslashes.hasEscapedQuote ? say.escapedClosingQuote(openedOn) : say.unclosedQuote(openedOn),
  );
}

/** Whether a lone backslash ends its line here. It is a value only if an option needs one. */
function continuesLine(text: string, index: number, lookahead?: Lookahead): boolean {
  if (text[index] !== '\\' || (text[index + 1] ?? '\n') !== '\n') return false;
  return !lookahead?.missesValueBefore(matchAt(NEXT_WORD, text, index + 1)?.[1] ?? '');
}

/** Gives each word of `text` to `emit`. */
export function splitShell(text: string, emit: Emit, lookahead?: Lookahead): void {
  // Testing the whole text once spares most files a test of each word.
  const hasTypographic = ANY_TYPOGRAPHIC.test(text);
  let warnedLine = 0;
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
      const isMisquoted =
        hasTypographic && line > warnedLine && matchAt(TYPOGRAPHIC_OPENING, text, index);
      if (isMisquoted) warnedLine = line;
      emit(word, line, isMisquoted ? { message: 'typographicQuotes' } : backslashes.ambiguity);
      line += countLineBreaks(word);
      index = end;
    }
  }
}
