// Warnings for a word that is read as a bundle of short flags, such as `-vx` or `-ofile`, although
// the user most likely meant something else.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { hasSecrets } from '../../definition/secrets.js';
import { isShort, stemOf } from '../../text/names.js';
import { echo, MASK, quote } from '../../text/quoting.js';
import { shellWord } from '../../text/shell-word.js';
import { matchChoice, NO_CHOICE } from '../choices.js';
import { declaredName } from '../option-families.js';
import { flagsAfter } from '../optional-values.js';
import { commandAt } from '../parsed-line.js';
import { type Compound, exactFlag, readWord } from '../read-word.js';
import type { Reporter } from './likely-typos.js';
import { redactedFlag, redactedWord } from './redaction.js';

/** The usual directories at the root of a Unix system, which are paths even without a second slash. */
const TOP_DIRECTORY =
  /^\/(?:s?bin|boot|dev|etc|home|lib|media|mnt|opt|proc|root|run|srv|sys|tmp|usr|var)$/;

/** The flags of a bundle as separate words: `-v -o` for `-vofile`. */
function flagNames({ leading, last }: Compound): string {
  return [...leading, last].map(({ name }) => name).join(' ');
}

/** The long flag that `word` would be with one more dash: `--dry-run` for `-dry-run=x`. */
function longFlagBehind(word: string, grammar: Grammar): Flag | undefined {
  const doubled = word.charAt(0) + word.split(/\s/, 1)[0];
  const flag = exactFlag(readWord(doubled, grammar, { isForwarding: true }));
  // A family such as `--D*` matches every use of `-D`, so that match is no sign of a typo.
  return flag && !isShort(stemOf(declaredName(flag)).slice(1)) ? flag : undefined;
}

/** Whether the attached value is one of the option's `choices`, which shows that it is no typo. */
function hasListedValue({ last: { argument }, attached }: Compound): boolean {
  return !!argument.choices && matchChoice(attached, argument) !== NO_CHOICE;
}

/**
 * Whether `word` looks like a path. Where `/` is a prefix character, `/opt/app` is read as the option
 * `/o` with the value `pt/app`. A separator before the value shows that the option is meant.
 */
function isPath({ last, attached = '' }: Compound, word: string, { settings }: Grammar): boolean {
  const isSeparated =
    attached !== '' &&
    settings.valueSeparators.includes(word.charAt(word.length - attached.length - 1));
  const looksLikePath = TOP_DIRECTORY.test(word) || /^\/[\w.-]{2,}\//.test(word);
  return looksLikePath && !isSeparated && !last.argument.action.forwards;
}

/**
 * The flags that an attached optional value could also be read as: `-w` for the `w` of `-cw`. There
 * is no such doubt after a separator, as in `-c=w`, or if the option has `choices`, takes only
 * attached values, or is forwarded to another program.
 */
function flagsInValue(
  { last, attached = '' }: Compound,
  word: string,
  grammar: Grammar,
): Flag[] | undefined {
  const { choices, options, action, max } = last.argument;
  const isUnseparated = word.endsWith(last.name.slice(1) + attached);
  const isDoubtful = max > 0 && isUnseparated && !choices && !options.attachedOnly;
  return isDoubtful && !action.forwards ? flagsAfter(last, attached, grammar) : undefined;
}

/**
 * Warns if the bundle at `position` looks like a long flag that lacks a dash or like a path, or if its
 * value looks like more flags. `defaults` are the default subcommands that started after the word
 * without being named. The user may have meant their flags too.
 */
export function checkBundle(position: number, defaults: readonly Grammar[], view: Reporter): void {
  const word = view.line.wordAt(position);
  const { grammar } = commandAt(view, position);
  const { messages, valueSeparators } = grammar.settings;
  const bundle = readWord(word, grammar, { isForwarding: true });
  if (bundle.kind !== 'compound') return;
  const { last, attached } = bundle;

  const [long] = view.commands.flatMap((each) => longFlagBehind(word, each.grammar) ?? []);
  if (long && !hasListedValue(bundle)) {
    return view.warn(position, () => {
      // `-token=hunter2` is read as `-t oken=hunter2`, so the value of any option may hold a secret.
      const value = attached && ` ${hasSecrets(grammar.command) ? MASK : attached}`;
      const reading = messages.readAs(quote(flagNames(bundle) + (value ?? '')));
      return `${reading}; ${messages.didYouMean(quote(redactedFlag(long)))}`;
    });
  }
  if (isPath(bundle, word, grammar)) {
    view.warn(position, () =>
      messages.readAsFlags(quote(redactedWord(position, view)), echo(flagNames(bundle))),
    );
  }
  const flags =
    flagsInValue(bundle, word, defaults.at(-1) ?? grammar) ?? flagsInValue(bundle, word, grammar);
  if (!flags) return;
  view.warn(position, () => {
    const { isSecret } = last.argument;
    const value = last.name + (valueSeparators.charAt(0) || ' ') + (isSecret ? MASK : attached);
    const meant = [...bundle.leading, last, ...(isSecret ? [] : flags)];
    const words = meant.map(({ name }) => shellWord(name)).concat(isSecret ? MASK : []);
    return messages.readAsValue(echo(value), echo(words.join(' ')));
  });
}
