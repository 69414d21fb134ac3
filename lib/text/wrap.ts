import wrapAnsi from 'wrap-ansi';
import { isNarrow, measure } from './measure.js';
import { IDEOGRAPH, LIST_MARKER, reflow } from './paragraphs.js';
import { STYLE_SEQUENCE } from './style.js';

// Korean has spaces, so a word of it is broken only if no line could hold it.
const HANGUL = /[\uac00-\ud7a3]/;
// A line must not start with closing punctuation, a combining mark or a small kana.
const NEVER_STARTS_LINE =
  /^[!),.:;?\]}\u0300-\u036f\u200d\u3001\u3002\u3005\u3009\u300b\u300d\u300f\u3011\u3063\u3083\u3085\u3087\u3099\u309a\u30c3\u30e3\u30e5\u30e7\u30fb\u30fc\ufe00-\ufe0f\uff01\uff09\uff0c\uff0e\uff1a\uff1b\uff1f\uff9e\uff9f]/;
const NEVER_ENDS_LINE = /^[([{\u200d\u3008\u300a\u300c\u300e\u3010\uff08]/;
const URL_SOURCE = String.raw`[a-z][a-z\d+.-]{1,20}://[^ \x1b\u3001\u3002\u300d\uff09\uff0c]*`;

/**
 * Splits a word at the places where a line may break without a space: before and after an
 * ideograph, and after one of `breakChars`. URLs and escape sequences stay whole.
 */
function splitWord(word: string, width: number, breakChars: string): string[] {
  const isTooWide = measure(word.trimStart()) > width;
  const standsAlone = (unit: string): boolean =>
    IDEOGRAPH.test(unit) || (isTooWide && HANGUL.test(unit));
  const units = new RegExp(`${STYLE_SEQUENCE.source}|${URL_SOURCE}|.`, 'gsu');
  const pieces: string[] = [];
  let piece = '';
  let previous = '';
  for (const [unit, sequence] of word.matchAll(units)) {
    if (!sequence && unit !== ' ') {
      const mayBreak = standsAlone(previous) || standsAlone(unit) || breakChars.includes(previous);
      if (
        previous &&
        mayBreak &&
        !NEVER_STARTS_LINE.test(unit) &&
        !NEVER_ENDS_LINE.test(previous)
      ) {
        pieces.push(piece);
        piece = '';
      }
      previous = unit;
    }
    piece += unit;
  }
  return [...pieces, piece];
}

/**
 * Packs pieces of text into lines of at most `width` columns. Each piece includes the spaces before
 * it, which are dropped if the piece starts a line.
 */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const piece of pieces) {
    const size = measure(piece);
    if (line && used + size <= width) {
      line += piece;
      used += size;
    } else {
      if (line) lines.push(line);
      line = piece.trimStart();
      used = size - (piece.length - line.length);
    }
  }
  return [...lines, line];
}

/** Wraps one line of text. A word that cannot be broken, such as a URL, is left too long. */
export function wrapLine(text: string, width: number, breakChars = ''): string[] {
  const words = text.match(/ *[^ ]+/g) ?? [];
  if (!breakChars && isNarrow(text)) return fill(words, width);
  // wrap-ansi breaks lines only at spaces, so text that may break elsewhere is wrapped here first.
  // Coloured text still goes through wrap-ansi, which ends a colour before each line break and
  // starts it again afterwards. That keeps the colour out of the neighbouring column.
  const pieces = breakChars || IDEOGRAPH.test(text) || HANGUL.test(text);
  const lines = pieces
    ? fill(
        words.flatMap((word) => splitWord(word, width, breakChars)),
        width,
      )
    : [text];
  const broken = lines.join('\n');
  if (pieces && !broken.includes('\x1b')) return lines;
  return wrapAnsi(broken, width).split('\n');
}

/** Wraps text of several paragraphs. An indented line or list item keeps its indentation. */
export function wrapText(text: string, width: number, breakChars = ''): string[] {
  if (!text.includes('\n') && !text.startsWith(' ')) return wrapLine(text, width, breakChars);
  return reflow(text).flatMap((line) => {
    const content = line.trimStart();
    const indent = ' '.repeat(Math.min(line.length - content.length, width >> 1));
    const marker = LIST_MARKER.exec(content)?.[0] ?? '';
    const hanging = indent + ' '.repeat(marker.length);
    return wrapLine(content.slice(marker.length), width - hanging.length, breakChars).map(
      (part, index) => (index === 0 ? indent + marker : hanging) + part,
    );
  });
}
