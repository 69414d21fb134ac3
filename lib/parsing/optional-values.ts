// `-cw`, where the value of `-c` is optional: `w` may be that value, or the flag `-w`.
import type { Flag, Grammar } from '../definition/grammar.js';

/** The flags that `rest` spells after `flag` in combined short flags, if they are all that it holds. */
export function flagsAfter(flag: Flag, rest: string, grammar: Grammar): Flag[] | undefined {
  const flags: Flag[] = [];
  for (const letter of rest) {
    // One that needs a value would have taken this letter.
    const { min, takesRest } = (flags.at(-1) ?? flag).argument;
    const next = grammar.shortFlag(flag.name.charCodeAt(0), letter.codePointAt(0) ?? 0);
    if (!next || min > 0 || takesRest) return undefined;
    flags.push(next);
  }
  return flags.length > 0 ? flags : undefined;
}
