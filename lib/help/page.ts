// Collects the content of a command's help, before any layout. Manuals are made from it too.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { fillPlaceholders } from '../text/paragraphs.js';
import { quote } from '../text/quoting.js';
import { escapeHelpLine, removeBreakMarks, sanitizeHelp } from '../text/style.js';
import { groupBy } from '../values/data.js';
import { GroupRules, sectionOf } from './group-rules.js';
import {
  argumentRow,
  commandRow,
  expand,
  type HelpRow,
  joinTexts,
  sanitizeSyntax,
} from './rows.js';
import { addedArguments, visibleArguments } from './shown-arguments.js';
import { commandPlaceholder } from './syntax.js';
import { Usage } from './usage.js';
import { ValueTexts } from './values.js';

/** A section of help: a heading, and the text and rows under it. */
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

/** A section for each `group` of subcommands, in order of first use. */
function commandSections(command: Command): HelpSection[] {
  const {
    title: usualTitle = command.settings.messages.commandsTitle,
    description,
    help,
  } = command.commands?.options ?? {};
  const byTitle = groupBy(command.visibleChildren, ({ options }) => options.group || usualTitle);
  const names = [sanitizeSyntax(commandPlaceholder(command))];
  const summary = help ? [{ names, suffix: '', help: expand(help, command), notes: [] }] : [];
  return Array.from(byTitle, ([title, children], index) => ({
    title: escapeHelpLine(title),
    description: index === 0 ? expand(description, command) : '',
    rows: [...(index === 0 ? summary : []), ...children.map(commandRow)],
  }));
}

/** A command's usage for a formatter: the generated one, and the program's own if it has one. */
export function describeUsage(command: Command, { prog, parts }: Usage): HelpUsage {
  const { usage } = command.options;
  return {
    prog: sanitizeSyntax(prog),
    parts: parts.map(sanitizeSyntax),
    custom: usage === undefined ? undefined : expand(usage, command),
  };
}

/** How much a page says. */
export interface PageOptions {
  /** Whether to leave the details out. */
  readonly isBrief?: boolean;
  /** The flag that shows the details too, such as `--help`. A brief page mentions it at the end. */
  readonly fullFlag?: string | undefined;
  /**
   * Whether the page is for a manual. A manual has a page for every subcommand, so a page leaves
   * out inherited options and the arguments of a visible default subcommand.
   */
  readonly isManual?: boolean;
  /** The generated usage to show. By default it lists every option, however long it gets. */
  readonly usage?: Usage;
}

/** An argument, with the command in whose help it is shown. */
interface Entry {
  readonly argument: ArgumentRecord;
  readonly grammar: Grammar;
  readonly values: ValueTexts;
}

/**
 * The default subcommand whose arguments the page also shows, then that one's default subcommand,
 * and so on. Help skips a subcommand whose module is not loaded, rather than load it.
 */
function defaultSubcommands(grammar: Grammar, isManual: boolean): Grammar[] {
  const { defaultCommand } = grammar;
  if (!defaultCommand || (isManual && !defaultCommand.isNameless)) return [];
  const next = isManual ? defaultCommand.grammar : defaultCommand.loadedGrammar;
  return next ? [next, ...defaultSubcommands(next, isManual)] : [];
}

function examplesSection(command: Command): HelpSection {
  const rows = (command.options.examples ?? []).map(({ line, help }) => ({
    names: [removeBreakMarks(escapeHelpLine(fillPlaceholders(line, command.prog)))],
    suffix: '',
    help: expand(help, command),
    notes: [],
  }));
  return { title: command.settings.messages.examplesTitle, description: '', rows };
}

/**
 * The note that flags accept `true` or `false` under `booleanValues`. A page has it once, with the
 * first such flag as the example, instead of in every row.
 */
function booleanValuesNote(entries: readonly Entry[]): string | undefined {
  const { argument } = entries.find((entry) => entry.argument.takesBoolean) ?? {};
  const example = argument && sanitizeSyntax(`${argument.mainName} false`);
  return example && argument.command.settings.messages.booleanValues(example);
}

/** All that help says about a command. */
export function describePage(
  command: Command,
  { isBrief = false, fullFlag, isManual = false, usage = new Usage(command) }: PageOptions = {},
): HelpPage {
  const { grammar, options, settings } = command;
  const { messages } = settings;
  const defaults = defaultSubcommands(grammar, isManual);
  const entriesOf = (shown: readonly ArgumentRecord[], grammar: Grammar): Entry[] => {
    const values = new ValueTexts(grammar.command, isManual);
    return shown
      .toSorted((left, right) => Number(right.isPositional) - Number(left.isPositional))
      .map((argument) => ({ argument, grammar, values }));
  };
  const isInherited = (entry: Entry): boolean => entry.argument.command !== entry.grammar.command;
  const entries = [
    ...entriesOf(visibleArguments(grammar), grammar),
    ...defaults.flatMap((below) => entriesOf(addedArguments(below), below)),
  ];
  const shown = isManual ? entries.filter((entry) => !isInherited(entry)) : entries;
  const byGroup = groupBy(shown, ({ argument }) => sectionOf(argument));
  const ungrouped = byGroup.get(undefined) ?? [];
  const rules = new GroupRules(command, options.usage === undefined ? usage.groups : new Set());

  const section = (
    title: string,
    members: readonly Entry[],
    group?: GroupRecord,
    owner = command,
  ): HelpSection => ({
    title: sanitizeHelp(title).replaceAll('\n', ' '),
    description: rules.describe(
      members.map(({ argument }) => argument),
      group,
      owner,
    ),
    rows: members.map((it) => argumentRow(it.argument, it.grammar, it.values, isBrief)),
  });
  const groupSections = ({ groups }: Command, owner = command): HelpSection[] =>
    groups.map((group) => section(group.title ?? '', byGroup.get(group) ?? [], group, owner));
  // Users never see the name of a hidden default subcommand, so its arguments count as the
  // parent's.
  const isOwn = (entry: Entry): boolean =>
    !isInherited(entry) && (entry.grammar === grammar || entry.grammar.command.isNameless);
  const own = ungrouped.filter(isOwn);

  const sections = [
    section(
      messages.positionalsTitle,
      own.filter(({ argument }) => argument.isPositional),
    ),
    ...commandSections(command),
    section(
      messages.optionsTitle,
      own.filter(({ argument }) => !argument.isPositional),
    ),
    ...groupSections(command),
    ...defaults.flatMap((below) => [
      section(
        messages.defaultCommandTitle(quote(below.command.name)),
        ungrouped.filter((entry) => entry.grammar === below && !isOwn(entry)),
      ),
      ...groupSections(below.command, below.command),
    ]),
    ...command.lineage.slice(0, -1).flatMap((above) => groupSections(above)),
    section(messages.globalOptionsTitle, ungrouped.filter(isInherited)),
    examplesSection(command),
  ];
  const hasDetails = options.details ?? entries.some(({ argument }) => argument.options.details);
  const pointer = fullFlag && hasDetails ? messages.moreDetails(fullFlag) : undefined;
  const note = booleanValuesNote(shown);
  const ownEpilog = expand(options.epilog, command);
  const epilog = note ? joinTexts(note, ownEpilog) : ownEpilog;
  return {
    usage: describeUsage(command, usage),
    description: joinTexts(
      expand(options.description ?? options.help, command),
      expand(isBrief ? undefined : options.details, command),
    ),
    sections: sections.filter(({ rows }) => rows.length > 0),
    epilog: joinTexts(epilog, expand(pointer, command)),
  };
}
