// Adds the built-in options and commands to a parser.
import type { ArgumentParser } from '../../index.js';
import type { ArgumentRecord, Command } from '../../seam/index.js';
import { listNamespaces } from './commands/list.js';
import { addOptions, type BuiltIns, type OptionName } from './options.js';

/** The built-in commands. */
export type CommandName = 'help' | 'list' | 'about';

/** The built-ins that a parser was given, for telling them from the program's own. */
export interface Installed {
  readonly options: ReadonlyMap<ArgumentRecord, OptionName>;
  readonly commands: ReadonlyMap<Command, CommandName>;
  /** Whether a command line without a subcommand lists the commands. */
  readonly listsByDefault: boolean;
  /** Whether the types promise a handler a command, as after `withCommand`. */
  readonly promisesCommand: boolean;
}

/** What a parser has before its first use. */
export const NOTHING_INSTALLED: Installed = {
  options: new Map(),
  commands: new Map(),
  listsByDefault: false,
  promisesCommand: false,
};

/** The commands below the one that a path of names leads to. Throws `Pending` to have it loaded. */
function commandsBelow(root: Command, names: readonly string[]): string[] {
  const found = names.reduce<Command | undefined>(
    (command, name) => command?.grammar.commands?.get(name),
    root,
  );
  return found ? found.grammar.command.visibleChildren.map(({ name }) => name) : [];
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
    complete: (_prefix, args) => commandsBelow(root, (args.getList('helpTopic') ?? []) as string[]),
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
  // In a program without subcommands, an argument such as `list` is the program's own to read.
  if (!root.commands?.list.length) return { ...NOTHING_INSTALLED, options };
  const promisesCommand = root.commands.storesPath && root.commands.options.required !== false;
  const listsByDefault = wanted.list !== false && root.commands.options.default === undefined;
  // Not made the parser's default command, which would take every mistyped name for a namespace.
  if (listsByDefault) parser.addSubparsers({ required: false });
  return { options, commands: addCommands(parser, wanted), listsByDefault, promisesCommand };
}

const installations = new WeakMap<ArgumentParser, Installed>();

/** Adds the built-ins once, however many applications a test suite makes of one parser. */
export function install(parser: ArgumentParser, wanted: BuiltIns): Installed {
  const installed = installations.get(parser) ?? addAll(parser, wanted);
  installations.set(parser, installed);
  return installed;
}
