// Words that the grammar can read, but that were most likely meant otherwise.
import type { Grammar } from '../definition/grammar.js';
import { echo, quote } from '../text/echo.js';
import { isBooleanWord, isShort } from '../text/names.js';
import { shownWord } from './discretion.js';
import { disguisedFlag, flagBehind, mendFlag } from './disguise.js';
import * as drafts from './drafts.js';
import { booleanHint } from './hints.js';
import type { Machine } from './machine.js';
import type { Compound } from './read-word.js';

const TOP_DIRECTORY =
  /^\/(?:s?bin|boot|dev|etc|home|lib|media|mnt|opt|proc|root|run|srv|sys|tmp|usr|var)$/;

/** Whether `word` starts in a way that any of these slips would. */
function startsOddly(word: string, { settings }: Grammar): boolean {
  const code = word.charCodeAt(0);
  return code <= 32 || code > 126 || settings.prefixChars.includes(word.charAt(0));
}

/** Whether a word on its way to a positional is worth a closer look. */
export function mayBeSlip(word: string, grammar: Grammar): boolean {
  return startsOddly(word, grammar) || isBooleanWord(word);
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

/** Looks at a word on its way to a positional. False if it has been refused. */
export function vetPlainWord(word: string, position: number, machine: Machine): boolean {
  const { grammar } = machine.level;
  if (isExpected(word, grammar)) return true;
  const { messages } = grammar.settings;
  const warn = (hint: string): void =>
    machine.warn(
      position,
      () => `${messages.readAsArgument(quote(shownWord(position, machine)))}; ${hint}`,
    );
  const hint = booleanHint(position, machine);
  if (hint) warn(hint);
  if (!startsOddly(word, grammar)) return true;

  const disguised = disguisedFlag(word, machine);
  if (disguised?.isCombined) warn(messages.didYouMean(quote(disguised.name)));
  else if (disguised) {
    machine.report(position, () => drafts.disguised(disguised, position, machine));
    return false;
  }
  const first = /^\s*(\S+)\s+\S/.exec(word)?.[1];
  const name = first && flagBehind(mendFlag(first), machine)?.name;
  // On a command line, quotes show that `'-v is verbose'` is meant as one word.
  const isOwnLine = machine.line.fileAt(position)?.isLineByLine;
  if (name && (isOwnLine || !isShort(name))) warn(messages.hintTwoWords(name));
  return true;
}

/** Looks at a word that reads as short flags after `/`, and so may be a path. */
export function vetBundle(
  { leading, last, attached = '' }: Compound,
  word: string,
  position: number,
  machine: Machine,
): void {
  const { settings } = machine.level.grammar;
  const isSeparated =
    attached !== '' &&
    settings.valueSeparators.includes(word.charAt(word.length - attached.length - 1));
  const isPath = TOP_DIRECTORY.test(word) || /^\/[\w.-]{2,}\//.test(word);
  if (!isPath || isSeparated || last.argument.action === 'forward' || !isShort(last.name)) return;
  machine.warn(position, () => {
    const flags = [...leading, last].map(({ name }) => name).join(' ');
    return settings.messages.readAsFlags(quote(shownWord(position, machine)), echo(flags));
  });
}
