// The syntax of arguments, as usage and help write it.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { constantCase, isShort, kebabCase, negationOf, prefixLength } from '../text/names.js';

/** A longer list of choices or commands gives way to a placeholder. */
const MAX_INLINE_LIST = 32;
const MAX_REPEATS = 6;

function inlineList(words: readonly string[] | undefined): string | undefined {
  const list = words?.length ? `{${words.join(',')}}` : undefined;
  return list && list.length <= MAX_INLINE_LIST ? list : undefined;
}

/** Whether the placeholder of `argument` is the list of its choices. */
export function showsChoices(argument: ArgumentRecord): boolean {
  return argument.options.metavar === undefined && inlineList(argument.choiceWords) !== undefined;
}

/** The metavar for a word. Those that are left over for the last word are its pieces, or its forms. */
function metavarFor({ options, max }: ArgumentRecord, index: number): string | undefined {
  const { metavar, delimiter = '|' } = options;
  if (typeof metavar !== 'object') return metavar;
  return index === max - 1 && metavar.length > max
    ? metavar.slice(index).join(delimiter)
    : (metavar[index] ?? metavar.at(-1));
}

/** `DRY_RUN` for the dest `dryRun`, and `LINES` for `coverage.lines`. */
function nameOfValue({ dest, isFamily }: ArgumentRecord): string {
  return isFamily ? 'VALUE' : constantCase(dest.split('.').findLast(Boolean) ?? dest);
}

function placeholder(argument: ArgumentRecord, index: number): string {
  const { delimiter } = argument.options;
  const declared = metavarFor(argument, index);
  const name =
    declared ??
    inlineList(argument.choiceWords) ??
    (argument.isPositional
      ? argument.mainName
      : (argument.converter?.metavar ?? nameOfValue(argument)));
  return delimiter === undefined || declared !== undefined ? name : `${name}[${delimiter}...]`;
}

/** The words that an argument takes: `X`, `[X]`, `X [X ...]`. */
function valueSyntax(argument: ArgumentRecord): string {
  const { min, max } = argument;
  const rest = argument.followsDashes && `-- ${placeholder(argument, 0)} ...`;
  if (rest) return argument.isRequired ? rest : `[${rest}]`;
  if (min > MAX_REPEATS) return `${placeholder(argument, 0)} ...`;
  const words = Array.from({ length: min }, (_, index) => placeholder(argument, index));
  if (max > min + 2) words.push(`[${placeholder(argument, min)} ...]`);
  else for (let index = min; index < max; index++) words.push(`[${placeholder(argument, index)}]`);
  return words.join(' ');
}

/** What follows `flag`: a space and its words, or `[=X]` where they must be attached. */
export function flagSuffix(argument: ArgumentRecord, flag: string): string {
  if (argument.max === 0) return '';
  if (!argument.options.attachedOnly) return ` ${valueSyntax(argument)}`;
  const { valueSeparators, bundling } = argument.command.settings;
  const value =
    (isShort(flag) && bundling !== false ? '' : valueSeparators.charAt(0)) +
    placeholder(argument, 0);
  return argument.min === 0 ? `[${value}]` : value;
}

/** What stands for a command's name in usage. */
export function commandPlaceholder(command: Command): string {
  const children = command.visibleChildren;
  const isOpen = children.some(({ options }) => options.matches);
  const names = isOpen ? undefined : children.map(({ name }) => name);
  return command.commands?.options.metavar ?? inlineList(names) ?? 'COMMAND';
}

/** The flags of an option, with `--[no-]color` for both of a `boolean`, and any other negations. */
export function shownFlags(
  option: ArgumentRecord,
  grammar: Grammar,
): { flags: string[]; negations: string[] } {
  const { prefixChars, looseFlags } = option.command.settings;
  const all = grammar.flagsOf(option);
  const isRespelt = (flag: string, index: number): boolean =>
    !!looseFlags && all.findIndex((other) => kebabCase(other) === kebabCase(flag)) < index;
  const distinct = all.filter((flag, index) => !isRespelt(flag, index));
  const negations = new Set(distinct.filter((flag) => !option.names.includes(flag)));
  const flags = distinct
    .filter((flag) => !negations.has(flag))
    .map((flag) => {
      const isPaired = option.max === 0 && negations.delete(negationOf(flag, prefixChars) ?? '');
      const length = prefixLength(flag, prefixChars);
      return isPaired ? `${flag.slice(0, length)}[no-]${flag.slice(length)}` : flag;
    });
  return { flags, negations: [...negations] };
}

function bareSyntax(argument: ArgumentRecord, grammar: Grammar): string {
  if (argument.isPositional) {
    return valueSyntax(argument).replace(
      /^\[([^[\]]*)\]$/,
      argument.group?.isExclusive ? '$1' : '$&',
    );
  }
  const { flags, negations } = shownFlags(argument, grammar);
  const flag = flags.find((each) => each.includes('[no-]')) ?? flags[0];
  return [flag && flag + flagSuffix(argument, flag), negations[0]].filter(Boolean).join(' | ');
}

function argumentSyntax(
  argument: ArgumentRecord,
  grammar: Grammar,
  isRequired = argument.isRequired,
): string {
  const syntax = bareSyntax(argument, grammar);
  if (argument.isPositional) return syntax;
  if (!isRequired || argument.group?.activeWhen) return `[${syntax}]`;
  return syntax.includes(' | ') ? `(${syntax})` : syntax;
}

