import { echo, LONG_ECHO_LIMIT } from './quoting.js';

/** Words that no common shell splits or expands. `#` and `=` are special only at the start. */
const NEEDS_NO_QUOTES = /^(?![#=])(?:[\w@%+=:,./#-]|[^\0-\x7f\s])+$/;

/**
 * `word` as it has to be typed in a POSIX shell, for a message that tells the user what to write.
 * A word that is too long to show, or has control or invisible characters, could not be pasted
 * from a message, and gives `undefined`.
 */
export function shellWord(word: string): string | undefined {
  if (echo(word, LONG_ECHO_LIMIT) !== word) return undefined;
  return NEEDS_NO_QUOTES.test(word) ? word : `'${word.replaceAll("'", String.raw`'\''`)}'`;
}
