// Warnings and errors for words that are valid as they stand, although the user most likely meant
// something else. Those for bundles of short flags are in bundle-typos.ts.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { echo, quote } from '../../text/quoting.js';
import { isBooleanWord, isShort } from '../../text/names.js';
import { declaredName } from '../option-families.js';
import type { LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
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

/**
 * Checks whether a word that a positional is about to take was meant as a flag, or as a flag's `true`
 * or `false`. Returns false if it has reported an error, so that the positional must not take the word.
 */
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

  // Ordinary text can spell a bundle by chance, as `—anna` may, so a bundle gets only a warning.
  const lookAlike = lookAlikeFlag(word, view);
  if (lookAlike && !lookAlike.flag) warn(messages.didYouMean(quote(lookAlike.name)));
  else if (lookAlike) {
    view.report(position, () => syntaxErrors.lookAlike(lookAlike, position, view));
    return false;
  }
  const [first = '', ...more] = word.trim().split(/\s/, 2);
  const meant = more.length > 0 ? flagBehind(plainSpellings(first), view) : undefined;
  const name = meant && syntaxErrors.nameOf(meant);
  // A quoted text that starts with a short flag, such as `'-v is verbose'`, is probably meant as one
  // word. A line of a 'lines' file is one word without any quotes, so there it gets the warning too.
  const isOwnLine = view.line.fileAt(position)?.isLineByLine;
  if (name && (isOwnLine || !isShort(name))) warn(messages.hintTwoWords(echo(name)));
  return true;
}

/**
 * Warns if a family's key has a space. In `'--define.A 1'`, the `1` was probably meant as the
 * value.
 */
export function checkKey(flag: Flag, position: number, view: Reporter): void {
  if (!/\s/.test(flag.key ?? '')) return;
  const { messages } = view.current.grammar.settings;
  view.warn(position, () => messages.keyHasSpace(quote(redactedFlag(flag))));
}

/**
 * Warns if a parent's family has taken a flag that a later subcommand declares in full. In
 * `--db.password=x serve`, the value goes to the parent's `--db.*`, and not to the `--db.password` of
 * `serve`.
 */
export function checkParentFamilies(view: Reporter): void {
  const { commands, occurrences } = view;
  // Most programs have no such family, and are spared a pass over every option of the command line.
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
