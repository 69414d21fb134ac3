// Hints that need a look at the rest of the line.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { Command } from '../../definition/command.js';
import { suggest } from '../../errors/suggest.js';
import { alternatives, echo, quote, quoteEach, shortList } from '../../text/quoting.js';
import { isBooleanWord, prefixLength } from '../../text/names.js';
import { takerAfterDashes } from '../after-dashes.js';
import { commandAt, type LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { exactFlag, readWord } from '../read-word.js';
import { isValueHidden, redactedStray, redactedWord } from './redaction.js';

/** How many words after `--` are searched for a flag that is missed. */
const LOOKAHEAD = 1000;

/** The commands below `command` that `word` may be a typo for. */
export function suggestCommands(word: string, command: Command): string[] {
  const names = command.namedChildren.flatMap(({ name, options }) => [
    name,
    ...(options.aliases ?? []),
  ]);
  const nearest = suggest(word, names);
  // `migrate` for `db:migrate`.
  return nearest.length > 0
    ? nearest
    : names.filter((name) => name.endsWith(`:${word}`)).slice(0, 3);
}

/** A hint that lists the commands below `command`. */
export function listCommands(command: Command): string | undefined {
  const { messages } = command.settings;
  const names = command.namedChildren.map(({ name }) => quote(name));
  return names.length > 0 ? messages.hintCommands(shortList(names, messages)) : undefined;
}

/** What to say of `true` or `false` straight after a flag, which does not take it. */
export function booleanHint(
  position: number,
  { lastFlag, line, current }: LineView,
): string | undefined {
  if (!lastFlag?.flag || lastFlag.position !== position - 1 || lastFlag.texts.length > 0) {
    return undefined;
  }
  const word = line.wordAt(position);
  if (!isBooleanWord(word)) return undefined;
  const { name, argument, isNegation } = lastFlag.flag;
  const { messages, valueSeparators } = current.grammar.settings;
  return (argument.action.hasNegation || argument.takesBoolean) && !isNegation && valueSeparators
    ? messages.hintAttach(echo(name) + valueSeparators.charAt(0) + word)
    : messages.hintNoValue(echo(name));
}

/** For a flag, of `argument` if one is named, that `--` has made a plain word. */
function lateFlagHint(
  position: number,
  view: LineView,
  argument?: ArgumentRecord,
): string | undefined {
  if (position <= view.dashesAt) return undefined;
  const { grammar } = commandAt(view, position);
  const flag = exactFlag(readWord(view.line.wordAt(position), grammar, { isForwarding: true }));
  if (!flag || flag.argument !== (argument ?? flag.argument)) return undefined;
  return grammar.settings.messages.hintBeforeDashes(quote(flag.name));
}

/** The word that started a default command, with the commands that it may be a typo for. */
function mistypedCommand(
  position: number,
  view: LineView,
): { start: number; names: string[] } | undefined {
  for (const { grammar, start, position: named, plain } of view.commands) {
    const { parent } = grammar;
    if (!parent || named !== undefined || start > position || start >= view.line.length) {
      continue;
    }
    const word = view.line.wordAt(start);
    if (
      prefixLength(word, parent.settings.prefixChars) > 0 ||
      (start < position && plain[0] !== start)
    ) {
      continue;
    }
    const names = suggestCommands(word, parent.command);
    if (names.length > 0) return { start, names };
  }
  return undefined;
}

/** Adds where the word at `position` came from, and what its neighbours suggest. */
export function locate(problem: ProblemDetails, position: number, view: LineView): ProblemDetails {
  const { line } = view;
  const { messages, prefixChars } = problem.command.settings;
  const word = line.wordAt(position);
  const located = { ...problem, source: line.sourceAt(position) };
  if (
    !('token' in problem) &&
    redactedWord(position, view) === word &&
    !problem.argument?.isSecret
  ) {
    located.token = word;
  }
  const looksLikeShell =
    word.startsWith('#') || (prefixLength(word, prefixChars) > 0 && /^[^=\s]+\s/.test(word));
  located.hint =
    (line.fileAt(position)?.isLineByLine && looksLikeShell
      ? messages.hintShellFormat
      : undefined) ??
    booleanHint(position, view) ??
    view.warnings.find(([at]) => at === position)?.[1] ??
    lateFlagHint(position, view) ??
    problem.hint;

  const typo = problem.suggestions?.length ? undefined : mistypedCommand(position, view);
  if (typo?.start === position) located.suggestions = typo.names;
  else if (typo) located.hint ??= commandHint(typo, view);
  return located;
}

function commandHint({ start, names }: { start: number; names: string[] }, view: LineView): string {
  const { messages } = view.current.grammar.settings;
  return messages.hintMistypedCommand(
    quote(redactedWord(start, view)),
    alternatives(quoteEach(names), messages),
  );
}

/** Points at an option that took more words than it needed, one of which may be what is missing. */
function listHint(
  view: LineView,
  couldBeMeant: (word: string) => boolean | undefined = () => true,
): string | undefined {
  let hint: (() => string | undefined) | undefined;
  for (const occurrence of view.occurrences) {
    const { argument, flag, texts, position, textPositions } = occurrence;
    if (!flag || textPositions === position || texts.length <= argument.min) continue;
    const index = texts.findLastIndex(couldBeMeant);
    if (index < argument.min) continue;
    hint = (): string | undefined => {
      const at = occurrence.positionOfText(index);
      const isHidden =
        isValueHidden(occurrence, at, view) || redactedStray(at, view) !== texts[index];
      return isHidden
        ? undefined
        : argument.command.settings.messages.hintListTookWord(
            echo(flag.name),
            quote(texts[index] ?? ''),
          );
    };
  }
  return takerAfterDashes(view) ? undefined : hint?.();
}

/** Why a required argument may be missing, or how else it could be given. */
export function hintForMissing(argument: ArgumentRecord, view: LineView): string | undefined {
  const { line, dashesAt } = view;
  const { variable, isPositional, command } = argument;
  let hint = isPositional ? listHint(view) : undefined;
  const end = Math.min(line.length, dashesAt + LOOKAHEAD);
  for (let position = dashesAt + 1; position < end; position++) {
    hint ??= lateFlagHint(position, view, argument);
  }
  const typo = mistypedCommand(line.length, view);
  hint ??= typo && commandHint(typo, view);
  return hint ?? (variable && command.settings.messages.hintVariable(variable));
}

/** For a line that ends where a command should come. */
export function missingCommand(view: LineView): ProblemDetails {
  const { grammar, plain } = view.current;
  const { command, settings } = grammar;
  // An optional positional may have taken a mistyped command.
  const last = plain.length > grammar.minWords ? plain.at(-1) : undefined;
  return {
    code: 'missing-command',
    message: settings.messages.missingCommand,
    command,
    suggestions: last === undefined ? [] : suggestCommands(view.line.wordAt(last), command),
    hint: listHint(view, (word) => grammar.commands?.has(word)) ?? listCommands(command),
  };
}
