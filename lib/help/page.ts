// What help says about a command, before any layout. Manuals are made from this too.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { declaredDefaults } from '../definition/defaults.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { relatives } from '../definition/relations.js';
import { visibleCommands } from '../parsing/command-names.js';
import { choiceWords } from '../resolution/convert.js';
import { escapeControls } from '../text/echo.js';
import type { Messages } from '../text/messages.js';
import { sanitize } from '../text/style.js';
import { formatValue } from '../values/converter.js';
import { Range } from '../values/range.js';
import {
  commandPlaceholder,
  flagSuffix,
  invocation,
  showsChoices,
  usageParts,
  visibleOptions,
  visiblePositionals,
} from './usage.js';

/** One argument or command in help. */
export interface HelpRow {
  /** Its flags, or its name and aliases. */
  readonly names: readonly string[];
  /** What follows the last name, such as `' WIDTH'`. */
  readonly suffix: string;
  readonly help: string;
  /** Such as `required` and `default: 800`. */
  readonly notes: readonly string[];
}

/** A heading of help with what stands under it. */
export interface HelpSection {
  readonly title: string;
  readonly description: string;
  readonly rows: readonly HelpRow[];
}

/** A usage line: the command's path and the parts after it, or the program's own text. */
export interface HelpUsage {
  readonly prog: string;
  readonly parts: readonly string[];
  readonly custom: string | undefined;
}

/** Everything that help says about one command. */
export interface HelpPage {
  readonly usage: HelpUsage;
  readonly description: string;
  readonly sections: readonly HelpSection[];
  readonly epilog: string;
}

const RULES = {
  all: 'ruleAll',
  atLeastOne: 'ruleAtLeastOne',
  allOrNone: 'ruleAllOrNone',
  atMostOne: 'ruleAtMostOne',
  exactlyOne: 'ruleExactlyOne',
} as const;

/** A program's text, with its placeholders filled in, made safe for a terminal. */
export function expand(text: string | undefined, command: Command): string {
  return text
    ? sanitize(
        text.includes('${') ? text.replace(/\$\{(?:prog|command)\}/g, () => command.prog) : text,
      )
    : '';
}

function deprecation(deprecated: boolean | string | undefined, messages: Messages): string | false {
  if (!deprecated) return false;
  return deprecated === true
    ? messages.noteDeprecated
    : `${messages.noteDeprecated}: ${deprecated}`;
}

function choicesNote(argument: ArgumentRecord, messages: Messages): string | undefined {
  const { choices, converter, isPositional } = argument;
  const limits = choices ?? converter?.limits;
  if (limits instanceof Range) {
    const [min, max] = [limits.min, limits.max].map((limit) =>
      Math.abs(Number(limit)) === Infinity ? '' : formatValue(limit, converter),
    );
    if (min && max) return messages.noteRange(min, max);
    return min ? messages.noteMinimum(min) : max && messages.noteMaximum(max);
  }
  const words = showsChoices(argument) && !isPositional ? undefined : choiceWords(argument);
  return words && messages.noteChoices(words.join(', '));
}

function defaultNote(
  argument: ArgumentRecord,
  defaults: ReadonlyMap<string, unknown>,
): string | undefined {
  const { options, converter, dest, action, takesList, buildsList } = argument;
  const value = defaults.get(dest);
  if (
    options.defaultText !== undefined ||
    value === undefined ||
    !argument.storesValue ||
    argument.isSecret
  )
    return options.defaultText;
  const formatter =
    options.transform || action === 'custom' || action === 'config' || value === null
      ? undefined
      : converter;
  const format = (item: unknown): string => (item === '' ? "''" : formatValue(item, formatter));
  const isList = takesList || buildsList || options.delimiter !== undefined;
  if (!isList || !Array.isArray(value)) return format(value);
  const depth = action === 'append' && takesList ? 1 : 0;
  return value.length > 0 ? value.flat(depth).map(format).join(', ') : undefined;
}

