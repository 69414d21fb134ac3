// The options and commands that every application gets, unless it turns them off or has its own.
import { type ArgumentConfig, type ArgumentParser, DefinitionError } from '../../index.js';
import type { ArgumentRecord, Command } from '../../seam/index.js';
import { flagNamed, prefixLength } from '../../text/names.js';
import { listNamespaces } from './commands/list.js';

/** `false` leaves an option or command out. A list gives an option those flags in place of its own. */
export interface BuiltIns {
  /** `--format json|text` */
  format?: boolean | readonly string[];
  /** `-q`, `--quiet` */
  quiet?: boolean | readonly string[];
  /** `-v`, `--verbose` */
  verbose?: boolean | readonly string[];
  /** `--no-interaction` */
  noInteraction?: boolean | readonly string[];
  /** `--no-color` */
  noColor?: boolean | readonly string[];
  /** `--no-progress`, which is added only on request. */
  progress?: boolean | readonly string[];
  /** The command `help [command]` */
  help?: boolean;
  /** The command `list [namespace]` */
  list?: boolean;
  /** The command `about` */
  about?: boolean;
}

const USUAL_WORDS = {
  format: ['format'],
  quiet: ['q', 'quiet'],
  verbose: ['v', 'verbose'],
  noInteraction: ['no-interaction'],
  noColor: ['no-color'],
  progress: ['no-progress'],
} as const;

/** The built-in options, as `BuiltIns` names them. */
export type OptionName = keyof typeof USUAL_WORDS;
/** The built-in commands. */
export type CommandName = 'help' | 'list' | 'about';

/** The built-ins that a parser was given, for telling them from the program's own. */
export interface Installed {
  readonly options: ReadonlyMap<ArgumentRecord, OptionName>;
  readonly commands: ReadonlyMap<Command, CommandName>;
  /** Whether a line without a command lists the commands. */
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

const OPTION_NAMES = Object.keys(USUAL_WORDS) as OptionName[];

function listedFlags(wanted: BuiltIns, name: OptionName): readonly string[] | undefined {
  const choice = wanted[name];
  return typeof choice === 'object' ? choice : undefined;
}

/** Throws unless the lists in `wanted` hold flags, and each flag once. */
export function checkFlags(wanted: BuiltIns, prefixChars: string): void {
  const owners = new Map<string, OptionName>();
  for (const name of OPTION_NAMES) {
    for (const flag of listedFlags(wanted, name) ?? []) {
      const prefix = typeof flag === 'string' ? prefixLength(flag, prefixChars) : 0;
      if (prefix === 0 || prefix === flag.length) {
        const example = flagNamed(USUAL_WORDS[name][0], prefixChars);
        throw new DefinitionError(`createApp: '${name}' must list flags, such as '${example}'`);
      }
      const owner = owners.get(flag);
      if (owner) {
        throw new DefinitionError(`createApp: '${name}' lists ${flag}, as '${owner}' has done`);
      }
      owners.set(flag, name);
    }
  }
}

/** The flags that were listed for an option, or else its usual ones that no list has taken. */
function flagsFor(name: OptionName, wanted: BuiltIns, prefixChars: string): readonly string[] {
  if (!(wanted[name] ?? name !== 'progress')) return [];
  const taken = OPTION_NAMES.flatMap((each) => listedFlags(wanted, each) ?? []);
  const usual = USUAL_WORDS[name].map((word) => flagNamed(word, prefixChars));
  return listedFlags(wanted, name) ?? usual.filter((flag) => !taken.includes(flag));
}

function addOptions(command: Command, wanted: BuiltIns): Installed['options'] {
  const { messages, prefixChars } = command.settings;
  const definitions: Record<OptionName, ArgumentConfig> = {
    format: { choices: ['json', 'text'], help: messages.formatOption },
    quiet: { action: 'storeTrue', help: messages.quietOption },
    verbose: { action: 'count', help: messages.verboseOption },
    noInteraction: { action: 'storeTrue', help: messages.noInteractionOption },
    noColor: { action: 'storeTrue', help: messages.noColorOption },
    progress: { action: 'storeTrue', help: messages.noProgressOption },
  };
  const added = new Map<ArgumentRecord, OptionName>();
  for (const name of OPTION_NAMES) {
    const flags = flagsFor(name, wanted, prefixChars);
    if (flags.length === 0) continue;
    const options: ArgumentConfig = { ...definitions[name], global: true, env: false };
    added.set(command.addBuiltIn(flags, options), name);
  }
  return added;
}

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
  // In a program without commands, a word such as `list` is the program's own to read.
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
