// Flags that have passed through a word processor, a chat program or a web page.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { INVISIBLE } from '../../text/quoting.js';
import type { LineView } from '../parsed-line.js';
import { exactFlag, readWord } from '../read-word.js';

const DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
/** No flag is this long, so more of a word need not be looked at. */
const HEAD = 200;

/**
 * How `word` may have been typed before a word processor changed it. A typographic dash at its start
 * can stand for `-` or for `--`, so there may be two spellings.
 */
export function plainSpellings(word: string): string[] {
  const visible = word.slice(0, HEAD).replace(INVISIBLE, '').trim();
  const fixed = visible.replace(DASHES, '-');
  const isMerged = fixed.startsWith('-') && !visible.startsWith('-') && /^-[^-][^=]/.test(fixed);
  return isMerged ? [fixed, `-${fixed}`] : [fixed];
}

/** The current command, those above it and its default subcommand: any of their flags may be meant. */
function grammarsInReach({ commands, current }: LineView): Grammar[] {
  const grammars = commands.map(({ grammar }) => grammar).reverse();
  const next = current.grammar.defaultCommand?.loadedGrammar;
  return next ? [...grammars, next] : grammars;
}

/** A flag, or combined short flags, that a word was probably meant as. */
export interface MeantFlag {
  readonly name: string;
  /** The flag itself, unless the word is combined short flags. */
  readonly flag?: Flag;
}

/** The first of `words` that is a flag in full, or else a bundle of flags without a value. */
export function flagBehind(words: readonly string[], view: LineView): MeantFlag | undefined {
  let combined: MeantFlag | undefined;
  for (const word of words) {
    for (const grammar of grammarsInReach(view)) {
      const reading = readWord(word, grammar, { isForwarding: true });
      const flag = exactFlag(reading);
      if (flag) return { name: flag.name, flag };
      if (reading.kind === 'compound' && reading.leading.length > 0 && !reading.attached) {
        combined ??= { name: word };
      }
    }
  }
  return combined;
}

/** The flag that `word` is, but for a typographic dash, an invisible character or spaces around it. */
export function lookAlikeFlag(word: string, view: LineView): MeantFlag | undefined {
  return flagBehind(
    plainSpellings(word).filter((fixed) => fixed !== word.slice(0, HEAD)),
    view,
  );
}
