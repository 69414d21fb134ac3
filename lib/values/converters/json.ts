import { InputError } from '../../errors/input-error.js';
import { echo, reasonOf } from '../../text/quoting.js';
import { isRounded } from '../numbers.js';

/** Below this length a text cannot have enough items to matter. */
const MIN_COUNTED_LENGTH = 8;

/** Gives `visit` each match of `pattern` that is not inside a string. */
function outsideStrings(text: string, pattern: RegExp, visit: (token: string) => void): void {
  let isInString = false;
  for (const [token] of text.matchAll(new RegExp(String.raw`\\.|"|${pattern.source}`, 'g'))) {
    if (token === '"') isInString = !isInString;
    else if (!isInString) visit(token);
  }
}

/**
 * Parses JSON, but rejects a number that `JSON.parse` would change: a long integer that would be
 * rounded, or a number that would become `Infinity`.
 */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new InputError((say) => say.expectedJson(reasonOf(cause)), { cause });
  }
  if (!/\d{16}|e\+?\d{3}/i.test(text)) return value;
  outsideStrings(text, /-?\d[\d.eE+-]*/, (token) => {
    if (!isRounded(token)) return;
    throw new InputError((say) => say.inexactNumber(echo(token)), { cause: token });
  });
  return value;
}

/**
 * Estimates how many items the lists and objects in a JSON text hold, without parsing it. One is
 * subtracted, because the word itself has already been counted as an item.
 */
export function countJsonItems(text: string): number {
  let count = 0;
  if (text.length >= MIN_COUNTED_LENGTH) outsideStrings(text, /[,[{]/, () => count++);
  return Math.max(0, count - 1);
}