function argumentRow(
  argument: ArgumentRecord,
  grammar: Grammar,
  defaults: ReadonlyMap<string, unknown> | undefined,
): HelpRow {
  const { messages } = grammar.settings;
  const { options, variable, isPositional, action } = argument;
  const related = (relation: 'requires' | 'conflicts'): string =>
    relatives(argument, relation)
      .filter((other) => !other.options.hidden)
      .map(({ mainName }) => mainName)
      .join(', ');
  const note = (say: (text: string) => string, text: string | undefined): string | undefined =>
    text && say(text);
  const notes = [
    options.required && messages.noteRequired,
    !isPositional && (argument.buildsList || action === 'count') && messages.noteRepeatable,
    choicesNote(argument, messages),
    note(messages.noteRequires, related('requires')),
    note(messages.noteConflicts, related('conflicts')),
    note(messages.noteVariable, variable),
    note(messages.noteDefault, defaults && defaultNote(argument, defaults)),
    deprecation(options.deprecated, messages),
  ];
  const names = isPositional ? [argument.label] : grammar.flagsOf(argument);
  return {
    names: names.map(escapeControls),
    suffix: isPositional
      ? ''
      : sanitize(flagSuffix(argument, names.at(-1) ?? '')).replaceAll('\n', ' '),
    help: expand(options.help, grammar.command),
    notes: notes.flatMap((each) => (each ? escapeControls(each) : [])),
  };
}

/** A command's row in its parent's help. It does not define a lazy command. */
export function commandRow(command: Command): HelpRow {
  const { name, options, parent, settings } = command;
  const isDefault = parent?.commands?.byName.get(parent.commands.options.default ?? '') === command;
  const notes = [
    isDefault && settings.messages.noteDefaultCommand,
    deprecation(options.deprecated, settings.messages),
  ];
  return {
    names: [name, ...(options.aliases ?? [])].map(escapeControls),
    suffix: '',
    help: expand(options.help ?? options.description?.trim().split(/\n\s*\n/)[0], command),
    notes: notes.flatMap((each) => (each ? escapeControls(each) : [])),
  };
}

function commandsSection(command: Command): HelpSection {
  const {
    title = command.settings.messages.commandsTitle,
    description,
    help,
  } = command.commands?.options ?? {};
  const rows = visibleCommands(command).map(commandRow);
  if (help && rows.length > 0)
    rows.unshift({
      names: [escapeControls(commandPlaceholder(command))],
      suffix: '',
      help: expand(help, command),
      notes: [],
    });
  return { title: escapeControls(title), description: expand(description, command), rows };
}

function groupDescription(group: GroupRecord, command: Command): string {
  const { messages } = command.settings;
  // A description can say when a group applies; without one, help says only that it may not.
  const rules = [
    group.activeWhen && !group.description && messages.ruleConditional,
    group.rule && messages[RULES[group.rule]],
  ];
  return [expand(group.description, command), ...rules.map((rule) => rule && `(${rule})`)]
    .filter(Boolean)
    .join(' ');
}

/** The group whose section shows `argument`. An exclusive group without a title has none. */
function sectionOf({ group }: ArgumentRecord): GroupRecord | undefined {
  return group?.title === undefined ? group?.parent : group;
}

/** A command's usage. `isBrief` folds its optional options into one part. */
export function describeUsage(command: Command, isBrief = false): HelpUsage {
  const { grammar, options } = command;
  return {
    prog: escapeControls(invocation(command)),
    parts: usageParts(grammar, isBrief).map((part) => sanitize(part).replaceAll('\n', ' ')),
    custom: options.usage === undefined ? undefined : expand(options.usage, command),
  };
}

/** All that help says about a command. */
export function describePage(command: Command): HelpPage {
  const { grammar, options, settings, lineage } = command;
  const { messages } = settings;
  const showsDefaults = lineage.findLast((each) => each.options.defaultHelp !== undefined)?.options
    .defaultHelp;
  const defaults = showsDefaults
    ? new Map(lineage.flatMap((each) => [...declaredDefaults(each)]))
    : undefined;
  const shown = [...visiblePositionals(grammar), ...visibleOptions(grammar)];
  const own = shown.filter((argument) => argument.command === command);
  const section = (title: string, members: ArgumentRecord[], description = ''): HelpSection => ({
    title: sanitize(title).replaceAll('\n', ' '),
    description,
    rows: members.map((argument) => argumentRow(argument, grammar, defaults)),
  });

  const ungrouped = own.filter((argument) => !sectionOf(argument));
  const sections = [
    section(
      messages.positionalsTitle,
      ungrouped.filter(({ isPositional }) => isPositional),
    ),
    commandsSection(command),
    section(
      messages.optionsTitle,
      ungrouped.filter(({ isPositional }) => !isPositional),
    ),
    ...command.groups.map((group) =>
      section(
        group.title ?? '',
        own.filter((argument) => sectionOf(argument) === group),
        groupDescription(group, command),
      ),
    ),
    section(
      messages.globalOptionsTitle,
      shown.filter((argument) => argument.command !== command),
    ),
  ];
  return {
    usage: describeUsage(command),
    description: expand(options.description ?? options.help, command),
    sections: sections.filter(({ rows }) => rows.length > 0),
    epilog: expand(options.epilog, command),
  };
}
