// Which words of a line a message may show. In a program with a secret, a word that has not found
// its argument may be that secret, or hold it.
import type { Grammar } from '../../definition/grammar.js';
import { hasSecrets, knownSecrets } from '../../definition/secrets.js';
import { MASK } from '../../text/quoting.js';
import { isShort, prefixLength, stemOf, withoutPrefix } from '../../text/names.js';
import type { Occurrence } from '../occurrence.js';
import { commandAt, type LineView } from '../parsed-line.js';
import { flagsIn, PLAIN, readWord } from '../read-word.js';
import { plainSpellings } from './look-alike-flags.js';

/** How many words an unquoted passphrase is taken to have at most. */
const PASSPHRASE_WORDS = 30;
/** What leads up to a flag's name, and the name, in Latin, Greek or Cyrillic letters. */
const NAME = /^([^\w\xc0-\u052f]*)([\w\xc0-\u052f.-]*)/;

/** `word` without the dashes and blanks of a word processor, if it then looks like a flag. */
function asFlag(word: string, { settings }: Grammar): string | undefined {
  const fixed = plainSpellings(word).at(-1) ?? '';
  const isFlagLike =
    fixed.length > 1 && fixed !== '--' && settings.prefixChars.includes(fixed.charAt(0));
  return isFlagLike ? fixed : undefined;
}

/** A flag's name in the one form that all its spellings share. */
const essenceOf = (flag: string): string => flag.replace(/[-_]/g, '').toLowerCase();

/** How much of `flag` spells a secret's flag: in full or abbreviated, in any case, at any level. */
function secretFlagLength(flag: string, { command }: Grammar): number {
  const [, lead = '', name = ''] = NAME.exec(flag) ?? [];
  const given = essenceOf(name);
  for (const secret of knownSecrets(command.program).flatMap(({ names }) => names)) {
    if (isShort(secret)) {
      if (flag.startsWith(secret)) return secret.length;
      continue;
    }
    const wanted = essenceOf(withoutPrefix(stemOf(secret), command.settings.prefixChars));
    if (given.length > (lead.length > 1 ? 0 : 1) && wanted.startsWith(given)) {
      return lead.length + name.length;
    }
    if (!given.startsWith(wanted)) continue;
    let length = wanted.length;
    while (essenceOf(name.slice(0, length)) !== wanted) length++;
    return lead.length + length;
  }
  return 0;
}

/** Whether an option that is secret, or not known, stands within `reach` words before `position`. */
function follows(
  position: number,
  reach: number,
  view: LineView,
): 'secret' | 'unknown' | undefined {
  const secrets = knownSecrets(view.current.grammar.command.program);
  let found: 'unknown' | undefined;
  // Flags without a value may have come between a secret flag and its value.
  let switches = 0;
  for (let index = position - 1; index >= Math.max(0, position - reach - switches); index--) {
    if (view.commands.some((each) => each.position === index)) break;
    const { grammar } = commandAt(view, index);
    const word = asFlag(view.line.wordAt(index), grammar);
    const reading = word ? readWord(word, grammar) : PLAIN;
    if (!word || reading.kind === 'plain') {
      if (switches > 0) break;
      continue;
    }
    const argument = reading.kind === 'ambiguous' ? undefined : flagsIn(reading).at(-1)?.argument;
    const hasValue = reading.kind === 'compound' ? !!reading.attached : /=./.test(word);
    if (hasValue && (reach === 1 || switches > 0)) break;
    if (
      argument
        ? secrets.some(({ dest }) => dest === argument.dest)
        : secretFlagLength(word, grammar) > 0
    ) {
      return 'secret';
    }
    if (!argument && switches === 0) found = 'unknown';
    else if (argument?.max !== 0 || ++switches > PASSPHRASE_WORDS) break;
  }
  return found;
}

/** A word up to where a value could start in it. */
function nameIn(word: string, grammar: Grammar): string {
  const flag = asFlag(word, grammar);
  if (!flag) return /^[^=]*=?/.exec(word)?.[0] ?? '';
  const secret = secretFlagLength(flag, grammar) - prefixLength(flag, grammar.settings.prefixChars);
  const [, lead = '', name = ''] = NAME.exec(word) ?? [];
  const isBundle = lead.trim().length < 2 && !grammar.flags.has(lead + name);
  const length = secret > 0 ? secret : isBundle ? 1 : name.length;
  // The separator is shown too, as it may be what is wrong.
  return word.slice(0, lead.length + (length < name.length ? length : name.length + 1));
}

function hasSecretPositional({ command }: Grammar): boolean {
  return command.arguments.some(({ isPositional, isSecret }) => isPositional && isSecret);
}

/** A word that nothing takes, as a message may show it. It may be the end of a passphrase. */
export function redactedStray(position: number, view: LineView): string {
  return redactedWord(position, view, PASSPHRASE_WORDS);
}

/** The word at `position` as a message may show it, given the options within `reach` before it. */
export function redactedWord(position: number, view: LineView, reach = 1): string {
  const word = view.line.wordAt(position);
  const { grammar } = commandAt(view, position);
  const isValue = hasSecretPositional(grammar) || follows(position, reach, view);
  const name = isValue ? '' : nameIn(word, grammar);
  return name !== word && hasSecrets(grammar.command) ? name + MASK : word;
}

/** Whether a word that went to an argument which is no secret may yet have been meant for one. */
export function isValueHidden({ flag, position }: Occurrence, at: number, view: LineView): boolean {
  const word = view.line.wordAt(at);
  const { grammar } = commandAt(view, at);
  const asOption = asFlag(word, grammar);
  const isOwnWord = !flag || at !== position;
  if (isOwnWord && asOption && secretFlagLength(asOption, grammar) > 0) return true;
  if (flag) return follows(position, 1, view) === 'secret';
  const shown = redactedWord(at, view);
  return shown === MASK || (shown.endsWith(`=${MASK}`) && !!asOption);
}
