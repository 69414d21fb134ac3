// Words that are read as combined short flags, but were most likely meant otherwise.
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

const TOP_DIRECTORY =
  /^\/(?:s?bin|boot|dev|etc|home|lib|media|mnt|opt|proc|root|run|srv|sys|tmp|usr|var)$/;

/** The flags of a bundle as separate words: `-v -o` for `-vofile`. */
function flagNames({ leading, last }: Compound): string {
  return [...leading, last].map(({ name }) => name).join(' ');
}

/** The long flag that `word` spells in full but for a second dash: `--dry-run` for `-dry-run=x`. */
function longFlagBehind(word: string, grammar: Grammar): Flag | undefined {
  const doubled = word.charAt(0) + word.split(/\s/, 1)[0];
  const flag = exactFlag(readWord(doubled, grammar, { isForwarding: true }));
  // A family such as `--D*` matches every use of `-D`, so that match is no sign of a typo.
  return flag && !isShort(stemOf(declaredName(flag)).slice(1)) ? flag : undefined;
}

/** Whether the attached value is one of the option's `choices`, and so is surely meant. */
function hasListedValue({ last: { argument }, attached }: Compound): boolean {
  return !!argument.choices && matchChoice(attached, argument) !== NO_CHOICE;
}

/** Whether a word that starts with the prefix `/` looks like a path, as `/opt/app` does. */
function isPath({ last, attached = '' }: Compound, word: string, { settings }: Grammar): boolean {
  const isSeparated =
    attached !== '' &&
    settings.valueSeparators.includes(word.charAt(word.length - attached.length - 1));
  const looksLikePath = TOP_DIRECTORY.test(word) || /^\/[\w.-]{2,}\//.test(word);
  return looksLikePath && !isSeparated && !last.argument.action.forwards;
}

/** The flags that an optional value spells, as the `w` of `-cw` may spell `-w`. */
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
 * Warns if the combined short flags at `position` look like a long flag, a path or other flags.
 * `defaults` are the default subcommands that came after the word without being named.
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
      // The value ends in whatever was attached to the long flag, which may be any secret.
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
