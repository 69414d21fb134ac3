import type { Host, Writer } from '../host/host.js';
import { environmentOf } from '../host/variables.js';
import { escapeControls } from './quoting.js';

const CODES = {
  heading: ['1', '22'],
  name: ['36', '39'],
  value: ['33', '39'],
  error: ['1;31', '22;39'],
  warning: ['1;33', '22;39'],
  hint: ['32', '39'],
  faint: ['2', '22'],
} as const;

/** The kind of a piece of text, such as a heading or an error label, which decides its colour. */
export type StyleRole = keyof typeof CODES;

/** The escape sequences that a program may put in its help: colours and hyperlinks. */
export const STYLE_SEQUENCE = /(\x1b\[[\d;:]*m|\x1b\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))/;

/** `text` in its role's colour, if `color` is on. */
export function paint(role: StyleRole, text: string, color: boolean): string {
  const [open, close] = CODES[role];
  return color && text ? `\x1b[${open}m${text}\x1b[${close}m` : text;
}

/**
 * Whether text for `writer` should have colour. `FORCE_COLOR` decides if it is set. Otherwise a
 * terminal gets colour, unless an environment variable such as `NO_COLOR` turns it off.
 */
export function wantsColor(host: Host, writer: Writer): boolean {
  const env = environmentOf(host);
  if (env.FORCE_COLOR !== undefined) return /^(?:[123]|true)?$/.test(env.FORCE_COLOR);
  return !!writer.isTTY && !env.NO_COLOR && !env.NODE_DISABLE_COLORS && env.TERM !== 'dumb';
}

/** `text` without colours and hyperlinks. */
export function removeStyles(text: string): string {
  return text.replace(new RegExp(STYLE_SEQUENCE, 'g'), '');
}

/**
 * Makes a message safe for a terminal. Line breaks, colours and hyperlinks are kept, and the text
 * between them goes through `escapeLine`. The default also escapes the marks that reorder or hide
 * text, because a message may quote the user's input.
 */
export function sanitize(text: string, escapeLine = escapeControls): string {
  if (/^[ -~\n]*$/.test(text)) return text;
  return text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\t', '    ')
    .split(STYLE_SEQUENCE)
    .map((part, index) => (index % 2 ? part : part.replace(/[^\n]+/g, (line) => escapeLine(line))))
    .join('');
}

/** The zero-width space, which marks where a line may break in a long name or in Thai. */
export const BREAK_MARK = '\u200b';

/** Removes the zero-width spaces from `text`. They only guide wrapping, and are not printed. */
export function removeBreakMarks(text: string): string {
  return text.replaceAll(BREAK_MARK, '');
}

/**
 * Escapes the control characters in one line of help. The program's author wrote the line, so its
 * invisible characters are meant: zero-width spaces stay, as do the embeddings and isolates of
 * right-to-left text. Soft hyphens, word joiners and byte-order marks are removed, since terminals
 * disagree about their width.
 */
export function escapeHelpLine(line: string): string {
  return line
    .replace(/[\xad\u2060\ufeff]/g, '')
    .replace(/[^\u200b\u202a-\u202c\u2066-\u2069]+/g, escapeControls);
}

/** A text of help, made safe for a terminal. It keeps its line breaks, styles and typography. */
export function sanitizeHelp(text: string): string {
  return sanitize(text, escapeHelpLine);
}
