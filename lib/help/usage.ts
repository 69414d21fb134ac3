// The syntax of arguments, as usage and help write it.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { constantCase, isShort } from '../text/names.js';
import { visibleCommands } from '../parsing/command-names.js';
import { choiceWords } from '../definition/choices.js';

/** A longer list of choices or commands gives way to a placeholder. */
const MAX_INLINE_LIST = 32;
const MAX_REPEATS = 6;

function inlineList(words: readonly string[] | undefined): string | undefined {
  const list = words?.length ? `{${words.join(',')}}` : undefined;
  return list && list.length <= MAX_INLINE_LIST ? list : undefined;
}

/** Whether the placeholder of `argument` is the list of its choices. */
export function showsChoices(argument: ArgumentRecord): boolean {
  return argument.options.metavar === undefined && inlineList(choiceWords(argument)) !== undefined;
}

function placeholder(argument: ArgumentRecord, index: number): string {
  const { metavar, delimiter } = argument.options;
  const declared = typeof metavar === 'string' ? metavar : (metavar?.[index] ?? metavar?.at(-1));
  const name =
    declared ??
    inlineList(choiceWords(argument)) ??
    (argument.isPositional
      ? argument.mainName
      : (argument.converter?.metavar ?? constantCase(argument.dest)));
  return delimiter === undefined || declared !== undefined ? name : `${name}[${delimiter}...]`;
}

/** The words that an argument takes: `X`, `[X]`, `X [X ...]`. */
function valueSyntax(argument: ArgumentRecord): string {
  const { min, max } = argument;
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
  return (
    command.commands?.options.metavar ??
    inlineList(visibleCommands(command).map(({ name }) => name)) ??
    'COMMAND'
  );
}

function bareSyntax(argument: ArgumentRecord, grammar: Grammar): string {
  if (argument.isPositional) {
    return valueSyntax(argument).replace(
      /^\[([^[\]]*)\]$/,
      argument.group?.isExclusive ? '$1' : '$&',
    );
  }
  const flags = grammar.flagsOf(argument);
  const [flag = ''] = flags;
  const negation = flags.find((name) => argument.negations.includes(name));
  return negation ? `${flag} | ${negation}` : flag + flagSuffix(argument, flag);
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

/** The parts of a usage line after the program's name. `isBrief` folds the optional options into one. */
export function usageParts(grammar: Grammar, isBrief = false): string[] {
  const shown = [...visibleOptions(grammar), ...visiblePositionals(grammar)];
  const parts = isBrief ? [`[${grammar.settings.messages.optionsPlaceholder}]`] : [];
  for (const argument of shown) {
    const group = bracketOf(argument);
    const members = group ? shown.filter((other) => other.group === group) : [argument];
    if (argument !== members[0]) continue;
    const part = group
      ? groupSyntax(group, members, grammar)
      : argumentSyntax(argument, grammar, argument.isRequired || argument.group?.rule === 'all');
    if (!isBrief || !part.startsWith('[') || members.some(({ isPositional }) => isPositional)) {
      parts.push(part);
    }
  }
  if (visibleCommands(grammar.command).length > 0) {
    const command = `${commandPlaceholder(grammar.command)} ...`;
    parts.push(grammar.needsCommand && !grammar.defaultCommand ? command : `[${command}]`);
  }
  return parts;
}

/** What is typed to reach a command: its path, with the positionals that come before each name. */
export function invocation(command: Command): string {
  const { parent, options, name, prog } = command;
  if (!parent || options.prog !== undefined) return prog;
  const before = parent.grammar.positionals.filter(({ min }) => min > 0).map(valueSyntax);
  return [invocation(parent), ...before, name].join(' ');
}
