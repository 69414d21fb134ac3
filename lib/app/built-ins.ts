// The options and commands that every application gets, unless it turns them off or has its own.
import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { flagNamed } from '../text/names.js';
import type { ArgumentConfig, ArgumentParser } from '../index.js';
import { listNamespaces } from './listing.js';

/** Set any of these to `false` to leave that option or command out. */
export interface BuiltIns {
  /** `--format json|text` */
  format?: boolean;
  /** `-q`, `--quiet` */
  quiet?: boolean;
  /** `-v`, `--verbose` */
  verbose?: boolean;
  /** `--no-interaction` */
  noInteraction?: boolean;
  /** `--no-color` */
  noColor?: boolean;
  /** The command `help [command]` */
  help?: boolean;
  /** The command `list [namespace]` */
  list?: boolean;
  /** The command `about` */
  about?: boolean;
}

/** The built-in options, as `BuiltIns` names them. */
export type OptionName = 'format' | 'quiet' | 'verbose' | 'noInteraction' | 'noColor';
/** The built-in commands. */
export type CommandName = 'help' | 'list' | 'about';

/** The built-ins that a parser was given, for telling them from the program's own. */
export interface Installed {
  readonly options: ReadonlyMap<ArgumentRecord, OptionName>;
  readonly commands: ReadonlyMap<Command, CommandName>;
  /** Whether a line without a command lists the commands. */
  readonly listsByDefault: boolean;
}

function addOptions(command: Command, wanted: BuiltIns): Installed['options'] {
  const { messages, prefixChars } = command.settings;
  const definitions: [OptionName, string[], ArgumentConfig][] = [
    ['format', ['format'], { choices: ['json', 'text'], help: messages.formatOption }],
    ['quiet', ['q', 'quiet'], { action: 'storeTrue', help: messages.quietOption }],
    ['verbose', ['v', 'verbose'], { action: 'count', help: messages.verboseOption }],
    [
      'noInteraction',
      ['no-interaction'],
      { action: 'storeTrue', help: messages.noInteractionOption },
    ],
    ['noColor', ['no-color'], { action: 'storeTrue', help: messages.noColorOption }],
  ];
  const added = new Map<ArgumentRecord, OptionName>();
  for (const [name, words, options] of definitions) {
    if (wanted[name] === false) continue;
    const flags = words.map((word) => flagNamed(word, prefixChars));
    added.set(
      new core.ArgumentRecord(command, flags, { ...options, global: true, env: false }),
      name,
    );
  }
  command.builtIns.push(...added.keys());
  return added;
}

/** The command that a path of names leads to, as far as it is known. */
function follow(root: Command, names: readonly string[]): Command | undefined {
  return names.reduce<Command | undefined>(
    (command, name) => command?.define().commands?.byName.get(name),
    root,
  );
}

function addCommands(parser: ArgumentParser, wanted: BuiltIns): Installed['commands'] {
  const root = parser.command;
  const { messages } = root.settings;
  const added = new Map<Command, CommandName>();
  const add = (name: CommandName, help: string): ArgumentParser | undefined => {
    if (wanted[name] === false || root.commands?.byName.has(name)) return undefined;
    const child = parser.addSubparsers().addParser(name, { help });
    added.set(child.command, name);
    return child;
  };
  add('help', messages.helpCommand)?.addArgument('command', {
    nargs: '*',
    dest: 'helpTopic',
    help: messages.helpCommandArgument,
    complete(_prefix, args) {
      const command = follow(root, (args.getList('helpTopic') ?? []) as string[])?.define();
      return command ? core.visibleCommands(command).map(({ name }) => name) : [];
    },
  });
  add('list', messages.listCommand)?.addArgument('namespace', {
    nargs: '?',
    help: messages.listCommandArgument,
    complete: () => listNamespaces(root),
  });
  add('about', messages.aboutCommand);
  return added;
}

function addAll(parser: ArgumentParser, wanted: BuiltIns): Installed {
  const root = parser.command;
  const options = addOptions(root, wanted);
  // In a program without commands, a word such as `list` is the program's own to read.
  if (root.children.length === 0) return { options, commands: new Map(), listsByDefault: false };
  const listsByDefault = wanted.list !== false && root.commands?.options.default === undefined;
  // Not made the parser's default command, which would take every mistyped name for a namespace.
  if (listsByDefault) parser.addSubparsers({ required: false });
  return { options, commands: addCommands(parser, wanted), listsByDefault };
}

const installations = new WeakMap<ArgumentParser, Installed>();

/** Adds the built-ins once, however many applications a test suite makes of one parser. */
export function install(parser: ArgumentParser, wanted: BuiltIns): Installed {
  const installed = installations.get(parser) ?? addAll(parser, wanted);
  installations.set(parser, installed);
  return installed;
}
