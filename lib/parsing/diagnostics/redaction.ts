// Decides how much of a word a message may show. A typo can put a secret anywhere, so in a program
// that has one, each word falls under one of two rules:
//
// 1. A word in a place where a secret could be expected is masked whole: `***`.
// 2. Any other word is shown up to where a value could start in it: `--tokne=***`.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { hasSecrets } from '../../definition/secrets.js';
import { MASK } from '../../text/quoting.js';
import { isShort, prefixLength } from '../../text/names.js';
import type { Occurrence } from '../occurrence.js';
import { prefixOf } from '../option-families.js';
import { commandAt, type LineView } from '../parsed-line.js';
import {
  asFlag,
  PASSPHRASE_WORDS,
  precedingOption,
  secretFlagLength,
  splitFlag,
} from './secret-flags.js';

/**
 * Rule 1 applies if the command has a secret positional, or the word follows a secret or unknown
 * option.
 */
function isInPlaceOfSecret(position: number, reach: number, view: LineView): boolean {
  const { command } = commandAt(view, position).grammar;
  return (
    command.arguments.some(({ isPositional, isSecret }) => isPositional && isSecret) ||
    precedingOption(position, reach, view) !== undefined
  );
}

/**
 * The part that rule 2 shows: `--name=` of `--name=value`, `-x` of `-xvalue`, or `NAME=` of
 * `NAME=value`.
 */
function partBeforeValue(word: string, grammar: Grammar): string {
  const flag = asFlag(word, grammar);
  if (!flag) return /^[^=]*=?/.exec(word)?.[0] ?? '';
  const { prefix, name } = splitFlag(word);
  const secretNameLength =
    secretFlagLength(flag, grammar) - prefixLength(flag, grammar.settings.prefixChars);
  // After a single dash, only the first letter is sure to be a flag, unless the whole name is declared.
  const isBundle = prefix.trim().length < 2 && !grammar.flags.has(prefix + name);
  const length = secretNameLength > 0 ? secretNameLength : isBundle ? 1 : name.length;
  // After a whole name the separator is shown too, since a wrong separator may be the mistake.
  return word.slice(0, prefix.length + (length < name.length ? length : name.length + 1));
}

/**
 * The word at `position`, with any part that may be a secret masked. The word is masked whole if a
 * secret or unknown option stands at most `reach` words before it.
 */
export function redactedWord(position: number, view: LineView, reach = 1): string {
  const word = view.line.wordAt(position);
  const { grammar } = commandAt(view, position);
  const shown = isInPlaceOfSecret(position, reach, view) ? '' : partBeforeValue(word, grammar);
  return shown !== word && hasSecrets(grammar.command) ? shown + MASK : word;
}

/**
 * Like `redactedWord`, for a word that no argument takes. It looks further back, because such a word
 * may be the end of a passphrase that lacks its quotes.
 */
export function redactedStray(position: number, view: LineView): string {
  return redactedWord(position, view, PASSPHRASE_WORDS);
}

/**
 * The name of a flag, as a message may show it. The key of a family is free text, and includes the
 * value if the user wrote the wrong separator. So `'--header.Token: hunter2'` gives `--header.Token:***`.
 */
export function redactedFlag(flag: Flag): string {
  const { key = '', name, argument } = flag;
  const shown = /^[^\s:]*[\s:]?/.exec(key)?.[0] ?? '';
  return shown !== key && hasSecrets(argument.command) ? prefixOf(flag) + shown + MASK : name;
}

/** Whether the word at `position` starts with a secret's flag, in any spelling. */
function spellsSecretFlag(position: number, view: LineView): boolean {
  const { grammar } = commandAt(view, position);
  const flag = asFlag(view.line.wordAt(position), grammar);
  return !!flag && secretFlagLength(flag, grammar) > 0;
}

/**
 * Whether the word at `position` may be a secret's option that was read as a value, as in
 * `-- --token=hunter2` or, with a typo, `-n '--tokne=my secret'`.
 */
function mayBeSecretOption(position: number, view: LineView): boolean {
  if (!asFlag(view.line.wordAt(position), commandAt(view, position).grammar)) return false;
  return spellsSecretFlag(position, view) || redactedWord(position, view).endsWith(`=${MASK}`);
}

/**
 * Whether a message must hide the value at `at`, although the argument that took it is no secret.
 * Such a value is usually shown, unless it seems to have been meant for a secret.
 */
export function isValueHidden({ flag, position }: Occurrence, at: number, view: LineView): boolean {
  if (!flag) return mayBeSecretOption(at, view) || redactedWord(at, view) === MASK;
  // A secret's flag that lacks a dash is read as a short flag with an attached value: `-token=hunter2`.
  const isAttached = at === position;
  const holdsSecret = isAttached
    ? isShort(flag.name) && spellsSecretFlag(at, view)
    : mayBeSecretOption(at, view);
  // The option itself may be a secret that starts with a dash, as in `--token -jhunter2`.
  return holdsSecret || precedingOption(position, 1, view) === 'secret';
}
