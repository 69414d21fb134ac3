import { knownSecrets, sharingWith } from '../definition/secrets.js';
import type { ArgumentParser } from '../index.js';
import {
  type ArgumentRecord,
  type Command,
  type Plan,
  type Renderer,
  seam,
} from '../seam/index.js';
import { dedent, fillPlaceholders } from '../text/paragraphs.js';
import { removeBreakMarks, removeStyles } from '../text/style.js';
import { commandOf, define, pathOf } from './commands.js';
import type { ArgumentDescription, CommandDescription, GroupDescription } from './description.js';
import { choicesOf, toJsonValue, typeOf } from './json-values.js';

type Group = Command['groups'][number];

/** `fields` without those that are `undefined`, so that it survives a round trip through JSON. */
function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}

/** A program's text without colours or the indentation of its source. An empty one is left out. */
function plain(text: string): string | undefined {
  return dedent(removeBreakMarks(removeStyles(text))).join('\n') || undefined;
}

function textOf(text: string | undefined, { prog }: Command): string | undefined {
  return plain(fillPlaceholders(text ?? '', prog));
}

function defineAll(command: Command): void {
  define(command, 'describeParser').children.forEach(defineAll);
}

/** Describes the commands and arguments of one program. */
class Describer {
  private readonly showsHidden: boolean;
  private readonly isSecret: (argument: ArgumentRecord) => boolean;

  constructor(top: Command, showsHidden: boolean) {
    // Everything is defined first, since a secret anywhere may share its value with another argument.
    defineAll(top);
    this.showsHidden = showsHidden;
    this.isSecret = sharingWith(knownSecrets(top.program));
  }

  command(command: Command): CommandDescription {
    const { options, parent, prog } = command;
    const { usage } = seam.describe(command).page;
    const owners = this.ownersOfArguments(command);
    return withoutAbsent({
      name: parent ? command.name : removeStyles(prog),
      path: pathOf(command),
      aliases: [...(options.aliases ?? [])],
      help: textOf(options.help, command),
      description: textOf(options.description, command),
      details: textOf(options.details, command),
      epilog: textOf(options.epilog, command),
      usage: plain(usage.custom ?? [usage.prog, ...usage.parts].join(' ')) ?? '',
      examples: options.examples?.map(({ line, help }) =>
        withoutAbsent({ line: textOf(line, command) ?? '', help: textOf(help, command) }),
      ),
      version: textOf(options.version, command),
      group: options.group,
      default: command.isDefault || undefined,
      matches: options.matches && true,
      deprecated: options.deprecated || undefined,
      hidden: options.hidden === true,
      arguments: owners.flatMap((owner) => this.arguments(owner, owner === command)),
      groups: owners.flatMap(({ groups }) => groups).flatMap((group) => this.group(group)),
      commands: command.children.filter(this.isShown).map((child) => this.command(child)),
    });
  }

  private readonly isShown = ({ options }: Command | ArgumentRecord): boolean =>
    this.showsHidden || !options.hidden;

  /** As in help, the arguments of a hidden default subcommand count as those of its parent. */
  private ownersOfArguments(command: Command): Command[] {
    const { defaultCommand } = command.grammar;
    const isMerged = defaultCommand && !this.isShown(defaultCommand);
    return [command, ...(isMerged ? this.ownersOfArguments(defaultCommand) : [])];
  }

  private arguments(command: Command, withBuiltIns: boolean): ArgumentDescription[] {
    const { grammar } = command;
    const builtIns = grammar.options.filter(
      (option) => withBuiltIns && !option.isDeclared && option.command === command,
    );
    const { plan } = seam.describe(command);
    const renderer = seam.rendererFor(command, { color: false });
    return [...command.arguments, ...builtIns]
      .filter(this.isShown)
      .map((argument) => this.argument(argument, plan, renderer))
      .filter(({ names }) => names.length > 0);
  }

