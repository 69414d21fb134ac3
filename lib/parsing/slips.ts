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

/** Looks at a word on its way to a positional. False if it has been refused. */
export function vetPlainWord(word: string, position: number, machine: Machine): boolean {
  const { grammar } = machine.level;
  const { messages } = grammar.settings;
  const hint = booleanHint(position, machine);
  if (hint) machine.warn(position, () => `${messages.readAsArgument(quote(word))}; ${hint}`);
  if (!startsOddly(word, grammar)) return true;

  const disguised = disguisedFlag(word, machine);
  if (disguised) {
    machine.report(position, () => drafts.disguised(disguised, position, machine));
    return false;
  }
  const first = /^\s*(\S+)\s+\S/.exec(word)?.[1];
  const name = first && flagBehind(mendFlag(first), machine)?.name;
  if (!name) return true;
  if (machine.line.fileAt(position)?.isLineByLine) return refuseLine(position, machine);
  if (isShort(name)) return true;
  machine.warn(position, () => {
    const shown = quote(shownWord(position, machine));
    return `${messages.readAsArgument(shown)}; ${messages.hintTwoWords(name)}`;
  });
  return true;
}

/** Looks at a word that reads as short flags, or as one with a value. False if it has been refused. */
export function vetBundle(
  { leading, last, attached = '' }: Compound,
  word: string,
  position: number,
  machine: Machine,
): boolean {
  const { settings } = machine.level.grammar;
  const isSeparated =
    attached !== '' &&
    settings.valueSeparators.includes(word.charAt(word.length - attached.length - 1));
  if (isSeparated || last.argument.action === 'forward') return true;
  if (/^\s/.test(attached) && machine.line.fileAt(position)?.isLineByLine) {
    return refuseLine(position, machine);
  }
  if (
    word.startsWith('/') &&
    isShort(last.name) &&
    (TOP_DIRECTORY.test(word) || /^\/[\w.-]{2,}\//.test(word))
  ) {
    machine.warn(position, () => {
      const flags = [...leading, last].map(({ name }) => name).join(' ');
      return settings.messages.readAsFlags(quote(shownWord(position, machine)), echo(flags));
    });
  }
  return true;
}

/** Refuses a line of a `'lines'` file that holds a flag and more. */
function refuseLine(position: number, machine: Machine): false {
  machine.report(position, () => drafts.severalWords(position, machine));
  return false;
}
