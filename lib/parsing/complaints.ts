// The wording of what the machine finds wrong, with hints at the usual slips.
import type { Command } from '../definition/command.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { prefixLength } from '../text/names.js';
import type { Complaint } from '../errors/problems.js';
import { suggest } from '../errors/suggest.js';
import { alternatives, echo, quote, quoteEach, shortList } from '../text/echo.js';
import { visibleCommands } from './command-names.js';
import type { Line } from './line.js';
import type { Machine } from './machine.js';
import type { Occurrence } from './occurrence.js';
import { separatorIndex } from './read-word.js';

/** How far into argv to look for the command that a misplaced option belongs to. */
const LOOKAHEAD = 100;

/** Adds where the word at `position` came from. */
export function locate(complaint: Complaint, position: number, line: Line): Complaint {
  const { messages, prefixChars } = complaint.command.settings;
  const word = line.wordAt(position);
  const looksLikeShell =
    word.startsWith('#') || (prefixLength(word, prefixChars) > 0 && /^[^=\s]+\s/.test(word));
  const hint =
    line.fileAt(position)?.isLineByLine && looksLikeShell
      ? messages.hintShellFormat
      : complaint.hint;
  return { token: word, ...complaint, hint, source: line.sourceAt(position) };
}

/** For a word that could be any of `matches`. */
export function ambiguous(
  what: 'option' | 'command',
  word: string,
  matches: readonly string[],
  { command, settings }: Grammar,
): Complaint {
  const { messages } = settings;
  const say = what === 'option' ? messages.ambiguousOption : messages.ambiguousCommand;
  const message = say(quote(word), alternatives(quoteEach(matches), messages));
  return { code: `ambiguous-${what}`, message, command, suggestions: matches };
}

/** For a plain word that no positional has room for. */
export function unexpectedArgument(word: string, { command, settings }: Grammar): Complaint {
  // Word processors and chat programs turn `--` into a dash of their own.
  const dashed = /^[\u2010-\u2015\u2212]/.test(word) && word.slice(1).split('=')[0];
  const suggestions = dashed
    ? suggest(dashed, visibleFlags(command.grammar), settings.prefixChars)
    : [];
  return {
    code: 'unexpected-argument',
    message: settings.messages.unexpectedArgument(quote(word)),
    command,
    suggestions,
  };
}

/** For a value attached to a flag that takes none. */
export function unexpectedValue(
  { argument }: Flag,
  value: string,
  { command, settings }: Grammar,
): Complaint {
  const { messages } = settings;
  const message = messages.aboutArgument(argument.label, messages.unexpectedValue(quote(value)));
  return { code: 'unexpected-value', message, command, argument };
}

/** `nextWord` is the option-like word that stood where the value should have. */
export function missingValue(
  { argument, flag, texts }: Occurrence,
  nextWord: string | undefined,
  { command, settings }: Grammar,
): Complaint {
  const { messages, valueSeparators } = settings;
  const { min, max } = argument;
  const attach = (value: string): string => `${flag?.name}${valueSeparators.charAt(0)}${value}`;
  let hint: string | undefined;
  if (argument.options.attachedOnly) hint = messages.hintAttach(attach('VALUE'));
  else if (nextWord && min === 1 && texts.length === 0) {
    hint = messages.hintDashValue(attach(echo(nextWord)));
  }
  const expected = min === max ? messages.expectedValues(min) : messages.expectedAtLeast(min);
  return {
    code: 'missing-value',
    message: messages.aboutArgument(argument.label, expected),
    command,
    argument,
    hint,
  };
}

