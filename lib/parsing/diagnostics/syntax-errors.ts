// Describes the syntax errors that machine.ts finds. Any word of the command line may be a secret, so
// a word reaches a message only through redaction.ts.
import type { Flag, Grammar } from '../../definition/grammar.js';
import { hasSecrets } from '../../definition/secrets.js';
import { suggest } from '../../errors/suggest.js';
import { MAX_ITEMS } from '../../input/limits.js';
import { alternatives, echo, MASK, quote, quoteEach } from '../../text/quoting.js';
import { prefixLength } from '../../text/names.js';
import { takerAfterDashes } from '../after-dashes.js';
import type { Occurrence } from '../occurrence.js';
import { membersLike, prefixOf } from '../option-families.js';
import type { LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { separatorIndex } from '../read-word.js';
import type { Hint } from './edits.js';
import { type Finding, listCommands, suggestCommands, typedFlag, wordToWrite } from './hints.js';
import { lookAlikeFlag, type MeantFlag } from './look-alike-flags.js';
import { findMisplaced } from './misplaced-options.js';
import { redactedFlag, redactedStray, redactedWord } from './redaction.js';

/** The name of a flag that was probably meant, as a message may show it. */
export function nameOf({ name, flag }: MeantFlag): string {
  return flag ? redactedFlag(flag) : name;
}

/** A problem with the word at `position`. `say` makes the message from the word, already quoted. */
function about(
  code: ProblemDetails['code'],
  say: (word: string) => string,
  position: number,
  view: LineView,
): ProblemDetails {
  const shown = (code === 'unexpected-argument' ? redactedStray : redactedWord)(position, view);
  const token = shown === view.line.wordAt(position) ? shown : undefined;
  const message = say(shown === MASK && !token ? MASK : quote(shown));
  return { code, message, command: view.current.grammar.command, token };
}

/** The problem for a word that could mean any of the flags or subcommands in `matches`. */
export function ambiguous(
  what: 'option' | 'command',
  matches: readonly string[],
  position: number,
  view: LineView,
): ProblemDetails {
  const { messages } = view.current.grammar.settings;
  const say = what === 'option' ? messages.ambiguousOption : messages.ambiguousCommand;
  const listed = alternatives(quoteEach(matches), messages);
  return {
    ...about(`ambiguous-${what}`, (word) => say(word, listed), position, view),
    suggestions: matches,
  };
}

/** The problem for a plain word that no positional has room for. */
export function unexpectedArgument(position: number, view: LineView): ProblemDetails {
  const { grammar } = view.current;
  const { messages, prefixChars } = grammar.settings;
  const word = view.line.wordAt(position);
  const flag = lookAlikeFlag(word, view);
  // A word that starts with a typographic dash may be a flag with a typo as well, such as `—froce`.
  const dashed = /^[\u2010-\u2015\u2212]/.test(word) && word.slice(1).split('=', 1)[0];
  return {
    ...about('unexpected-argument', messages.unexpectedArgument, position, view),
    suggestions: flag
      ? [nameOf(flag)]
      : dashed
        ? suggest(dashed, visibleFlags(grammar), prefixChars)
        : [],
  };
}

/** The problem for a word that differs from `flag` only in characters that are hard to see. */
export function lookAlike(flag: MeantFlag, position: number, view: LineView): ProblemDetails {
  const { messages } = view.current.grammar.settings;
  return {
    ...about('unknown-option', messages.unknownOption, position, view),
    suggestions: [nameOf(flag)],
    hint: messages.hintRetype,
  };
}

/** The problem for the word that takes a parse beyond its limit of items, such as bundled flags. */
export function tooMany(position: number, view: LineView): ProblemDetails {
  const { messages } = view.current.grammar.settings;
  return about(
    'invalid-value',
    (word) => messages.invalidValue(word, messages.tooManyItems(MAX_ITEMS)),
    position,
    view,
  );
}

/** The problem for a value attached to a flag that takes none. */
export function unexpectedValue(
  { argument }: Flag,
  value: string,
  { command, settings }: Grammar,
): ProblemDetails {
  const { messages } = settings;
  const reason = messages.unexpectedValue(hasSecrets(command) ? MASK : quote(value));
  const message = messages.aboutArgument(argument.label, reason);
  return { code: 'unexpected-value', message, command, argument };
}

/** The problem for a family's flag without a key, such as `--define.` for `--define.*`. */
export function missingKey(flag: Flag, { command, settings }: Grammar): ProblemDetails {
  const { argument } = flag;
  const { messages, valueSeparators } = settings;
  const value = argument.min > 0 ? `${valueSeparators.charAt(0) || ' '}VALUE` : '';
  const reason = messages.missingKey(echo(`${prefixOf(flag)}KEY${value}`));
  const message = messages.aboutArgument(argument.label, reason);
  return { code: 'missing-value', message, command, argument };
}

/**
 * The problem for an option with too few values. If another option came where a value was expected,
 * as `-x` does in `-o -x`, `next` is its position.
 */
export function missingValue(
  occurrence: Occurrence,
  next: number | undefined,
  view: LineView,
): Finding {
  const { argument, flag, position } = occurrence;
  const { command, settings } = view.current.grammar;
  const { messages, valueSeparators } = settings;
  const separator = valueSeparators.charAt(0);
  const hints: Hint[] = [];
  if (flag && argument.options.attachedOnly) {
    hints.push({ text: messages.hintAttach(`${echo(redactedFlag(flag))}${separator}VALUE`) });
  } else if (next !== undefined && argument.min === 1) {
    // The word is repeated as it was typed, since it may hold other flags too, as `-vo` does.
    const word = view.line.wordAt(position) + separator + view.line.wordAt(next);
    const shown = typedFlag(occurrence, view) + separator + redactedWord(next, view);
    const text = wordToWrite(word, shown, position, view);
    const edit = (words: string[]): string[] => words.toSpliced(position, 2, word);
    if (text) hints.push({ text: messages.hintDashValue(text), edit });
  }
  return { code: 'missing-value', message: argument.describeCount(), command, argument, hints };
}

/**
 * The problem for a word that should name a subcommand but does not. `shown` is the word after
 * redaction.
 */
export function unknownCommand(
  word: string,
  { command, settings }: Grammar,
  shown = word,
): ProblemDetails {
  const suggestions = suggestCommands(word, command);
  return {
    code: 'unknown-command',
    message: settings.messages.unknownCommand(
      shown === MASK && word !== MASK ? MASK : quote(shown),
    ),
    command,
    suggestions,
    hint: suggestions.length > 0 ? undefined : listCommands(command),
    token: shown === word ? word : undefined,
  };
}

/**
 * Like `unknownCommand`, for the word at `position`. If the word looks like a flag, that is
 * suggested.
 */
export function notACommand(position: number, view: LineView): ProblemDetails {
  const word = view.line.wordAt(position);
  const { grammar } = view.current;
  const problem = unknownCommand(word, grammar, redactedStray(position, view));
  const flag = lookAlikeFlag(word, view);
  return flag
    ? { ...problem, suggestions: [nameOf(flag)], hint: grammar.settings.messages.hintRetype }
    : problem;
}

function visibleFlags({ flags }: Grammar): string[] {
  return [...flags.values()]
    .filter((flag) => !flag.argument.options.hidden)
    .map((flag) => flag.name);
}

/** The flags of `grammars` that `name` may be a typo for. */
function nearestFlags(name: string, grammars: readonly Grammar[]): Flag[] {
  const flags = grammars
    .flatMap((grammar) => [...grammar.flags.values(), ...membersLike(name, grammar)])
    .filter(({ argument }) => !argument.options.hidden);
  const { prefixChars } = (grammars[0] as Grammar).settings;
  // A family is suggested only if its prefix is near. With the key included, `--ui.connectionTimeout`
  // would seem to be a typo for `--db.connectionTimeout`.
  const isNear = (flag: Flag): boolean =>
    !flag.key ||
    flag.key === '*' ||
    suggest(name.slice(0, -flag.key.length), [prefixOf(flag)], prefixChars).length > 0;
  const names = new Set(flags.filter(isNear).map((flag) => flag.name));
  return suggest(name, names, prefixChars).flatMap(
    (each) => flags.find((flag) => flag.name === each) ?? [],
  );
}

/**
 * The problem for an unknown option. `tookNextWord` says that the option which was probably meant would
 * take the next word. That word then needs no error of its own, like the `5` of `--linse 5`.
 */
export function unknownOption(
  position: number,
  view: LineView,
): { problem: Finding; tookNextWord: boolean } {
  const word = view.line.wordAt(position);
  const { grammar, plain } = view.current;
  const { messages, prefixChars, valueSeparators } = grammar.settings;
  const name = word.slice(
    0,
    separatorIndex(word, valueSeparators, prefixLength(word, prefixChars)),
  );
  const elsewhere = findMisplaced(name, position, view);
  // An unknown option starts the default subcommand, but may be a typo for one of the parent's flags.
  const started = view.commands.filter(
    (each) => each.position === undefined && each.start === position,
  );
  const reach = [grammar, ...started.flatMap((each) => each.grammar.parent ?? [])];
  const nearest = elsewhere ? [] : nearestFlags(name, reach);
  const suggestions = nearest
    .filter(
      (flag, index) => nearest.findIndex((other) => other.argument === flag.argument) === index,
    )
    .map(redactedFlag);

  const meant = elsewhere?.flag ?? nearest[0];
  const couldBeValue =
    !meant && plain.length < grammar.maxWords && !takerAfterDashes(view) && !word.startsWith('--');
  const hints = elsewhere?.hints ?? [];
  const text = couldBeValue && wordToWrite(word, redactedWord(position, view), position, view);
  const edit = (words: string[]): string[] => words.toSpliced(position, 0, '--');
  if (text) hints.push({ text: messages.hintAfterDashes(text), edit });
  return {
    problem: {
      ...about('unknown-option', messages.unknownOption, position, view),
      suggestions,
      hints,
    },
    tookNextWord: name === word && (meant?.argument.min ?? 0) > 0,
  };
}
