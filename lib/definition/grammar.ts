import { unknownName } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import {
  flagNamed,
  isShort,
  kebabCase,
  NUMBER_START,
  prefixLength,
  stemOf,
} from '../text/names.js';
import { ArgumentRecord } from './argument-record.js';
import { checkFinished } from './check-argument.js';
import { checkFamilyDests } from './check-family.js';
import type { Command } from './command.js';
import type { Settings } from './parser-options.js';
import { PrefixIndex } from './prefix-index.js';

/** One spelling of an option. */
export interface Flag {
  readonly kind: 'flag';
  readonly name: string;
  readonly argument: ArgumentRecord;
  /** True for the `--no-` spelling of a `boolean` action or a `negatable` option. */
  readonly isNegation: boolean;
  /** In an option family, the text in place of the `*`: `a` for `--define.a`. */
  readonly key?: string;
}

/** The `--help` and `--version` options that argsmith adds to `command`. */
function standardOptions(command: Command): ArgumentRecord[] {
  const { addHelp = true, prefixChars } = command.settings;
  const usualFlags = [flagNamed('h', prefixChars), flagNamed('help', prefixChars)];
  const helpFlags = addHelp === true ? usualFlags : addHelp || [];
  if (helpFlags.some((flag) => prefixLength(flag, prefixChars) === 0)) {
    throw new DefinitionError(`'addHelp' must list flags, such as '${usualFlags[0]}'`);
  }
  const records: ArgumentRecord[] = [];
  if (helpFlags.length > 0) {
    records.push(new ArgumentRecord(command, helpFlags, { action: 'help' }));
  }
  if (command.options.version !== undefined) {
    const flags = [flagNamed('version', prefixChars)];
    records.push(new ArgumentRecord(command, flags, { action: 'version' }));
  }
  return records;
}

/** A fully defined command, with its flags and positionals arranged for reading a command line. */
export class Grammar {
  readonly command: Command;
  readonly settings: Settings;
  readonly parent: Grammar | undefined;
  /** Every flag accepted here, inherited ones included. */
  readonly flags = new Map<string, Flag>();
  /** The flags of option families, such as `--define.*`. */
  readonly families: Flag[] = [];
  /**
   * The lengths of those flags without the `*`. A word is cut at each of these lengths and looked
   * up, which is quicker than trying every family.
   */
  readonly familyPrefixLengths = new Set<number>();
  /** The flags of option families by their stem, such as `--define` for `--define.*`. */
  readonly familyStems = new Map<string, Flag>();
  /** Every option of this command, inherited ones included, in the order that help lists them. */
  readonly options: ArgumentRecord[];
  /** The positionals, except the `remainder` (`'...'`) and the `trailing` one (`'--'`). */
  readonly positionals: ArgumentRecord[] = [];
  readonly remainder: ArgumentRecord | undefined;
  readonly trailing: ArgumentRecord | undefined;
  /** The fewest and the most words that `positionals` take together. */
  readonly minWords: number = 0;
  readonly maxWords: number = 0;
  /** The subcommands by name and alias, except those that `matches` chooses. */
  readonly commands: ReadonlyMap<string, Command> | undefined;
  /** The subcommands that `matches` chooses. */
  readonly matchers: readonly Command[];
  readonly defaultCommand: Command | undefined;
  /**
   * Whether a flag looks like a negative number, as `-1` does. If so, `-5` is read as a flag too.
   */
  hasNumericFlag = false;
  /** The length of the longest flag, which limits how much of a long word has to be searched. */
  longestFlag = 0;
  private letters: Map<number, Flag> | undefined;
  private byName: PrefixIndex<Flag> | undefined;
  private byKebabName: PrefixIndex<Flag> | undefined;

