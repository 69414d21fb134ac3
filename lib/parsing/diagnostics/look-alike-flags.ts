// Recognizes flags that a word processor, a chat program or a web page has changed, for example by
// turning `--force` into `—force`.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { INVISIBLE } from '../../text/quoting.js';
import type { LineView } from '../parsed-line.js';
import { exactFlag, readWord } from '../read-word.js';

const DASHES = /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g;
/** Only this many characters of a word are examined. A word can be huge, but no flag is this long. */
const MAX_FLAG_LENGTH = 200;

/**
 * How `word` may have been typed before a word processor changed it. A typographic dash at its start
 * can stand for `-` or for `--`, so there may be two spellings.
 */
export function plainSpellings(word: string): string[] {
  const visible = word.slice(0, MAX_FLAG_LENGTH).replace(INVISIBLE, '').trim();
  const fixed = visible.replace(DASHES, '-');
  const couldBeLong = fixed.startsWith('-') && !visible.startsWith('-') && /^-[^-][^=]/.test(fixed);
  return couldBeLong ? [fixed, `-${fixed}`] : [fixed];
}

/** The user may mean a flag of the current command, of its parents or of its default subcommand. */
function grammarsInReach({ commands, current }: LineView): Grammar[] {
  const grammars = commands.map(({ grammar }) => grammar).reverse();
  const next = current.grammar.defaultCommand?.loadedGrammar;
  return next ? [...grammars, next] : grammars;
}

/** A flag, or combined short flags, that a word was probably meant as. */
export interface MeantFlag {
  readonly name: string;
  /** The flag itself. It is absent for combined short flags, which are several flags. */
  readonly flag?: Flag;
}

/**
 * The first of `words` that spells a flag in full. If none does, it is the first that is a bundle of
 * two or more short flags without a value.
 */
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

/**
 * The flag that `word` would be without its typographic dashes, invisible characters and outer
 * spaces.
 */
export function lookAlikeFlag(word: string, view: LineView): MeantFlag | undefined {
  return flagBehind(
    plainSpellings(word).filter((fixed) => fixed !== word.slice(0, MAX_FLAG_LENGTH)),
    view,
  );
}
