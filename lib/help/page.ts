// What help says about a command, before any layout. Manuals are made from this too.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { escapeControls, quote } from '../text/quoting.js';
import { fillPlaceholders } from '../text/paragraphs.js';
import { sanitize } from '../text/style.js';
import { argumentRow, commandRow, expand, type HelpRow, withDetails } from './rows.js';
import {
  addedArguments,
  commandPlaceholder,
  invocation,
  usageParts,
  visibleOptions,
  visiblePositionals,
} from './usage.js';

/** A heading of help with what stands under it. */
export interface HelpSection {
  /** The heading, such as `options`. */
  readonly title: string;
  /** The text between the heading and the rows; may be empty. */
  readonly description: string;
  /** A row for each argument or subcommand. */
  readonly rows: readonly HelpRow[];
}

/** A usage line: the program's name and the parts after it, or the program's own text. */
export interface HelpUsage {
  /** The program's name, with the path of the subcommand. */
  readonly prog: string;
  /** What follows the name, such as `[-h]` and `[-w WIDTH]`. */
  readonly parts: readonly string[];
  /** The text of the `usage` option, which replaces the generated line. */
  readonly custom: string | undefined;
}

/** Everything that help says about one parser or subcommand. */
export interface HelpPage {
  /** The usage line. */
  readonly usage: HelpUsage;
  /** The text before the sections; may be empty. */
  readonly description: string;
  /** The headings, with their arguments or subcommands. */
  readonly sections: readonly HelpSection[];
  /** The text after the sections; may be empty. */
  readonly epilog: string;
}

const RULES = {
  all: 'ruleAll',
  atLeastOne: 'ruleAtLeastOne',
  allOrNone: 'ruleAllOrNone',
  atMostOne: 'ruleAtMostOne',
  exactlyOne: 'ruleExactlyOne',
} as const;