  constructor(command: Command) {
    this.command = command;
    this.settings = command.settings;
    this.parent = command.parent?.grammar;

    checkFamilyDests(command.arguments);
    const own: ArgumentRecord[] = [];
    for (const argument of command.arguments) {
      checkFinished(argument);
      if (!argument.isPositional) own.push(argument);
      else if (this.remainder) {
        throw argument.definitionError(
          `${this.remainder.label} takes the rest of the line; declare it last`,
        );
      } else if (this.trailing && (argument.takesRest || argument.followsDashes)) {
        throw argument.definitionError(
          `${this.trailing.label} takes the words after '--'; remove one of them`,
        );
      } else if (argument.takesRest) this.remainder = argument;
      else if (argument.followsDashes) this.trailing = argument;
      else {
        this.positionals.push(argument);
        this.minWords += argument.min;
        this.maxWords += argument.max;
      }
    }

    // The first option to claim a flag keeps it. So the command's own options beat inherited ones,
    // and those beat the options that argsmith supplies.
    const standard = standardOptions(command);
    const inherited = this.parent?.options.filter((option) => option.options.global) ?? [];
    for (const option of own) this.addFlags(option);
    for (const flag of this.parent?.flags.values() ?? []) {
      if (flag.argument.options.global) this.add(flag);
    }
    for (const option of [...standard, ...command.builtIns]) this.addFlags(option);
    this.options = [...standard, ...own, ...command.builtIns, ...inherited];

    this.matchers = command.children.filter(({ options }) => options.matches);
    if (!command.commands) return;
    const { byName, options } = command.commands;
    if (this.matchers.length > 0) {
      this.commands = new Map([...byName].filter(([, child]) => !child.options.matches));
    } else if (command.children.length > 0) this.commands = byName;
    if (options.default === undefined) return;
    this.defaultCommand = byName.get(options.default);
    if (!this.defaultCommand) {
      throw unknownName('default command', options.default, [...byName.keys()]);
    }
  }

  get needsCommand(): boolean {
    return this.commands !== undefined && this.command.commands?.options.required !== false;
  }

  /**
   * The flags that select `option` in this command. A flag is left out if another option has taken
   * it, as a subcommand's own `-v` does from a global `-v`.
   */
  flagsOf(option: ArgumentRecord): string[] {
    return [...option.names, ...option.negations].filter(
      (name) => this.flags.get(name)?.argument === option,
    );
  }

  /** Looks up a short flag such as `-v` by the code points of its prefix and its letter. */
  shortFlag(prefix: number, letter: number): Flag | undefined {
    // One number holds both code points, which are below 0x110000, so that no string is built.
    const keyOf = (first = 0, second = 0): number => first * 0x110000 + second;
    if (!this.letters) {
      const short = [...this.flags.values()].filter(({ name }) => isShort(name));
      this.letters = new Map(
        short.map((flag) => [keyOf(flag.name.charCodeAt(0), flag.name.codePointAt(1)), flag]),
      );
    }
    return this.letters.get(keyOf(prefix, letter));
  }

  /** Under `looseFlags`, the flags that `name` spells in full: `--dry-run` for `--dryRun`. */
  looseFlags(name: string): Flag[] {
    return this.looseExpansions(name).filter((flag) => kebabCase(flag.name) === kebabCase(name));
  }

  /** Under `looseFlags`, the flags that `name` spells or abbreviates: `--dry-run` for `--dryR`. */
  looseExpansions(name: string): Flag[] {
    // No other spelling of a flag is more than twice as long, so a huge word is not converted at
    // all.
    if (!this.settings.looseFlags || name.length > this.longestFlag * 2) return [];
    this.byKebabName ??= new PrefixIndex(this.flags.values(), (flag) => kebabCase(flag.name));
    return this.byKebabName.startingWith(kebabCase(name));
  }

  /** The flags whose name starts with `start`, in the order of `flags`. */
  flagsStartingWith(start: string): Flag[] {
    this.byName ??= new PrefixIndex(this.flags.values(), (flag) => flag.name);
    return this.byName.startingWith(start);
  }

  private addFlags(argument: ArgumentRecord): void {
    for (const name of argument.names) {
      const flag = { kind: 'flag', name, argument, isNegation: false } as const;
      this.add(argument.isFamily ? { ...flag, key: '*' } : flag);
    }
    for (const name of argument.negations) {
      this.add({ kind: 'flag', name, argument, isNegation: true });
    }
  }

  private add(flag: Flag): void {
    if (this.flags.has(flag.name)) return;
    this.flags.set(flag.name, flag);
    if (flag.argument.isFamily) this.addFamily(flag);
    this.hasNumericFlag ||= NUMBER_START.test(flag.name);
    this.longestFlag = Math.max(this.longestFlag, flag.name.length);
  }

  private addFamily(flag: Flag): void {
    const stem = stemOf(flag.name);
    this.families.push(flag);
    this.familyPrefixLengths.add(flag.name.length - 1);
    if (!this.familyStems.has(stem)) this.familyStems.set(stem, flag);
  }
}
