// Text as roff source, in ASCII, which every formatter reads alike.
import { removeStyles } from '../text/style.js';

/** mandoc's lint objects to longer lines of text. */
const MAX_LINE = 78;
/** The columns that an indented paragraph is sure to have. groff warns of a wider word. */
const MAX_WORD = 60;

// Characters that roff obeys, or would print as their typographic look-alikes.
const GLYPHS: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

const WIDE = /[\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{3ffff}]/gu;
const BREAK = new RegExp(
  String.raw`(?<=[/,|&]|${WIDE.source})(?<![\p{Ps}\p{Pi}])(?=[\p{L}\p{N}\p{Ps}])`,
  'u',
);
const LONGEST_PIECE = new RegExp(String.raw`(?:[^]\p{M}*){1,${MAX_WORD}}`, 'gu');

/** Escapes what roff would obey, and leaves other languages' letters as they are. */
export function escapeSyntax(text: string): string {
  return removeStyles(text).replace(/[\\'"`^~\p{Cc}-]/gu, (character) => GLYPHS[character] ?? ' ');
}

/** `text` as ASCII that roff prints as it was written. */
export function escape(text: string): string {
  return escapeSyntax(text).replace(/[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `\\[u${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  });
}

/** Whether a line may be too short for `text`. */
export function isTooWide(text: string): boolean {
  return text.replace(WIDE, '..').length > MAX_WORD;
}

function escapeWord(word: string): string {
  if (!isTooWide(word)) return escape(word);
  const pieces = word.split(BREAK).flatMap((piece) => piece.match(LONGEST_PIECE) ?? []);
  return pieces.map(escape).join('\\:');
}

/** The same as `escape`, with places to break a word that no line holds, as in Chinese. */
export function escapeProse(text: string): string {
  return removeStyles(text).split(' ').map(escapeWord).join(' ');
}

/** The same as `escape`, by number where it can be: lint takes `\(aq` in a title for lower case. */
export function escapeTitle(text: string): string {
  return removeStyles(text).replace(/[^]/gu, (character) =>
    /[\\'"`^~\xa1-\xff]/.test(character) ? `\\N'${character.charCodeAt(0)}'` : escape(character),
  );
}

/** Keeps a leading dot from making a line a request. */
export function guard(line: string): string {
  return line.startsWith('.') ? `\\&${line}` : line;
}

/** Escaped text as source lines, which roff fills again. */
export function textLines(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < MAX_LINE) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else lines.push(guard(word));
  }
  return lines;
}

/** A call of a macro, with each parameter in quotes. */
export function macro(name: string, ...parameters: string[]): string {
  return [`.${name}`, ...parameters.map((each) => `"${escape(each)}"`)].join(' ');
}
