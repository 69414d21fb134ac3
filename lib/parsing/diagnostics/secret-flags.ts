// Recognizes a secret's flag even where it is mistyped or misplaced. redaction.ts uses this to tell
// which words may be the secret itself.
import type { Grammar } from '../../definition/grammar.js';
import { knownSecrets } from '../../definition/secrets.js';
import { isShort, stemOf, withoutPrefix } from '../../text/names.js';
import { commandAt, type LineView } from '../parsed-line.js';
import { flagsIn, readWord } from '../read-word.js';
import { plainSpellings } from './look-alike-flags.js';

/** A passphrase whose quotes were forgotten is assumed to have at most this many words. */
export const PASSPHRASE_WORDS = 30;

/**
 * Splits the start of a word into its dashes or other signs, and the name after them. `--api-key=x`
 * gives `--` and `api-key`. A name may have Latin, Greek and Cyrillic letters.
 */
export function splitFlag(word: string): { prefix: string; name: string } {
  const [, prefix = '', name = ''] = /^([^\w\xc0-\u052f]*)([\w\xc0-\u052f.-]*)/.exec(word) ?? [];
  return { prefix, name };
}

/** If `word` looks like a flag, its spelling with plain dashes and without invisible characters. */
export function asFlag(word: string, { settings }: Grammar): string | undefined {
  const fixed = plainSpellings(word).at(-1) ?? '';
  const isFlagLike =
    fixed.length > 1 && fixed !== '--' && settings.prefixChars.includes(fixed.charAt(0));
  return isFlagLike ? fixed : undefined;
}

/** One form for all spellings of a name: `apikey` for `api-key`, `apiKey` and `API_KEY`. */
const normalized = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/**
 * How many characters at the start of `word` spell a secret's flag, or 0 if none do. The flag may be
 * abbreviated, have the wrong case or belong to another subcommand. For `--api-key`, the word
 * `--apiKeyhunter2` gives 8.
 */
export function secretFlagLength(word: string, { command }: Grammar): number {
  const { prefix, name } = splitFlag(word);
  const given = normalized(name);
  // `--t` may abbreviate `--token`, but `-t` is a short flag of its own.
  const couldAbbreviate = given.length > (prefix.length > 1 ? 0 : 1);
  for (const flag of knownSecrets(command.program).flatMap(({ names }) => names)) {
    if (isShort(flag)) {
      if (word.startsWith(flag)) return flag.length;
      continue;
    }
    const wanted = normalized(withoutPrefix(stemOf(flag), command.settings.prefixChars));
    if (couldAbbreviate && wanted.startsWith(given)) return prefix.length + name.length;
    if (!given.startsWith(wanted)) continue;
    // More text follows the flag, so find where the flag ends. As typed, it may have dashes and
    // underscores that `wanted` lacks.
    let length = wanted.length;
    while (normalized(name.slice(0, length)) !== wanted) length++;
    return prefix.length + length;
  }
  return 0;
}

interface OptionWord {
  /** A `switch` is a known flag that takes no value, and `other` is any other known option. */
  readonly kind: 'secret' | 'unknown' | 'switch' | 'other';
  readonly hasAttachedValue: boolean;
}

/** What kind of option the word at `position` is. A plain word gives `undefined`. */
function optionAt(position: number, view: LineView): OptionWord | undefined {
  const { grammar } = commandAt(view, position);
  const word = asFlag(view.line.wordAt(position), grammar);
  if (!word) return undefined;
  const reading = readWord(word, grammar);
  if (reading.kind === 'plain') return undefined;
  const hasAttachedValue = reading.kind === 'compound' ? !!reading.attached : /=./.test(word);
  const argument = reading.kind === 'ambiguous' ? undefined : flagsIn(reading).at(-1)?.argument;
  if (!argument) {
    return { kind: secretFlagLength(word, grammar) > 0 ? 'secret' : 'unknown', hasAttachedValue };
  }
  const isSecret = knownSecrets(grammar.command.program).some(({ dest }) => dest === argument.dest);
  return { kind: isSecret ? 'secret' : argument.max === 0 ? 'switch' : 'other', hasAttachedValue };
}

/**
 * Whether the word at `position` may be the value of a secret or unknown option that stands up to
 * `reach` words before it. Switches between a secret's flag and the word are skipped, as `-v` is in
 * `--token -v hunter2`. The search ends at any other known option and at a subcommand's name.
 */
export function precedingOption(
  position: number,
  reach: number,
  view: LineView,
): 'secret' | 'unknown' | undefined {
  let found: 'unknown' | undefined;
  let switches = 0;
  for (let index = position - 1; index >= Math.max(0, position - reach - switches); index--) {
    if (view.commands.some((each) => each.position === index)) break;
    const option = optionAt(index, view);
    // An option with an attached value takes no further word. But a stray word may be the rest of that
    // value, as in `--token=my secret`, unless a switch stands between them.
    const couldContinueValue = reach > 1 && switches === 0;
    if (option?.hasAttachedValue && !couldContinueValue) break;
    if (option?.kind === 'secret') return 'secret';
    if (option?.kind === 'switch') {
      // Each switch extends the search by one word. The limit keeps a flood of switches cheap.
      switches++;
      if (switches > PASSPHRASE_WORDS) break;
    } else if (option?.kind === 'other' || switches > 0) break;
    else if (option) found = 'unknown';
  }
  return found;
}
