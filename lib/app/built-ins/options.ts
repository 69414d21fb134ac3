// The global options that every application gets, unless it turns them off or has its own.
import { type ArgumentConfig, DefinitionError } from '../../index.js';
import type { ArgumentRecord, Command } from '../../seam/index.js';
import { flagNamed, prefixLength } from '../../text/names.js';

/**
 * An application's built-in options and subcommands. `false` leaves one out, and a list gives an
 * option those flags in place of its own.
 */
export interface BuiltIns {
  /** The option `--format json|text`, which chooses the form of results. */
  format?: boolean | readonly string[];
  /** The option `-q`, `--quiet`, which logs only errors. */
  quiet?: boolean | readonly string[];
  /** The option `-v`, `--verbose`, which logs one more level for each use. */
  verbose?: boolean | readonly string[];
  /** The option `--no-interaction`, which turns prompts off. */
  noInteraction?: boolean | readonly string[];
  /** The option `--no-color`, which turns colour off. */
  noColor?: boolean | readonly string[];
  /** The option `--no-progress`, which hides progress bars. It is added only on request. */
  progress?: boolean | readonly string[];
  /** The subcommand `help [command ...]`, which shows a subcommand's help. */
  help?: boolean;
  /** The subcommand `list [namespace]`, which lists the subcommands. */
  list?: boolean;
  /** The subcommand `about`, which shows the name, version, runtime and `metadata`. */
  about?: boolean;
}

/** Without their prefix, which is the parser's to choose. */
const DEFAULT_FLAGS = {
  format: ['format'],
  quiet: ['q', 'quiet'],
  verbose: ['v', 'verbose'],
  noInteraction: ['no-interaction'],
  noColor: ['no-color'],
  progress: ['no-progress'],
} as const;

/** The built-in options, as `BuiltIns` names them. */
export type OptionName = keyof typeof DEFAULT_FLAGS;

const OPTION_NAMES = Object.keys(DEFAULT_FLAGS) as OptionName[];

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
        const example = flagNamed(DEFAULT_FLAGS[name][0], prefixChars);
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

/** The flags that were listed for an option, or else its default ones that no list has taken. */
function flagsFor(name: OptionName, wanted: BuiltIns, prefixChars: string): readonly string[] {
  if (!(wanted[name] ?? name !== 'progress')) return [];
  const taken = OPTION_NAMES.flatMap((each) => listedFlags(wanted, each) ?? []);
  const defaults = DEFAULT_FLAGS[name].map((bare) => flagNamed(bare, prefixChars));
  return listedFlags(wanted, name) ?? defaults.filter((flag) => !taken.includes(flag));
}

/** Adds the built-in options to `command`, and returns what each is. */
export function addOptions(command: Command, wanted: BuiltIns): Map<ArgumentRecord, OptionName> {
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
