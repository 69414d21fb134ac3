// What the scripts of several shells are made of.
import { PROTOCOL_VERSION, REQUEST_COMMAND } from '../protocol.js';
import { quoteForBash } from '../syntax/posix.js';

/** The arguments that every request starts with. */
export const REQUEST = `${REQUEST_COMMAND} ${PROTOCOL_VERSION}`;

/** `text` as one word of bash or zsh. */
export function quotePosix(text: string): string {
  return `'${quoteForBash(text, "'")}'`;
}

/** A function name that no other program's name maps to. */
export function functionName(prog: string): string {
  return `_argsmith_${prog.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}