/** The group that usage shows `argument` in, if any. */
function bracketOf({ group }: ArgumentRecord): GroupRecord | undefined {
  return group?.rule && group.rule !== 'all' ? group : undefined;
}

function groupSyntax(group: GroupRecord, members: ArgumentRecord[], grammar: Grammar): string {
  const inner = members
    .map((member) => bareSyntax(member, grammar))
    .join(group.rule === 'allOrNone' ? ' ' : ' | ');
  const isConditional = group.activeWhen ?? group.parent?.activeWhen;
  const isRequired = !isConditional && (group.rule === 'exactlyOne' || group.rule === 'atLeastOne');
  return (isRequired ? `(${inner})` : `[${inner}]`) + (group.rule === 'atLeastOne' ? '...' : '');
}

/** The options that help shows for a command, inherited ones included. */
export function visibleOptions(grammar: Grammar): ArgumentRecord[] {
  return grammar.options.filter(
    (option) => !option.options.hidden && grammar.flagsOf(option).length > 0,
  );
}

/** The positionals that help shows for a command. */
export function visiblePositionals({ command }: Grammar): ArgumentRecord[] {
  return command.arguments.filter(({ isPositional, options }) => isPositional && !options.hidden);
}

/** What usage shows for an argument, or for the group in brackets that it is the first of. */
interface Part {
  readonly text: string;
  readonly members: readonly ArgumentRecord[];
}

function partsFor(shown: readonly ArgumentRecord[], grammar: Grammar): Part[] {
  return shown.flatMap((argument) => {
    const group = bracketOf(argument);
    const members = group ? shown.filter((other) => other.group === group) : [argument];
    if (argument !== members[0]) return [];
    const text = group
      ? groupSyntax(group, members, grammar)
      : argumentSyntax(argument, grammar, argument.isRequired || argument.group?.rule === 'all');
    return { text, members };
  });
}

/** The default command, if users are shown its arguments as those of `grammar` itself. */
function namelessBelow({ defaultCommand }: Grammar): Grammar | undefined {
  return defaultCommand?.isNameless ? defaultCommand.loadedGrammar : undefined;
}

/** The visible arguments that a command declares, less copies of those of the commands above. */
export function addedArguments(grammar: Grammar): ArgumentRecord[] {
  const { command } = grammar;
  const above = new Set(
    command.parent?.lineage.flatMap((each) => each.arguments.map(({ model }) => model)),
  );
  return [...visiblePositionals(grammar), ...visibleOptions(grammar)].filter(
    (each) => each.command === command && each.isDeclared && !above.has(each.model),
  );
}

/** The parts of a usage line after the program's name. `isFolded` makes one of the optional options. */
export function usageParts(grammar: Grammar, isFolded = false): string[] {
  const own = partsFor([...visibleOptions(grammar), ...visiblePositionals(grammar)], grammar);
  const ofDefault: Part[] = [];
  for (let next = namelessBelow(grammar); next; next = namelessBelow(next)) {
    const added = addedArguments(next).sort(
      (left, right) => Number(left.isPositional) - Number(right.isPositional),
    );
    ofDefault.push(...partsFor(added, next));
  }
  const parts = [...own, ...ofDefault];
  const hasCommands = grammar.command.visibleChildren.length > 0;
  const isFoldable = ({ text, members }: Part): boolean =>
    isFolded && text.startsWith('[') && !members.some(({ isPositional }) => isPositional);
  const isLast = ({ members }: Part): boolean =>
    members.every(({ followsDashes }) => followsDashes);
  // Once the default subcommand or a remainder has an argument, no subcommand can be named.
  const excludesCommand = (part: Part): boolean =>
    hasCommands && (ofDefault.includes(part) || part.members.some(({ takesRest }) => takesRest));
  const textsOf = (list: readonly Part[]): string[] => list.map(({ text }) => text);

  const shown = parts.filter((part) => !isFoldable(part) && !isLast(part));
  const texts = textsOf(shown.filter((part) => !excludesCommand(part)));
  const instead = textsOf(shown.filter(excludesCommand));
  if (parts.some(isFoldable)) texts.unshift(`[${grammar.settings.messages.optionsPlaceholder}]`);
  if (hasCommands) {
    const command = `${commandPlaceholder(grammar.command)} ...`;
    if (grammar.needsCommand && !grammar.defaultCommand) texts.push(command);
    else if (instead.length === 0) texts.push(`[${command}]`);
    else texts.push(`(${command} |`, ...instead.with(-1, `${instead.at(-1)})`));
  }
  return [...texts, ...textsOf(parts.filter(isLast))];
}

/** What is typed to reach `command`: its path, with what is required before each name. */
export function invocation(command: Command, leaf = command): string {
  const { parent, options, name, prog } = command;
  if (!parent || options.prog !== undefined) return prog;
  const { grammar } = parent;
  // An option that is accepted further down is shown there.
  const below = leaf.lineage.slice(parent.lineage.length).flatMap((each) => each.arguments);
  const isOnlyHere = (option: ArgumentRecord): boolean =>
    !option.options.global &&
    !below.some((other) => other.dest === option.dest && other.names.includes(option.mainName));
  const required = partsFor(visibleOptions(grammar).filter(isOnlyHere), grammar)
    .map(({ text }) => text)
    .filter((text) => !text.startsWith('['));
  const positionals = grammar.positionals.filter(({ min }) => min > 0).map(valueSyntax);
  return [
    invocation(parent, leaf),
    ...required,
    ...positionals,
    ...(command.isNameless || options.matches ? [] : [name]),
  ].join(' ');
}
