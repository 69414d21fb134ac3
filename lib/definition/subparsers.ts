import type { ArgumentParser } from '../argument-parser.js';
import { checkOptions, type OptionKinds } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { Namespace } from '../result/namespace.js';
import { prefixLength } from '../text/names.js';
import { isPromise } from '../values/data.js';
import { Command } from './command.js';
import type { Definer } from './lazy-definition.js';
import { PARSER_OPTION_KINDS, type ParserOptions } from './parser-options.js';

/** The options of `addSubparsers`. `withSubparsers` takes the same, except for `dest`. */
export interface SubparsersOptions {
  /** The property of the result that has the chosen subcommand's name. */
  dest?: string;
  /** The heading of the subcommands in help. */
  title?: string;
  /** Shown in help under the heading of the subcommands. */
  description?: string;
  /** The placeholder for the subcommand in usage. */
  metavar?: string;
  /** Shown in help beside the subcommand's placeholder. */
  help?: string;
  /** `false` makes the subcommand optional. Default `true`. */
  required?: boolean;
  /** The name of the default subcommand, which is chosen when the command line names none. */
  default?: string;
}

/** The options of `withSubparsers`. */
export type ChoiceOptions = Omit<SubparsersOptions, 'dest'>;

/**
 * The options of a subcommand, for `withCommand` and `addParser`. It also takes every parser
 * option.
 */
export interface CommandOptions<Values = Record<string, unknown>> extends ParserOptions {
  /** The subcommand's description in its parent's help. */
  help?: string;
  /** Other names for the subcommand. */
  aliases?: readonly string[];
  /** The heading that the subcommand stands under in help and manuals. */
  group?: string;
  /**
   * For git-style plug-ins: any name that this accepts chooses the subcommand, and is its first
   * argument. Its own name does not choose it.
   */
  matches?: (name: string) => boolean;
  /** Leaves the subcommand out of help, completion, suggestions and abbreviations. */
  hidden?: boolean;
  /** Warns when the subcommand is used. A string says what to do instead. */
  deprecated?: boolean | string;
  /** While this function of its parents' values returns false, the subcommand is rejected. */
  activeWhen?: (args: Namespace<Values>) => boolean;
}

/** The subcommands of one parser. */
export interface CommandSet {
  readonly handle: Subparsers<unknown>;
  readonly options: SubparsersOptions;
  readonly list: Command[];
  /** The subcommands by name and by alias. */
  readonly byName: Map<string, Command>;
  /** Whether results keep the chosen path as `command`, as `withCommand` promises. */
  storesPath: boolean;
}

const SUBPARSERS_KINDS: OptionKinds<SubparsersOptions> = {
  dest: 'string',
  title: 'string',
  description: 'string',
  metavar: 'string',
  help: 'string',
  required: 'boolean',
  default: 'string',
};

const COMMAND_KINDS: OptionKinds<CommandOptions> = {
  ...PARSER_OPTION_KINDS,
  help: 'string',
  aliases: 'array',
  group: 'string',
  matches: 'function',
  hidden: 'boolean',
  deprecated: 'boolean string',
  activeWhen: 'function',
};

/**
 * What `addSubparsers` returns, to add subcommands with. Their results have the parent's values
 * too.
 */
export class Subparsers<out Values = Record<string, unknown>> {
  readonly #owner: Command;
  readonly #set: CommandSet = {
    handle: this,
    options: {},
    list: [],
    byName: new Map(),
    storesPath: false,
  };
  readonly #createParser: (command: Command) => ArgumentParser;

  /** @internal */
  constructor(owner: Command, createParser: (command: Command) => ArgumentParser) {
    this.#owner = owner;
    this.#createParser = createParser;
    owner.commands = this.#set;
  }

  /** @internal */
  configure(options: SubparsersOptions): this {
    checkOptions('addSubparsers', options, SUBPARSERS_KINDS);
    this.#owner.override(() => Object.assign(this.#set.options, options));
    return this;
  }

  /** @internal */
  storePath(options: ChoiceOptions = {}): this {
    checkOptions<SubparsersOptions>('withSubparsers', options, SUBPARSERS_KINDS);
    if ((options as SubparsersOptions).dest !== undefined) {
      throw new DefinitionError(
        "withSubparsers: the chosen path is always kept as 'command'; remove 'dest'",
      );
    }
    this.#set.storesPath = true;
    return this.configure(options);
  }

  /**
   * Adds a subcommand, and returns its parser. `define` runs only when the subcommand is first
   * needed; if it returns a `withArgument` chain, the parser has that chain's type.
   */
  addParser<Defined = void>(
    name: string,
    options: CommandOptions = {},
    define?: (parser: ArgumentParser<Values>) => Defined,
  ): Defined extends ArgumentParser<unknown> ? Defined : ArgumentParser<Values> {
    if (isPromise(options) || (define && typeof define !== 'function')) {
      throw new DefinitionError(
        `command '${name}': its definition must be a function; to load a module, put '() =>' before the call that imports it`,
      );
    }
    checkOptions(`command '${name}'`, options, COMMAND_KINDS);
    const names = [name, ...(options.aliases ?? [])];
    for (const each of names) this.#checkName(each);
    if (options.matches && names.length > 1) {
      throw new DefinitionError(`command '${name}': 'matches' chooses it; remove 'aliases'`);
    }
    const command = new Command(options, this.#owner, name);
    const parser = this.#createParser(command);
    if (define) command.defineLazily(define as Definer);
    for (const each of names) this.#set.byName.set(each, command);
    this.#set.list.push(command);
    this.#owner.changed();
    return parser as never;
  }

  #checkName(name: unknown): void {
    const { prefixChars } = this.#owner.settings;
    if (typeof name !== 'string' || name === '' || prefixLength(name, prefixChars) > 0) {
      throw new DefinitionError(
        `${JSON.stringify(name)} cannot name a command; use a word that does not look like a flag`,
      );
    }
    if (this.#set.byName.has(name)) {
      throw new DefinitionError(
        `the command '${name}' is already defined; rename or remove one of them`,
      );
    }
  }
}
