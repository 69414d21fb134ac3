// What the scripts of several shells are made of.
import { REQUEST_WORD } from '../protocol.js';
import { PROTOCOL_VERSION } from '../reply.js';
import { quoteForBash } from '../shell-line.js';

/** The words that every request starts with. */
export const REQUEST = `${REQUEST_WORD} ${PROTOCOL_VERSION}`;

/** `text` as one word of bash or zsh. */
export function quotePosix(text: string): string {
  return `'${quoteForBash(text, "'")}'`;
}

/** A function name that no other program's name maps to. */
export function functionName(prog: string): string {
  return `_argsmith_${prog.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
}
