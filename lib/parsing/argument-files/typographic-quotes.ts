// In the 'shell' format, `“a b”` is two words, since only `"` and `'` quote. Its writer most likely
// meant one word, and so gets a warning.
import { matchAt } from './backslashes.js';
import type { Ambiguity } from './formats.js';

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

/** Finds the words of one file that open with a typographic quote. */
export class TypographicQuotes {
  private readonly text: string;
  /** Testing the whole text once spares most files a test of each word. */
  private readonly hasAny: boolean;
  private warnedLine = 0;

  constructor(text: string) {
    this.text = text;
    this.hasAny = ANY_TYPOGRAPHIC.test(text);
  }

  /** The warning for the word that starts at `index`, if it needs one. A line gets at most one. */
  ambiguityAt(index: number, line: number): Ambiguity | undefined {
    if (!this.hasAny || line === this.warnedLine) return undefined;
    if (!matchAt(TYPOGRAPHIC_OPENING, this.text, index)) return undefined;
    this.warnedLine = line;
    return { message: 'typographicQuotes' };
  }
}
