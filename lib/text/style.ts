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

/** The part that a piece of text plays, which decides its colour. */
export type StyleRole = keyof typeof CODES;

/** The escape sequences that a program may put in its help: colours and hyperlinks. */
export const STYLE_SEQUENCE = /(\x1b\[[\d;:]*m|\x1b\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\))/;

/** `text` in its role's colour, if `color` is on. */
export function paint(role: StyleRole, text: string, color: boolean): string {
  const [open, close] = CODES[role];
  return color && text ? `\x1b[${open}m${text}\x1b[${close}m` : text;
}

/** Whether `writer` should get colour: as `FORCE_COLOR` says, or else if it is a terminal that allows it. */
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
 * A message with its line breaks and styles kept, and other controls escaped. It may quote input, so
 * invisible characters are spelt out as well, unless `escapeLine` has another rule.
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

/** `text` without zero-width spaces, for when it has been wrapped or will not be. */
export function removeBreakMarks(text: string): string {
  return text.replaceAll(BREAK_MARK, '');
}

/**
 * Escapes the controls in a line that the program's author wrote, whose invisible characters are
 * typography. Zero-width spaces stay, as do the embeddings and isolates of right-to-left text. Soft
 * hyphens, word joiners and byte-order marks go, since terminals disagree about their width.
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
