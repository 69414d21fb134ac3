// Flags that have passed through a word processor, a chat program or a web page.
import type { Flag, Grammar } from '../definition/grammar.js';
import { INVISIBLE } from '../text/echo.js';
import type { Machine } from './machine.js';
import { exactFlag, readWord } from './read-word.js';

const DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
/** No flag is this long, so more of a word need not be looked at. */
const HEAD = 200;

/** What the start of `word` may have been: a typographic dash stands for one dash, or for two. */
export function mendFlag(word: string): string[] {
  const visible = word.slice(0, HEAD).replace(INVISIBLE, '').trim();
  const mended = visible.replace(DASHES, '-');
  const isMerged = mended.startsWith('-') && !visible.startsWith('-') && /^-[^-][^=]/.test(mended);
  return isMerged ? [mended, `-${mended}`] : [mended];
}

/** The commands whose flags a word here could be meant as. */
export function grammarsInReach({ levels, level }: Machine): Grammar[] {
  const grammars = levels.map(({ grammar }) => grammar).reverse();
  const next = level.grammar.defaultCommand?.grammarAtHand;
  return next ? [...grammars, next] : grammars;
}

/** The flag that `word` is, but for a typographic dash, an invisible character or spaces around it. */
export function disguisedFlag(word: string, machine: Machine): Flag | undefined {
  for (const mended of mendFlag(word)) {
    for (const grammar of grammarsInReach(machine)) {
      const flag = mended !== word.slice(0, HEAD) && exactFlag(readWord(mended, grammar, true));
      if (flag) return flag;
    }
  }
  return undefined;
}
