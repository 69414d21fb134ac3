import { DefinitionError } from '../errors/definition-error.js';
import { ArgumentRecord } from './argument-record.js';
import { checkFinished } from './check-argument.js';
import { unknownName } from '../errors/check-options.js';
import type { Command } from './command.js';
import { flagNamed, NUMBER_START, prefixLength } from '../text/names.js';
import type { Settings } from './parser-options.js';

/** One spelling of an option. */
export interface Flag {
  readonly kind: 'flag';
  readonly name: string;
  readonly argument: ArgumentRecord;
  /** True for the `--no-` spelling of a `boolean` action. */
  readonly isNegation: boolean;
}

function standardOptions(command: Command): ArgumentRecord[] {
  const { addHelp = true, prefixChars, messages } = command.settings;
  const usualFlags = [flagNamed('h', prefixChars), flagNamed('help', prefixChars)];
  const helpFlags = addHelp === true ? usualFlags : addHelp || [];
  if (helpFlags.some((flag) => prefixLength(flag, prefixChars) === 0)) {
    throw new DefinitionError(`'addHelp' must list flags, such as '${usualFlags[0]}'`);
  }
  const records: ArgumentRecord[] = [];
  if (helpFlags.length > 0) {
    records.push(
      new ArgumentRecord(command, helpFlags, { action: 'help', help: messages.helpOption }),
    );
  }
  if (command.options.version !== undefined) {
    const flags = [flagNamed('version', prefixChars)];
    records.push(
      new ArgumentRecord(command, flags, { action: 'version', help: messages.versionOption }),
    );
  }
  return records;
}

/** A finished command, arranged for looking words up. */
export class Grammar {
  readonly command: Command;
  readonly settings: Settings;
  readonly parent: Grammar | undefined;
  /** Every flag accepted here, inherited ones included. */
  readonly flags = new Map<string, Flag>();
  /** The options that those flags belong to, in the order of help. */
  readonly options: ArgumentRecord[];
  /** The positionals, except a final `'...'`, which is the `remainder`. */
  readonly positionals: ArgumentRecord[] = [];
  readonly remainder: ArgumentRecord | undefined;
  /** The fewest and the most words that `positionals` take together. */
  readonly minWords: number = 0;
  readonly maxWords: number = 0;
  readonly commands: ReadonlyMap<string, Command> | undefined;
  readonly defaultCommand: Command | undefined;
  /** Whether a positional has the same dest as another argument. */
  readonly sharesPositionalDest: boolean;
  /** Whether a flag looks like a negative number, so that negative numbers look like flags. */
  hasNumericFlag = false;
  longestFlag = 0;

  constructor(command: Command) {
    this.command = command;
    this.settings = command.settings;
    this.parent = command.parent?.grammar;

    const own: ArgumentRecord[] = [];
    for (const argument of command.arguments) {
      checkFinished(argument);
      if (!argument.isPositional) own.push(argument);
      else if (this.remainder) {
        throw argument.fault(`${this.remainder.label} takes the rest of the line; declare it last`);
      } else if (argument.takesRest) this.remainder = argument;
      else {
        this.positionals.push(argument);
        this.minWords += argument.min;
        this.maxWords += argument.max;
      }
    }

    // Where two claim a flag, the nearer and the program's own wins.
    const standard = standardOptions(command);
    const inherited = this.parent?.options.filter((option) => option.options.global) ?? [];
    for (const option of own) this.addFlags(option);
    for (const flag of this.parent?.flags.values() ?? []) {
      if (flag.argument.options.global) this.add(flag);
    }
    for (const option of [...standard, ...command.builtIns]) this.addFlags(option);
    this.options = [...standard, ...own, ...command.builtIns, ...inherited];
    this.sharesPositionalDest = this.positionals.some(
      ({ dest }) =>
        dest === this.remainder?.dest || this.options.some((option) => option.dest === dest),
    );

    if (command.children.length > 0) this.commands = command.commands?.byName;
    const defaultName = command.commands?.options.default;
    if (defaultName !== undefined) {
      this.defaultCommand = this.commands?.get(defaultName);
      if (!this.defaultCommand) {
        throw unknownName('default command', defaultName, [...(this.commands?.keys() ?? [])]);
      }
    }
  }

  get needsCommand(): boolean {
    return this.commands !== undefined && this.command.commands?.options.required !== false;
  }

  /** The spellings that reach `option` here: none if other options have taken them all. */
  flagsOf(option: ArgumentRecord): string[] {
    return [...option.names, ...option.negations].filter(
      (name) => this.flags.get(name)?.argument === option,
    );
  }

  private addFlags(argument: ArgumentRecord): void {
    for (const name of argument.names) {
      this.add({ kind: 'flag', name, argument, isNegation: false });
    }
    for (const name of argument.negations) {
      this.add({ kind: 'flag', name, argument, isNegation: true });
    }
  }

  private add(flag: Flag): void {
    if (this.flags.has(flag.name)) return;
    this.flags.set(flag.name, flag);
    this.hasNumericFlag ||= NUMBER_START.test(flag.name);
    this.longestFlag = Math.max(this.longestFlag, flag.name.length);
  }
}
