import type { Catalogue } from './messages.js';

const ECHO_LIMIT = 80;
const LIST_LIMIT = 10;
/** Paths and other programs' error messages need more room than a mistyped word. */
export const LONG_ECHO_LIMIT = 300;

/** The text that is shown in place of a secret. */
export const MASK = '***';

/** Matches the characters that have no width, or that look like a plain space. */
export const INVISIBLE =
  /[\xa0\xad\u034f\u061c\u115f\u1160\u180e\u2000-\u200f\u202a-\u202f\u205f-\u206f\u2800\u3164\ufe00-\ufe0f\ufeff\uffa0]|\udb40[\udc00-\udc7f]/g;
/**
 * Matches a joiner or variation selector after a non-ASCII character. These are invisible too, but
 * emoji and Persian words need them, so they are not escaped.
 */
const JOINER = /^[^ -~][\u200c\u200d\ufe00-\ufe0f]$/;

// Matches control characters, line separators, and the marks that reorder or hide text.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2066-\u2069\ufeff]/g;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spellOut(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length > 4) return `\\u{${hex}}`;
  const long = hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
  return SHORT_ESCAPES[character] ?? long;
}

/** Replaces the characters that a terminal would obey with escapes such as `\n` and `\x1b`. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/**
 * Makes the user's input safe to repeat in a message. Text beyond `limit` is cut off, and control
 * and invisible characters are escaped.
 */
export function echo(text: string, limit = ECHO_LIMIT): string {
  const shown =
    text.length <= limit ? text : `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}...`;
  return escapeControls(shown).replace(INVISIBLE, (character, index: number, whole: string) =>
    JOINER.test(whole.charAt(index - 1) + character) ? character : spellOut(character),
  );
}

/**
 * Escapes the control characters, except line breaks, in a message that the program wrote. Such a
 * message may quote the user's input.
 */
export function echoLines(text: string): string {
  return text.replace(/[^\n]+/g, escapeControls);
}

/** Makes the user's input safe to repeat in a message, as `echo` does, and puts it in quotes. */
export function quote(text: string, limit?: number): string {
  return `'${echo(text, limit)}'`;
}

/**
 * Joins items as `a, b or c`, or as `shortList` does if there are many. The caller must have
 * escaped the items.
 */
export function alternatives(items: readonly string[], messages: Catalogue): string {
  if (items.length < 2 || items.length > LIST_LIMIT) return shortList(items, messages);
  return `${items.slice(0, -1).join(', ')} ${messages.or} ${items.at(-1)}`;
}

/**
 * Joins the first ten items with commas, and counts the rest, as in `and 12 more`. The caller must
 * have escaped the items.
 */
export function shortList(items: readonly string[], messages: Catalogue): string {
  const shown = items.slice(0, LIST_LIMIT).join(', ');
  const hidden = items.length - LIST_LIMIT;
  return hidden > 0 ? `${shown} ${messages.andMore(hidden)}` : shown;
}

/** Escapes each of `texts` and puts it in quotes. */
export function quoteEach(texts: readonly string[]): string[] {
  return texts.map((text) => quote(text));
}

/** The message of a thrown value, shortened and escaped so that it is safe to print. */
export function reasonOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return echo(String(message ?? thrown), LONG_ECHO_LIMIT);
}