/** A section for each `group` of subcommands, in order of first use. */
function commandSections(command: Command): HelpSection[] {
  const {
    title: usualTitle = command.settings.messages.commandsTitle,
    description,
    help,
  } = command.commands?.options ?? {};
  const rowsByTitle = new Map<string, HelpRow[]>();
  for (const child of command.visibleChildren) {
    const title = child.options.group || usualTitle;
    if (!rowsByTitle.get(title)?.push(commandRow(child))) {
      rowsByTitle.set(title, [commandRow(child)]);
    }
  }
  const names = [escapeControls(commandPlaceholder(command))];
  const summary = help ? [{ names, suffix: '', help: expand(help, command), notes: [] }] : [];
  return Array.from(rowsByTitle, ([title, rows], index) => ({
    title: escapeControls(title),
    description: index === 0 ? expand(description, command) : '',
    rows: index === 0 ? [...summary, ...rows] : rows,
  }));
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

/** A command's usage. `isFolded` makes one part of its optional options. */
export function describeUsage(command: Command, { isFolded = false } = {}): HelpUsage {
  const { grammar, options } = command;
  return {
    prog: escapeControls(invocation(command)),
    parts: usageParts(grammar, isFolded).map((part) => sanitize(part).replaceAll('\n', ' ')),
    custom: options.usage === undefined ? undefined : expand(options.usage, command),
  };
}

/** How much a page says. */
export interface PageOptions {
  /** Whether to leave the details out. */
  readonly isBrief?: boolean;
  /** The flag for the whole page, which a brief one points to. */
  readonly fullFlag?: string | undefined;
  /** A manual explains global options and commands where they are declared. */
  readonly isManual?: boolean;
}

/** An argument, with the command in whose help it is shown. */
interface Entry {
  readonly argument: ArgumentRecord;
  readonly grammar: Grammar;
}

/** The default commands whose arguments a page shows too. No module is loaded for it. */
function shownDefaults(grammar: Grammar, isManual: boolean): Grammar[] {
  const { defaultCommand } = grammar;
  if (!defaultCommand || (isManual && !defaultCommand.isNameless)) return [];
  const next = isManual ? defaultCommand.grammar : defaultCommand.loadedGrammar;
  return next ? [next, ...shownDefaults(next, isManual)] : [];
}

function examplesSection(command: Command): HelpSection {
  const rows = (command.options.examples ?? []).map(({ line, help }) => ({
    names: [escapeControls(fillPlaceholders(line, command.prog))],
    suffix: '',
    help: expand(help, command),
    notes: [],
  }));
  return { title: command.settings.messages.examplesTitle, description: '', rows };
}

/** Says once for all of a page's flags that they take `true` or `false`, if any does. */
function booleanValuesNote(entries: readonly Entry[]): string | undefined {
  const { argument } = entries.find((entry) => entry.argument.takesBoolean) ?? {};
  const example = argument && escapeControls(`${argument.mainName} false`);
  return example && argument.command.settings.messages.booleanValues(example);
}

/** All that help says about a command. */
export function describePage(
  command: Command,
  { isBrief = false, fullFlag, isManual = false }: PageOptions = {},
): HelpPage {
  const { grammar, options, settings } = command;
  const { messages } = settings;
  const defaults = shownDefaults(grammar, isManual);
  const entries: Entry[] = [
    ...[...visiblePositionals(grammar), ...visibleOptions(grammar)].map((argument) => ({
      argument,
      grammar,
    })),
    ...defaults.flatMap((below) =>
      addedArguments(below).map((argument) => ({ argument, grammar: below })),
    ),
  ];
  const section = (
    title: string,
    isMember: (entry: Entry) => boolean,
    description = '',
  ): HelpSection => ({
    title: sanitize(title).replaceAll('\n', ' '),
    description,
    rows: entries
      .filter(isMember)
      .map((entry) => argumentRow(entry.argument, entry.grammar, isBrief)),
  });
  const groupSections = ({ command: owner }: Grammar): HelpSection[] =>
    owner.groups.map((group) =>
      section(
        group.title ?? '',
        (entry) => sectionOf(entry.argument) === group,
        groupDescription(group, owner),
      ),
    );
  const isInherited = (entry: Entry): boolean => entry.argument.command !== entry.grammar.command;
  const inheritedGroups = isManual
    ? []
    : command.lineage.slice(0, -1).flatMap((each) => each.groups);
  const inheritedSection = (group: GroupRecord): HelpSection => {
    // Its rule would mislead where some of its members are not global.
    const isWhole = group.members.every((member) => member.options.global);
    return section(
      group.title ?? '',
      (entry) => sectionOf(entry.argument) === group,
      groupDescription(isWhole ? group : { ...group, rule: undefined }, command),
    );
  };
  const isOwn = (entry: Entry): boolean =>
    !sectionOf(entry.argument) &&
    !isInherited(entry) &&
    (entry.grammar === grammar || entry.grammar.command.isNameless);

  const sections = [
    section(messages.positionalsTitle, (entry) => isOwn(entry) && entry.argument.isPositional),
    ...commandSections(command),
    section(messages.optionsTitle, (entry) => isOwn(entry) && !entry.argument.isPositional),
    ...groupSections(grammar),
    ...defaults.flatMap((below) => [
      section(
        messages.defaultCommandTitle(quote(below.command.name)),
        (entry) => entry.grammar === below && !isOwn(entry) && !sectionOf(entry.argument),
      ),
      ...groupSections(below),
    ]),
    ...inheritedGroups.map(inheritedSection),
    section(
      messages.globalOptionsTitle,
      (entry) => !isManual && isInherited(entry) && !sectionOf(entry.argument),
    ),
    examplesSection(command),
  ];
  const hasDetails = options.details ?? entries.some(({ argument }) => argument.options.details);
  const pointer = fullFlag && hasDetails ? messages.moreDetails(fullFlag) : undefined;
  const shown = isManual ? entries.filter((entry) => !isInherited(entry)) : entries;
  const note = booleanValuesNote(shown);
  const epilog = note
    ? withDetails(note, options.epilog, command)
    : expand(options.epilog, command);
  return {
    usage: describeUsage(command),
    description: withDetails(
      expand(options.description ?? options.help, command),
      isBrief ? undefined : options.details,
      command,
    ),
    sections: sections.filter(({ rows }) => rows.length > 0),
    epilog: withDetails(epilog, pointer, command),
  };
}
