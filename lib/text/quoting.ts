import type { Catalogue } from './messages.js';

const ECHO_LIMIT = 80;
const LIST_LIMIT = 10;
/** Paths and other programs' error messages need more room than a mistyped word. */
export const LONG_ECHO_LIMIT = 300;

/** What stands in place of a secret. */
export const MASK = '***';

/** Characters that take no room, or pass for a plain space. */
export const INVISIBLE =
  /[\xa0\xad\u034f\u061c\u115f\u1160\u180e\u2000-\u200f\u202a-\u202f\u205f-\u206f\u2800\u3164\ufe00-\ufe0f\ufeff\uffa0]|\udb40[\udc00-\udc7f]/g;
/** Of those, the ones that hold an emoji or a word of Persian together. */
const JOINER = /^[^ -~][\u200c\u200d\ufe00-\ufe0f]$/;

// Control characters, line separators, and the marks that reorder or hide text.
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u200b\u2028-\u202e\u2066-\u2069\ufeff]/g;
const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spellOut(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  if (hex.length > 4) return `\\u{${hex}}`;
  const long = hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
  return SHORT_ESCAPES[character] ?? long;
}

/** Spells out the characters that a terminal would obey instead of show. */
export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/** Input made fit to show: of a sane length, with control and invisible characters spelt out. */
export function echo(text: string, limit = ECHO_LIMIT): string {
  const shown =
    text.length <= limit ? text : `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}...`;
  return escapeControls(shown).replace(INVISIBLE, (character, index: number, whole: string) =>
    JOINER.test(whole.charAt(index - 1) + character) ? character : spellOut(character),
  );
}

/** A program's message that may quote input. Only its line breaks are left as they are. */
export function echoLines(text: string): string {
  return text.replace(/[^\n]+/g, escapeControls);
}

/** Input made fit to show, in quotes. */
export function quote(text: string, limit?: number): string {
  return `'${echo(text, limit)}'`;
}

/** `a, b or c`, of items that are ready to show. */
export function alternatives(items: readonly string[], messages: Catalogue): string {
  if (items.length < 2 || items.length > LIST_LIMIT) return shortList(items, messages);
  return `${items.slice(0, -1).join(', ')} ${messages.or} ${items.at(-1)}`;
}

/** `a, b, c and 12 more`, of items that are ready to show. */
export function shortList(items: readonly string[], messages: Catalogue): string {
  const shown = items.slice(0, LIST_LIMIT).join(', ');
  const hidden = items.length - LIST_LIMIT;
  return hidden > 0 ? `${shown} ${messages.andMore(hidden)}` : shown;
}

/** `quote` for each of a list. */
export function quoteEach(texts: readonly string[]): string[] {
  return texts.map((text) => quote(text));
}

/** What a thrown value says, fit to show. */
export function reasonOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null | undefined)?.message;
  return echo(String(message ?? thrown), LONG_ECHO_LIMIT);
}
