// Words that the grammar can read, but that were most likely meant otherwise.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { echo, quote } from '../../text/quoting.js';
import { isBooleanWord, isShort } from '../../text/names.js';
import { declaredName } from '../option-families.js';
import type { LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { startsOddly } from '../read-word.js';
import { booleanHint } from './hints.js';
import { flagBehind, lookAlikeFlag, plainSpellings } from './look-alike-flags.js';
import { redactedFlag, redactedWord } from './redaction.js';
import * as syntaxErrors from './syntax-errors.js';

/** A command line that is being read, with the means to report an error or a warning for a word. */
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

/** Checks a word that a positional is about to take. Returns false if it has reported an error. */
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
  if (lookAlike && !lookAlike.flag) warn(messages.didYouMean(quote(lookAlike.name)));
  else if (lookAlike) {
    view.report(position, () => syntaxErrors.lookAlike(lookAlike, position, view));
    return false;
  }
  const first = /^\s*(\S+)\s+\S/.exec(word)?.[1];
  const meant = first ? flagBehind(plainSpellings(first), view) : undefined;
  const name = meant && syntaxErrors.nameOf(meant);
  // Someone who types `'-v is verbose'` in quotes means one word. A line of a file has no such sign.
  const isOwnLine = view.line.fileAt(position)?.isLineByLine;
  if (name && (isOwnLine || !isShort(name))) warn(messages.hintTwoWords(echo(name)));
  return true;
}

/** Warns of a family's key with a space, as in `'--define.A 1'`, where the quotes take in too much. */
export function checkKey(flag: Flag, position: number, view: Reporter): void {
  if (!/\s/.test(flag.key ?? '')) return;
  const { messages } = view.current.grammar.settings;
  view.warn(position, () => messages.keyHasSpace(quote(redactedFlag(flag))));
}

/**
 * Warns where a family has taken a flag that a later subcommand declares in full, as `--db.*` does in
 * `--db.password=x serve`.
 */
export function checkParentFamilies(view: Reporter): void {
  const { commands, occurrences } = view;
  if (!commands.slice(0, -1).some(({ grammar }) => grammar.families.length > 0)) return;
  for (const { flag, position } of occurrences) {
    if (!flag?.key) continue;
    const owner = commands.find(
      ({ grammar, start }) =>
        start > position && grammar.flags.get(flag.name)?.argument.isFamily === false,
    )?.grammar.command;
    if (!owner) continue;
    const { messages } = owner.settings;
    view.warn(position, () => {
      const hint = messages.hintAfterCommand(quote(flag.name), quote(owner.name));
      return `${messages.readAs(echo(declaredName(flag)))}; ${hint}`;
    });
  }
}