  private argument(argument: ArgumentRecord, plan: Plan, renderer: Renderer): ArgumentDescription {
    const { command, options, dest, variable, group, isPositional, min, max } = argument;
    const { action = 'store', metavar } = options;
    const destination = plan.destinationOf(argument);
    const isSecret = this.isSecret(argument);
    const showsDefault = destination?.hasDefault && !destination.isSecret && !isSecret;
    const help = (text = ''): string | undefined =>
      plain(renderer.fillHelp(text, argument, isSecret));
    const related = (relation: 'requires' | 'conflicts'): string[] | undefined =>
      options[relation] &&
      plan
        .related(argument, relation)
        .filter((target) => this.isShown(target.argument))
        .map((target) => target.negation ?? target.argument.mainName);
    return withoutAbsent({
      // A built-in option loses each flag that the program uses for something else.
      names: argument.names.filter(
        (name) => isPositional || command.grammar.flags.get(name)?.argument === argument,
      ),
      dest: argument.isDeclared && argument.storesValue ? dest : undefined,
      positional: isPositional,
      action: typeof action === 'function' ? 'custom' : action,
      type: typeOf(argument),
      nargs: { min, max: max === Infinity ? null : max },
      choices: choicesOf(argument),
      default:
        showsDefault && typeof destination.fallback !== 'symbol'
          ? toJsonValue(destination.fallback, options.transform ? undefined : argument.converter)
          : undefined,
      defaultText: options.defaultText,
      required: (argument.isRequired || group?.rule === 'all') && !group?.activeWhen,
      env: argument.isDeclared ? variable : undefined,
      global: options.global === true,
      help: help(argument.help),
      details: help(options.details),
      metavar: toJsonValue(metavar) as string | string[] | undefined,
      delimiter: options.delimiter,
      negatable: argument.negations.length > 0 || undefined,
      attachedOnly: options.attachedOnly || undefined,
      requires: related('requires'),
      conflicts: related('conflicts'),
      secret: argument.isSecret || undefined,
      deprecated: options.deprecated || undefined,
      hidden: options.hidden === true,
    });
  }

  /** A group without any argument to show is left out. */
  private group({ title, description, isExclusive, rule, ...group }: Group): GroupDescription[] {
    const members = group.members.filter(this.isShown);
    if (!members[0]) return [];
    const isConditional = !!(group.activeWhen ?? group.parent?.activeWhen);
    const described: GroupDescription = {
      title: textOf(title, members[0].command),
      description: textOf(description, members[0].command),
      exclusive: isExclusive,
      required:
        !isConditional && (rule === 'all' || rule === 'atLeastOne' || rule === 'exactlyOne'),
      policy: rule === 'atMostOne' || rule === 'exactlyOne' ? undefined : rule,
      activeWhen: isConditional || undefined,
      arguments: members.map(({ mainName }) => mainName),
    };
    return [withoutAbsent(described)];
  }
}

/**
 * Describes a tool as plain JSON data: its arguments, groups and subcommands. Hidden ones are left
 * out unless `hidden` is true, and a secret's default always is. If subcommands are in modules,
 * `await parser.load()` first.
 *
 * @example
 * ```ts
 * import { ArgumentParser } from 'argsmith';
 * import { describeParser } from 'argsmith/inspect';
 *
 * const parser = new ArgumentParser({ prog: 'notes' });
 * parser.addSubparsers().addParser('add').addArgument('text');
 *
 * const { commands } = describeParser(parser);
 * console.log(commands.map(({ usage }) => usage)); // => [ 'notes add [-h] text' ]
 * ```
 */
export function describeParser(
  parser: ArgumentParser<unknown>,
  options: { hidden?: boolean } = {},
): CommandDescription {
  // `parsers.map(describeParser)` passes an index in place of the options.
  if (typeof options !== 'number') {
    seam.checkOptions('describeParser', options, { hidden: 'boolean' });
  }
  const command = commandOf(parser, 'describeParser');
  return new Describer(command, options.hidden === true).command(command);
}
