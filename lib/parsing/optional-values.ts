// `-cw`, where the value of `-c` is optional: `w` may be that value, or the flag `-w`.
import type { Flag, Grammar } from '../definition/grammar.js';

/**
 * Reads `rest`, the letters after `flag` in a word, as short flags. Gives `undefined` unless every
 * letter is a flag and only the last of the flags needs a value.
 */
export function flagsAfter(flag: Flag, rest: string, grammar: Grammar): Flag[] | undefined {
  const flags: Flag[] = [];
  for (const letter of rest) {
    // If the flag before this letter needs a value, the letter is the start of that value.
    const { min, takesRest } = (flags.at(-1) ?? flag).argument;
    const next = grammar.shortFlag(flag.name.charCodeAt(0), letter.codePointAt(0) ?? 0);
    if (!next || min > 0 || takesRest) return undefined;
    flags.push(next);
  }
  return flags.length > 0 ? flags : undefined;
}
