import type { ArgumentParser } from '../index.js';
import type { Completions } from './candidates/collect.js';
import { findMatches } from './candidates/index.js';
import { splitShellLine } from './syntax/posix.js';

/**
 * What Tab would offer for the last argument. Takes the arguments after the program's name, or a
 * command line up to the cursor, with or without that name. No converter, custom action or argument
 * file runs.
 */
export function complete(
  parser: ArgumentParser,
  wordsOrLine: readonly string[] | string,
): Completions {
  let words = wordsOrLine;
  if (typeof words === 'string') {
    words = splitShellLine(words).words.map(({ text }) => text);
    const isProgram = words.length > 1 && words[0]?.split(/[\\/]/).pop() === parser.command.prog;
    if (isProgram) words = words.slice(1);
  }
  const { candidates, files } = findMatches(parser.command, words);
  return { candidates, files };
}
