// The problems that the machine finds, in words. Words are quoted only through `redactedWord`.
import type { Command } from '../../definition/command.js';
import type { Flag, Grammar } from '../../definition/grammar.js';
import { hasSecrets } from '../../definition/secrets.js';
import { suggest } from '../../errors/suggest.js';
import { MAX_ITEMS } from '../../input/limits.js';
import { alternatives, echo, MASK, quote, quoteEach } from '../../text/quoting.js';
import { prefixLength } from '../../text/names.js';
import { takerAfterDashes } from '../after-dashes.js';
import type { Occurrence } from '../occurrence.js';
import { familyOf, membersLike, prefixOf } from '../option-families.js';
import type { LineView } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { flagsIn, readWord, separatorIndex } from '../read-word.js';
import { listCommands, suggestCommands } from './hints.js';
import { lookAlikeFlag, type MeantFlag } from './look-alike-flags.js';
import { redactedStray, redactedWord } from './redaction.js';

/** How far into argv to look for the command that a misplaced option belongs to. */
const LOOKAHEAD = 100;

/** A problem with the word at `position`, which `say` gets ready to show. */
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
      ? [flag.name]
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
    suggestions: [flag.name],
    hint: messages.hintRetype,
  };
}

/** For the word whose letters or pieces are more than a parse may have. */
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

/** `next` is the position of the option-like word that stood where the value should have. */
export function missingValue(
  { argument, flag, texts }: Occurrence,
  next: number | undefined,
  view: LineView,
): ProblemDetails {
  const { command, settings } = view.current.grammar;
  const { messages, valueSeparators } = settings;
  const attach = (value: string): string =>
    `${echo(flag?.name ?? '')}${valueSeparators.charAt(0)}${value}`;
  let hint: string | undefined;
  if (argument.options.attachedOnly) hint = messages.hintAttach(attach('VALUE'));
  else if (next !== undefined && argument.min === 1 && texts.length === 0) {
    hint = messages.hintDashValue(attach(echo(redactedWord(next, view))));
  }
  return {
    code: 'missing-value',
    message: argument.describeCount(),
    command,
    argument,
    hint,
  };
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

/** The same for a word of the line, which may also be a look-alike flag. */
export function notACommand(position: number, view: LineView): ProblemDetails {
  const word = view.line.wordAt(position);
  const { grammar } = view.current;
  const problem = unknownCommand(word, grammar, redactedStray(position, view));
  const flag = lookAlikeFlag(word, view);
  return flag
    ? { ...problem, suggestions: [flag.name], hint: grammar.settings.messages.hintRetype }
    : problem;
}

function visibleFlags({ flags }: Grammar): string[] {
  return [...flags.values()]
    .filter((flag) => !flag.argument.options.hidden)
    .map((flag) => flag.name);
}

function visibleFlag(grammar: Grammar | undefined, name: string): Flag | undefined {
  const flag =
    grammar?.flags.get(name) ??
    grammar?.looseFlags(name)[0] ??
    (grammar && familyOf(name, grammar));
  return flag?.argument.options.hidden ? undefined : flag;
}

/** The subcommand that `words` go on to choose, with the words after its name. */
function nextCommand(grammar: Grammar, words: readonly string[]): [Command, string[]] | undefined {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    const named = grammar.commands?.get(word);
    if (named) return [named, words.slice(index + 1)];
    const reading = readWord(word, grammar);
    const flag = flagsIn(reading).at(-1);
    const hasValue =
      flag?.isNegation || (reading.kind === 'compound' && reading.attached !== undefined);
    if (flag && !hasValue) index += Math.min(flag.argument.max, Math.max(flag.argument.min, 1));
  }
  return undefined;
}

/** The flag of a subcommand, preferring the one that `words` choose. No other is defined for this. */
function flagBelow(grammar: Grammar, name: string, words: readonly string[]): Flag | undefined {
  const [chosen, rest = []] = nextCommand(grammar, words) ?? [];
  const others = grammar.command.visibleChildren.filter(
    (each) => each !== chosen && each.isDefined,
  );
  for (const command of chosen ? [chosen, ...others] : others) {
    const below = command === chosen ? command.grammar : command.peekGrammar();
    const flag =
      below && (visibleFlag(below, name) ?? flagBelow(below, name, command === chosen ? rest : []));
    if (flag) return flag;
  }
  return undefined;
}

/** The flag `name` where it stands on the wrong side of a command, with a hint that says so. */
function misplaced(
  name: string,
  at: number,
  { commands, current, line }: LineView,
): { flag: Flag; hint: string } | undefined {
  const { command, settings } = current.grammar;
  const { messages } = settings;
  for (const { grammar, position } of commands.toReversed()) {
    const flag = visibleFlag(grammar.parent, name);
    if (!flag) continue;
    const hint =
      position === undefined
        ? messages.hintComesFirst(quote(name))
        : messages.hintBeforeCommand(quote(name), quote(grammar.command.name));
    return { flag, hint };
  }
  const source = line.sourceAt(at);
  const start = source.kind === 'argv' ? source.index + 1 : line.argv.length;
  const flag = flagBelow(current.grammar, name, line.argv.slice(start, start + LOOKAHEAD));
  const path = flag?.argument.command.lineage
    .slice(command.lineage.length)
    .map((each) => each.name);
  return (
    flag && path && { flag, hint: messages.hintAfterCommand(quote(name), quote(path.join(' '))) }
  );
}

/** The flags of `grammars` that `name` may be a typo for. */
function nearestFlags(name: string, grammars: readonly Grammar[]): Flag[] {
  const flags = grammars
    .flatMap((grammar) => [...grammar.flags.values(), ...membersLike(name, grammar)])
    .filter(({ argument }) => !argument.options.hidden);
  const { prefixChars } = (grammars[0] as Grammar).settings;
  // A long key is no reason to take one family for another.
  const isNear = (flag: Flag): boolean =>
    !flag.key ||
    flag.key === '*' ||
    suggest(name.slice(0, -flag.key.length), [prefixOf(flag)], prefixChars).length > 0;
  const names = new Set(flags.filter(isNear).map((flag) => flag.name));
  return suggest(name, names, prefixChars).flatMap(
    (each) => flags.find((flag) => flag.name === each) ?? [],
  );
}

/** `tookNextWord` is true where the option that was meant would have taken the next word. */
export function unknownOption(
  position: number,
  view: LineView,
): { problem: ProblemDetails; tookNextWord: boolean } {
  const word = view.line.wordAt(position);
  const { grammar, plain } = view.current;
  const { messages, prefixChars, valueSeparators } = grammar.settings;
  const name = word.slice(
    0,
    separatorIndex(word, valueSeparators, prefixLength(word, prefixChars)),
  );
  const elsewhere = misplaced(name, position, view);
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
    .map((flag) => flag.name);

  const meant = elsewhere?.flag ?? nearest[0];
  const couldBeValue =
    !meant && plain.length < grammar.maxWords && !takerAfterDashes(view) && !word.startsWith('--');
  const hint =
    elsewhere?.hint ??
    (couldBeValue ? messages.hintAfterDashes(echo(redactedWord(position, view))) : undefined);
  return {
    problem: {
      ...about('unknown-option', messages.unknownOption, position, view),
      suggestions,
      hint,
    },
    tookNextWord: name === word && (meant?.argument.min ?? 0) > 0,
  };
}
