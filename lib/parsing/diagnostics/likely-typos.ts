// Words that the grammar can read, but that were most likely meant otherwise.
import type { Grammar } from '../../definition/grammar.js';
import { echo, MASK, quote } from '../../text/quoting.js';
import { isBooleanWord, isShort } from '../../text/names.js';
import { flagsAfter } from '../optional-values.js';
import type { LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { type Compound, startsOddly } from '../read-word.js';
import { booleanHint } from './hints.js';
import { flagBehind, lookAlikeFlag, plainSpellings } from './look-alike-flags.js';
import { redactedWord } from './redaction.js';
import * as syntaxErrors from './syntax-errors.js';

const TOP_DIRECTORY =
  /^\/(?:s?bin|boot|dev|etc|home|lib|media|mnt|opt|proc|root|run|srv|sys|tmp|usr|var)$/;

/** A command line that is being read, and takes what is found in it. */
export interface Reporter extends LineView {
  report(position: number, describe: () => ProblemDetails): void;
  warn(position: number, describe: () => string): void;
}

/** Whether a positional of `grammar` lists `word` among its choices, or takes it as a boolean. */
function isExpected(word: string, { positionals }: Grammar): boolean {
  return positionals.some(
    ({ choiceWords, converter, options }) =>
      (converter?.kind === 'boolean' && isBooleanWord(word)) ||
      choiceWords?.some((each) =>
        options.ignoreCase ? each.toLowerCase() === word.toLowerCase() : each === word,
      ),
  );
}

/** Looks at a word on its way to a positional. False if it has been rejected. */
export function checkPlainWord(word: string, position: number, view: Reporter): boolean {
  const { grammar } = view.current;
  if (isExpected(word, grammar)) return true;
  const { messages } = grammar.settings;
  const warn = (hint: string): void =>
    view.warn(
      position,
      () => `${messages.readAsArgument(quote(redactedWord(position, view)))}; ${hint}`,
    );
  const hint = booleanHint(position, view);
  if (hint) warn(hint);
  if (!startsOddly(word, grammar)) return true;

  const lookAlike = lookAlikeFlag(word, view);
  if (lookAlike?.isCombined) warn(messages.didYouMean(quote(lookAlike.name)));
  else if (lookAlike) {
    view.report(position, () => syntaxErrors.lookAlike(lookAlike, position, view));
    return false;
  }
  const first = /^\s*(\S+)\s+\S/.exec(word)?.[1];
  const name = first && flagBehind(plainSpellings(first), view)?.name;
  // On a command line, quotes show that `'-v is verbose'` is meant as one word.
  const isOwnLine = view.line.fileAt(position)?.isLineByLine;
  if (name && (isOwnLine || !isShort(name))) warn(messages.hintTwoWords(echo(name)));
  return true;
}

/** Looks at a word that reads as short flags after `/`, and so may be a path. */
export function checkBundle(
  { leading, last, attached = '' }: Compound,
  word: string,
  position: number,
  view: Reporter,
): void {
  const { settings } = view.current.grammar;
  const isSeparated =
    attached !== '' &&
    settings.valueSeparators.includes(word.charAt(word.length - attached.length - 1));
  const isPath = TOP_DIRECTORY.test(word) || /^\/[\w.-]{2,}\//.test(word);
  if (!isPath || isSeparated || last.argument.action.forwards || !isShort(last.name)) return;
  view.warn(position, () => {
    const flags = [...leading, last].map(({ name }) => name).join(' ');
    return settings.messages.readAsFlags(quote(redactedWord(position, view)), echo(flags));
  });
}

/** Looks at a word such as `-cw`, whose end has been read as the optional value of a short flag. */
export function checkOptionalValue(
  { last, attached = '' }: Compound,
  word: string,
  position: number,
  view: Reporter,
): void {
  const { grammar } = view.current;
  const { messages, valueSeparators } = grammar.settings;
  const { choices, options, action, isSecret, max } = last.argument;
  const isUnseparated = isShort(last.name) && word.endsWith(last.name.slice(1) + attached);
  if (max === 0 || !isUnseparated || choices || options.attachedOnly || action.forwards) return;
  const flags = flagsAfter(last, attached, grammar);
  if (!flags) return;
  view.warn(position, () => {
    const value = last.name + (valueSeparators.charAt(0) || ' ') + (isSecret ? MASK : attached);
    const names = isSecret ? MASK : flags.map(({ name }) => name).join(' ');
    return messages.readAsValue(echo(value), echo(`${last.name} ${names}`));
  });
}
