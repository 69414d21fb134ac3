// Hints that explain a problem by the other words of the command line, such as an option that has
// taken the word which a positional lacks.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { Command } from '../../definition/command.js';
import { suggest } from '../../errors/suggest.js';
import { alternatives, echo, quote, quoteEach, shortList } from '../../text/quoting.js';
import { isBooleanWord, prefixLength } from '../../text/names.js';
import { shellWord } from '../../text/shell-word.js';
import type { Occurrence } from '../occurrence.js';
import { commandAt, type LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { chooseHint, flagAt, type Hint, moveBefore } from './edits.js';
import { isValueHidden, redactedFlag, redactedStray, redactedWord } from './redaction.js';

/** A problem whose hint is yet to be chosen. Of its `hints`, the first that helps is given. */
export interface Finding extends ProblemDetails {
  readonly hints?: readonly Hint[];
}

/** The search for the flag of a missing option ends at this distance from the `--`. */
const LOOKAHEAD = 1000;

/** The names and aliases of the subcommands of `command` that `word` may be a typo for. */
export function suggestCommands(word: string, command: Command): string[] {
  const names = command.namedChildren.flatMap(({ name, options }) => [
    name,
    ...(options.aliases ?? []),
  ]);
  const nearest = suggest(word, names);
  // The user may have left out the namespace, and written `migrate` for `db:migrate`.
  return nearest.length > 0
    ? nearest
    : names.filter((name) => name.endsWith(`:${word}`)).slice(0, 3);
}

/** A hint that lists the subcommands of `command`. */
export function listCommands(command: Command): string | undefined {
  const { messages } = command.settings;
  const names = command.namedChildren.map(({ name }) => quote(name));
  return names.length > 0 ? messages.hintCommands(shortList(names, messages)) : undefined;
}

/**
 * `word` as the user would have to write it at `position`, with the quotes that a shell needs. It is
 * `undefined` if the word could not be pasted from a message. `shown` is the word after redaction. If
 * redaction has masked a part, the result is that masked form, such as `--token=***`.
 */
export function wordToWrite(
  word: string,
  shown: string,
  position: number,
  { line }: LineView,
): string | undefined {
  // In a 'lines' file, quotes would be part of the word.
  return shown !== word || line.fileAt(position)?.isLineByLine ? echo(shown) : shellWord(word);
}

/**
 * The word that holds an option's flag, as the user typed it: `-vo` for the option `-o` in a bundle.
 * Only a family's key is redacted, so the caller must know that no value is attached to the word.
 */
export function typedFlag({ flag, position }: Occurrence, { line }: LineView): string {
  return flag?.key ? redactedFlag(flag) : line.wordAt(position);
}

/** The hint for a `true` or `false` at `position` that the flag before it does not take: `-v false`. */
export function booleanHint(position: number, view: LineView): string | undefined {
  const { lastFlag, line, current } = view;
  if (!lastFlag?.flag || lastFlag.position !== position - 1 || lastFlag.texts.length > 0) {
    return undefined;
  }
  const word = line.wordAt(position);
  if (!isBooleanWord(word)) return undefined;
  const { argument, isNegation } = lastFlag.flag;
  const { messages, valueSeparators } = current.grammar.settings;
  const canAttach = (argument.action.hasNegation || argument.takesBoolean) && !isNegation;
  if (!canAttach || !valueSeparators) {
    return messages.hintNoValue(echo(redactedFlag(lastFlag.flag)));
  }
  const value = valueSeparators.charAt(0) + word;
  const attached = line.wordAt(lastFlag.position) + value;
  const text = wordToWrite(attached, typedFlag(lastFlag, view) + value, position, view);
  return text && messages.hintAttach(text);
}

/**
 * Hints for a flag at `position` that is read as a positional because it follows `--`. If `argument`
 * is given, only its flags get these hints.
 */
function lateFlagHints(position: number, view: LineView, argument?: ArgumentRecord): Hint[] {
  const flag = position > view.dashesAt ? flagAt(position, view) : undefined;
  if (!flag || flag.argument !== (argument ?? flag.argument)) return [];
  const { grammar } = commandAt(view, position);
  const name = quote(redactedFlag(flag));
  const edit = moveBefore(view.dashesAt, { flag, position, grammar });
  return [
    { text: grammar.settings.messages.hintBeforeDashes(name), edit },
    { text: grammar.settings.messages.hintNotAnOption(name) },
  ];
}

/** A word that may be a mistyped subcommand: its position, and the names that it is close to. */
interface MistypedCommand {
  readonly start: number;
  readonly names: string[];
}

/**
 * Looks for a mistyped subcommand that explains a problem at `position`. Such a word gets no error of
 * its own if there is a default subcommand: `stpo` starts the default `serve` and is given to it.
 */
function mistypedCommand(position: number, view: LineView): MistypedCommand | undefined {
  for (const { grammar, start, position: named, plain } of view.commands) {
    const { parent } = grammar;
    if (!parent || named !== undefined || start > position || start >= view.line.length) {
      continue;
    }
    const word = view.line.wordAt(start);
    if (prefixLength(word, parent.settings.prefixChars) > 0) continue;
    // An earlier word explains the problem only if one of the subcommand's positionals took it.
    if (start < position && plain[0] !== start) continue;
    const names = suggestCommands(word, parent.command);
    if (names.length > 0) return { start, names };
  }
  return undefined;
}

/**
 * Completes a problem that concerns the word at `position`. It adds where the word came from, the word
 * itself unless that may be a secret, and the best hint. A likely cause, such as a warning for the
 * same word, is preferred to a hint that proposes an edit.
 */
export function locate(problem: Finding, position: number, view: LineView): ProblemDetails {
  const { line } = view;
  const { messages, prefixChars } = problem.command.settings;
  const word = line.wordAt(position);
  const isShown = (): boolean =>
    redactedWord(position, view) === word && !problem.argument?.isSecret;
  // A comment, or a flag followed by a space and more, suggests a file written in the 'shell' format.
  const [beforeValue = ''] = word.split('=', 1);
  const looksLikeShell =
    word.startsWith('#') || (prefixLength(word, prefixChars) > 0 && /\s/.test(beforeValue));
  const typo = problem.suggestions?.length ? undefined : mistypedCommand(position, view);
  const isTypo = typo?.start === position;

  const cause =
    (line.fileAt(position)?.isLineByLine && looksLikeShell
      ? messages.hintShellFormat
      : undefined) ??
    booleanHint(position, view) ??
    view.warnings.find(([at]) => at === position)?.[1];
  const hints = [...lateFlagHints(position, view), ...(problem.hints ?? [])];
  const lastResort = problem.hint ?? (typo && !isTypo ? commandHint(typo, view) : undefined);
  return {
    ...problem,
    source: line.sourceAt(position),
    token: 'token' in problem || !isShown() ? problem.token : word,
    suggestions: isTypo ? typo.names : problem.suggestions,
    // An edit can be tried only once the whole command line has been read. This getter puts off the
    // choice of a hint until the error is built.
    get hint(): string | undefined {
      return cause ?? chooseHint(hints, view, problem, word) ?? lastResort;
    },
  };
}

function commandHint({ start, names }: MistypedCommand, view: LineView): string {
  const { messages } = view.current.grammar.settings;
  return messages.hintMistypedCommand(
    quote(redactedWord(start, view)),
    alternatives(quoteEach(names), messages),
  );
}

/**
 * The hint to attach an option's first `count` values to its flag, as in `--tags=a`. An option with an
 * attached value takes no further words.
 */
function attachHint(occurrence: Occurrence, count: number, view: LineView): Hint[] {
  const { argument, position, flag } = occurrence;
  const { messages, valueSeparators } = argument.command.settings;
  const { delimiter } = argument.options;
  const texts = occurrence.texts.slice(0, count);
  const values = delimiter === undefined ? texts : [texts.join(delimiter)];
  // Only `extend` gives the same list when the flag is repeated for each value.
  const isSameList = values.length === 1 || argument.action.list === 'extend';
  if (count === 0 || !isSameList || texts.some((_, index) => isHidden(occurrence, index, view))) {
    return [];
  }
  const attached = values.map(
    (value, index) =>
      (index === 0 ? typedFlag(occurrence, view) : flag?.name) + valueSeparators.charAt(0) + value,
  );
  const written = attached.map((word) => wordToWrite(word, word, position, view));
  const edit = (words: string[]): string[] => words.toSpliced(position, count + 1, ...attached);
  return written.includes(undefined) ? [] : [{ text: messages.writeAs(written.join(' ')), edit }];
}

/** Whether the option's value at `index` may be a secret, which a hint must not repeat. */
function isHidden(occurrence: Occurrence, index: number, view: LineView): boolean {
  const at = occurrence.positionOfText(index);
  return isValueHidden(occurrence, at, view) || redactedStray(at, view) !== occurrence.texts[index];
}

/**
 * Hints for an option that may have taken the word which is missing, as `--tags` takes the subcommand
 * in `--tags a b run`. `findWord` gives the index of that word among an option's values, or -1. The
 * hints are about the last option that could do without the word.
 */
function greedyOptionHints(view: LineView, findWord: (option: Occurrence) => number): Hint[] {
  let greedy: Occurrence | undefined;
  for (const occurrence of view.occurrences) {
    const { argument, flag, texts, position, textPositions } = occurrence;
    if (!flag || textPositions === position || texts.length <= argument.min) continue;
    if (findWord(occurrence) >= argument.min) greedy = occurrence;
  }
  if (!greedy?.flag) return [];
  const index = findWord(greedy);
  if (isHidden(greedy, index, view)) return [];
  const at = greedy.positionOfText(index);
  const [name, word] = [echo(redactedFlag(greedy.flag)), quote(view.line.wordAt(at))];
  const fact = view.current.grammar.settings.messages.hintTookWord(name, word);
  return [
    {
      text: greedy.argument.command.settings.messages.hintListTookWord(name, word),
      edit: (words) => words.toSpliced(at, 0, '--'),
    },
    ...attachHint(greedy, index, view).map((hint) => ({ ...hint, text: `${fact}; ${hint.text}` })),
    { text: fact },
  ];
}

/** A hint that says why a required argument may be missing, or which environment variable sets it. */
export function hintForMissing(argument: ArgumentRecord, view: LineView): string | undefined {
  const { line, dashesAt, current } = view;
  const { variable, isPositional, command } = argument;
  // If the positionals lack two words, the last two values of an option were probably meant for them.
  // The option keeps the values that it needs itself.
  const lacking = Math.max(1, current.grammar.minWords - current.plain.length);
  const hints = isPositional
    ? greedyOptionHints(view, ({ texts, argument }) =>
        Math.max(argument.min, texts.length - lacking),
      )
    : [];
  const end = Math.min(line.length, dashesAt + LOOKAHEAD);
  for (let position = dashesAt + 1; position < end; position++) {
    hints.push(...lateFlagHints(position, view, argument));
  }
  const typo = mistypedCommand(line.length, view);
  return (
    chooseHint(hints, view, { code: 'missing-argument', argument }) ??
    (typo && commandHint(typo, view)) ??
    (variable && command.settings.messages.hintVariable(variable))
  );
}

/** The problem for a command line that ends without a required subcommand. */
export function missingCommand(view: LineView): ProblemDetails {
  const { grammar, plain } = view.current;
  const { command, settings } = grammar;
  // An optional positional may have taken the mistyped name of a subcommand.
  const last = plain.length > grammar.minWords ? plain.at(-1) : undefined;
  const hints = greedyOptionHints(view, ({ texts }) =>
    texts.findLastIndex((word) => grammar.commands?.has(word)),
  );
  return {
    code: 'missing-command',
    message: settings.messages.missingCommand,
    command,
    suggestions: last === undefined ? [] : suggestCommands(view.line.wordAt(last), command),
    hint: chooseHint(hints, view, { code: 'missing-command' }) ?? listCommands(command),
  };
}
