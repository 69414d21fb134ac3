// What help says about a command, before any layout. Manuals are made from this too.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { declaredDefaults } from '../definition/defaults.js';
import type { GroupRecord } from '../definition/group-record.js';
import { visibleCommands } from '../parsing/command-names.js';
import { escapeControls } from '../text/echo.js';
import { sanitize } from '../text/style.js';
import { argumentRow, commandRow, expand, type HelpRow } from './rows.js';
import {
  commandPlaceholder,
  invocation,
  usageParts,
  visibleOptions,
  visiblePositionals,
} from './usage.js';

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

function commandsSection(command: Command): HelpSection {
  const {
    title = command.settings.messages.commandsTitle,
    description,
    help,
  } = command.commands?.options ?? {};
  const rows = visibleCommands(command).map(commandRow);
  if (help && rows.length > 0) {
    rows.unshift({
      names: [escapeControls(commandPlaceholder(command))],
      suffix: '',
      help: expand(help, command),
      notes: [],
    });
  }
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

/** All that help says about a command, with or without the options that it inherits. */
export function describePage(command: Command, showsInherited = true): HelpPage {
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
      showsInherited ? shown.filter((argument) => argument.command !== command) : [],
    ),
  ];
  return {
    usage: describeUsage(command),
    description: expand(options.description ?? options.help, command),
    sections: sections.filter(({ rows }) => rows.length > 0),
    epilog: expand(options.epilog, command),
  };
}