/** The commands below `command` that `word` may be a slip for. */
export function suggestCommands(word: string, command: Command): string[] {
  const names = visibleCommands(command).flatMap(({ name, options }) => [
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
  const names = visibleCommands(command).map(({ name }) => quote(name));
  return names.length > 0 ? messages.hintCommands(shortList(names, messages)) : undefined;
}

/** For a word in a command's place that names none. */
export function unknownCommand(word: string, { command, settings }: Grammar): Complaint {
  const suggestions = suggestCommands(word, command);
  const hint = suggestions.length > 0 ? undefined : listCommands(command);
  return {
    code: 'unknown-command',
    message: settings.messages.unknownCommand(quote(word)),
    command,
    suggestions,
    hint,
  };
}

/** Points at an option that took more words than it needed, one of which may be what is missing. */
export function listHint(
  { occurrences }: Machine,
  couldBeMeant: (word: string) => boolean | undefined = () => true,
): string | undefined {
  for (const { argument, flag, texts, position, textPositions } of occurrences.toReversed()) {
    if (!flag || textPositions === position || argument.isSecret) continue;
    const word = texts.slice(argument.min).findLast(couldBeMeant);
    if (word !== undefined) {
      return argument.command.settings.messages.hintListTookWord(flag.name, quote(word));
    }
  }
  return undefined;
}

/** For a line that ends where a command should come. */
export function missingCommand(machine: Machine): Complaint {
  const { grammar, plain } = machine.level;
  const { command, settings } = grammar;
  // An optional positional may have taken a mistyped command.
  const last = plain.length > grammar.minWords ? plain.at(-1) : undefined;
  return {
    code: 'missing-command',
    message: settings.messages.missingCommand,
    command,
    suggestions: last === undefined ? [] : suggestCommands(machine.line.wordAt(last), command),
    hint: listHint(machine, (word) => grammar.commands?.has(word)) ?? listCommands(command),
  };
}

function visibleFlags({ flags }: Grammar): string[] {
  return [...flags.values()]
    .filter((flag) => !flag.argument.options.hidden)
    .map((flag) => flag.name);
}

function visibleFlag(command: Command, name: string): Flag | undefined {
  const flag = command.grammar.flags.get(name);
  return flag?.argument.options.hidden ? undefined : flag;
}

/** The flag of a command below, preferring one on the line. Others are not defined just for this. */
function flagBelow(command: Command, name: string, words: readonly string[]): Flag | undefined {
  const named = words.flatMap((word) => command.commands?.byName.get(word) ?? []);
  for (const child of new Set([
    ...named,
    ...visibleCommands(command).filter((each) => each.isDefined),
  ])) {
    const flag = visibleFlag(child, name) ?? flagBelow(child, name, words);
    if (flag) return flag;
  }
  return undefined;
}

/** The flag `name` where it stands on the wrong side of a command, with a hint that says so. */
function misplaced(
  name: string,
  { levels, level, line }: Machine,
): { flag: Flag; hint: string } | undefined {
  const { command, settings } = level.grammar;
  for (let index = levels.length - 1; index > 0; index--) {
    const child = (levels[index] ?? level).grammar.command;
    const flag = child.parent && visibleFlag(child.parent, name);
    if (flag) {
      return { flag, hint: settings.messages.hintBeforeCommand(quote(name), quote(child.name)) };
    }
  }
  const flag = flagBelow(command, name, line.argv.slice(0, LOOKAHEAD));
  const path = flag?.argument.command.lineage
    .slice(command.lineage.length)
    .map((each) => each.name);
  return (
    flag &&
    path && { flag, hint: settings.messages.hintAfterCommand(quote(name), quote(path.join(' '))) }
  );
}

/** `tookNextWord` is true where the option that was meant would have taken the next word. */
export function unknownOption(
  word: string,
  machine: Machine,
): { complaint: Complaint; tookNextWord: boolean } {
  const { grammar } = machine.level;
  const { messages, prefixChars, valueSeparators } = grammar.settings;
  const name = word.slice(
    0,
    separatorIndex(word, valueSeparators, prefixLength(word, prefixChars)),
  );
  const elsewhere = misplaced(name, machine);
  const nearest = elsewhere
    ? []
    : suggest(name, visibleFlags(grammar), prefixChars).flatMap(
        (each) => grammar.flags.get(each) ?? [],
      );
  const suggestions = nearest
    .filter(
      (flag, index) => nearest.findIndex((other) => other.argument === flag.argument) === index,
    )
    .map((flag) => flag.name);

  const meant = elsewhere?.flag ?? nearest[0];
  const couldBeValue =
    !meant && machine.level.plain.length < grammar.maxWords && !word.startsWith('--');
  const hint = elsewhere?.hint ?? (couldBeValue ? messages.hintAfterDashes(echo(word)) : undefined);
  return {
    complaint: {
      code: 'unknown-option',
      message: messages.unknownOption(quote(word)),
      command: grammar.command,
      suggestions,
      hint,
    },
    tookNextWord: name === word && (meant?.argument.min ?? 0) > 0,
  };
}
