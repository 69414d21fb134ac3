// The messages for the problems that the machine finds. A word of the line may be a secret, so it
// reaches a message only through redaction.ts.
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

/** For a word that could be any of `matches`. */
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

/** For a plain word that no positional has room for. */
export function unexpectedArgument(position: number, view: LineView): ProblemDetails {
  const { grammar } = view.current;
  const { messages, prefixChars } = grammar.settings;
  const word = view.line.wordAt(position);
  const flag = lookAlikeFlag(word, view);
  // Word processors and chat programs turn `--` into a dash of their own.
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

/** For a word that is `flag` but for characters which are hard to see. */
export function lookAlike(flag: MeantFlag, position: number, view: LineView): ProblemDetails {
  const { messages } = view.current.grammar.settings;
  return {
    ...about('unknown-option', messages.unknownOption, position, view),
    suggestions: [nameOf(flag)],
    hint: messages.hintRetype,
  };
}

/** For the word whose bundled letters or delimited pieces exceed the limit of a parse. */
export function tooMany(position: number, view: LineView): ProblemDetails {
  const { messages } = view.current.grammar.settings;
  return about(
    'invalid-value',
    (word) => messages.invalidValue(word, messages.tooManyItems(MAX_ITEMS)),
    position,
    view,
  );
}

/** For a value attached to a flag that takes none. */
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

/** For a flag of an option family that ends where its key should be. */
export function missingKey(flag: Flag, { command, settings }: Grammar): ProblemDetails {
  const { argument } = flag;
  const { messages, valueSeparators } = settings;
  const value = argument.min > 0 ? `${valueSeparators.charAt(0) || ' '}VALUE` : '';
  const reason = messages.missingKey(echo(`${prefixOf(flag)}KEY${value}`));
  const message = messages.aboutArgument(argument.label, reason);
  return { code: 'missing-value', message, command, argument };
}

/** For an option with too few values. `next` is the position of an option that stood in their way. */
export function missingValue(
  occurrence: Occurrence,
  next: number | undefined,
  view: LineView,
): Finding {
  const { argument, flag, texts, position } = occurrence;
  const { command, settings } = view.current.grammar;
  const { messages, valueSeparators } = settings;
  const separator = valueSeparators.charAt(0);
  const hints: Hint[] = [];
  if (flag && argument.options.attachedOnly) {
    hints.push({ text: messages.hintAttach(`${echo(redactedFlag(flag))}${separator}VALUE`) });
  } else if (flag && next !== undefined && argument.min === 1 && texts.length === 0) {
    // The word is repeated as it was typed, since it may hold other flags too, as `-vo` does.
    const word = view.line.wordAt(position) + separator + view.line.wordAt(next);
    const shown = typedFlag(occurrence, view) + separator + redactedWord(next, view);
    const text = wordToWrite(word, shown, position, view);
    const edit = (words: string[]): string[] => words.toSpliced(position, 2, word);
    if (text) hints.push({ text: messages.hintDashValue(text), edit });
  }
  return { code: 'missing-value', message: argument.describeCount(), command, argument, hints };
}

/** For a word in a command's place that names none. `shown` is what may be said of it. */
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

/** Like `unknownCommand`, for a word of the line. That word may also be a look-alike flag. */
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
  // Only the prefixes are compared, because a long key would make any two families seem alike.
  const isNear = (flag: Flag): boolean =>
    !flag.key ||
    flag.key === '*' ||
    suggest(name.slice(0, -flag.key.length), [prefixOf(flag)], prefixChars).length > 0;
  const names = new Set(flags.filter(isNear).map((flag) => flag.name));
  return suggest(name, names, prefixChars).flatMap(
    (each) => flags.find((flag) => flag.name === each) ?? [],
  );
}

/** For an unknown option. `tookNextWord` says that the option which was meant takes the next word. */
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
  // A word that starts a default command may have been meant for the command above it.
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
