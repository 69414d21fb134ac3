import type { Argument } from './definition/argument.js';
import {
  addExclusiveGroup,
  addGroup,
  ArgumentContainer,
  type ArgumentGroup,
  type ExclusiveGroupOptions,
  type GroupOptions,
} from './definition/argument-container.js';
import { type Check, Command, commandOf } from './definition/command.js';
import { declaredDefaults, destNamed } from './definition/defaults.js';
import {
  defineGroup,
  type GroupDefinition,
  type GroupParameters,
  type MembershipOf,
  type MembersOf,
} from './definition/group-chain.js';
import {
  type ParseOptions,
  PARSER_OPTION_KINDS,
  type ParserOptions,
} from './definition/parser-options.js';
import {
  type ChoiceOptions,
  type CommandOptions,
  Subparsers,
  type SubparsersOptions,
} from './definition/subparsers.js';
import type { Empty, Grown, Known } from './definition/types/chain.js';
import type {
  ArgumentParameters,
  EntryOf,
  Observed,
  WordOf,
} from './definition/types/parameters.js';
import type {
  AfterCommand,
  AfterSubparsers,
  Definition,
  OptionsOr,
  OwnValues,
} from './definition/types/subcommands.js';
import { checkKind, checkOptions } from './errors/check-options.js';
import { DefinitionError } from './errors/definition-error.js';
import { ArgumentParserError } from './errors/parser-error.js';
import { Printer } from './help/printer.js';
import type { Writer } from './host/host.js';
import { writeAll, writerOf } from './host/output.js';
import { exitWith, failWith, orFail, orFailAsync } from './or-fail.js';
import { parse } from './parse.js';
import type { Namespace, Parsed } from './result/namespace.js';
import { operations } from './seam/operations.js';
import { unparse } from './unparse/unparse.js';
import { entriesOf } from './values/data.js';

/** What `tryParseArgs` returns. */
export type ParseResult<Values = Record<string, unknown>, At = unknown> =
  | { readonly ok: true; readonly args: Parsed<Values, At> }
  | { readonly ok: false; readonly error: ArgumentParserError };

/**
 * Declares a command line, and parses it. `Values` is its result's type, and grows with each `with…`
 * call. `At` is where it stands among commands, which the compiler keeps track of.
 */
export class ArgumentParser<
  out Values = Record<string, unknown>,
  out At = unknown,
> extends ArgumentContainer<'free'> {
  /** @internal What the add-ons reach through seam/index.ts. */
  static get seam(): typeof operations {
    return operations;
  }

  constructor(options?: ParserOptions);
  /** @internal */
  constructor(command: Command);
  constructor(options: ParserOptions | Command = {}) {
    if (!(options instanceof Command)) checkOptions('ArgumentParser', options, PARSER_OPTION_KINDS);
    super(options instanceof Command ? options : new Command(options));
    this.command.parser = this as ArgumentParser;
  }

  // prettier-ignore
  /** Like `addArgument`, but returns the parser, with the value added to its result type. */
  withArgument<
    const Leading extends string[], const Last, const Written = Empty, Keys extends PropertyKey = never,
    Custom = unknown, const Choice extends WordOf<Written, Keys, Custom> = never,
    Accumulated = unknown, Result = unknown,
  >(
    ...parameters: ArgumentParameters<Leading, Last, Written, Keys, Custom, Choice, Accumulated, Result>
  ): Grown<Values, At, EntryOf<Leading, Last, 'free', Custom, Choice, Accumulated, Result>> {
    this.command.addArgument(parameters);
    return this as never;
  }

  /** Adds a section to help, whose members may share a `policy` or an `activeWhen` condition. */
  addArgumentGroup(
    title: string,
    options: GroupOptions<Values> & { policy: 'all'; activeWhen?: undefined },
  ): ArgumentGroup<'required'>;
  addArgumentGroup(
    title: string,
    options?: GroupOptions<Values> & { activeWhen?: undefined },
  ): ArgumentGroup<'free'>;
  addArgumentGroup(title: string, options: GroupOptions<Values>): ArgumentGroup<'conditional'>;
  addArgumentGroup(title: string, options?: GroupOptions<Values>): ArgumentGroup {
    return addGroup(this.command, title, options as GroupOptions);
  }

  /** Adds arguments of which a line may give at most one, or exactly one if `required`. */
  addMutuallyExclusiveGroup(options?: ExclusiveGroupOptions): ArgumentContainer<'conditional'> {
    return addExclusiveGroup(this.command, options);
  }

  /** Like `addArgumentGroup`, but returns the parser, with the members in its result type. */
  withArgumentGroup<Defined>(
    title: string,
    define: GroupDefinition<'free', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withArgumentGroup<Options, Defined>(
    title: string,
    options: GroupOptions<Values> & Observed<Options>,
    define: GroupDefinition<MembershipOf<Options>, Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withArgumentGroup(title: string, ...parameters: GroupParameters<GroupOptions<Values>>): unknown {
    defineGroup(parameters, (options) => addGroup(this.command, title, options as GroupOptions));
    return this;
  }

  /** Like `addMutuallyExclusiveGroup`, but returns the parser, with the members in its result type. */
  withMutuallyExclusiveGroup<Defined>(
    define: GroupDefinition<'conditional', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withMutuallyExclusiveGroup<Defined>(
    options: ExclusiveGroupOptions,
    define: GroupDefinition<'conditional', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withMutuallyExclusiveGroup(...parameters: GroupParameters<ExclusiveGroupOptions>): unknown {
    defineGroup(parameters, (options) => this.addMutuallyExclusiveGroup(options));
    return this;
  }

  /** The commands of this parser. Always the same object; later options add to earlier ones. */
  addSubparsers(options: SubparsersOptions = {}): Subparsers<OwnValues<Values, At>> {
    const subparsers =
      this.command.commands?.handle ??
      new Subparsers(this.command, (command) => new ArgumentParser(command));
    return subparsers.configure(options) as Subparsers<OwnValues<Values, At>>;
  }

  /** Like `addSubparsers`, but returns the parser. The chosen path is always kept as `command`. */
  withSubparsers<Options>(
    options: ChoiceOptions & Observed<Options>,
  ): AfterSubparsers<Values, At, Options> {
    this.addSubparsers().storePath(options);
    return this as never;
  }

  /**
   * Adds a command, whose path the result keeps as `command`. `define` runs when it is needed, and
   * returns its chain, or a promise of that or of a module whose default export is such a function.
   */
  withCommand<const Name extends string, Defined = void>(
    name: Name,
    options?: OptionsOr<Definition<Values, At, Name, Defined>, Values, At, Name>,
    define?: Definition<Values, At, Name, Defined>,
  ): AfterCommand<Values, At, Name, Defined> {
    const commands = this.addSubparsers().storePath();
    if (typeof options === 'function' && define !== undefined) {
      throw new DefinitionError(`command '${name}': put its options before its definition`);
    }
    if (typeof options === 'function') commands.addParser(name, {}, options as never);
    else commands.addParser(name, options as CommandOptions, define as never);
    return this as never;
  }

  /** Copies what `parent` declares, as the option `parents` does, and adds its values' types. */
  withParent<Added, From>(
    parent: ArgumentParser<Added, From>,
  ): Grown<Values, At, Known<OwnValues<Added, From>>> {
    this.command.copy(commandOf(parent === (this as unknown) ? undefined : parent, 'withParent'));
    return this as never;
  }

  /** Defines every command, also those in modules of their own, as a manual needs. */
  async load(): Promise<this> {
    await this.command.loadAll();
    return this;
  }

  /** Replaces the generated usage line. */
  usage(usage: string): this {
    return this.#configure({ usage });
  }

  /** Sets the text that help shows before the arguments. */
  description(description: string): this {
    return this.#configure({ description });
  }

  /** Sets the text that help shows after the arguments. */
  epilog(epilog: string): this {
    return this.#configure({ epilog });
  }

  /** Adds `--version`, which shows this text. */
  version(version: string): this {
    return this.#configure({ version });
  }

  /** Shows defaults in help. */
  defaultHelp(defaultHelp = true): this {
    return this.#configure({ defaultHelp });
  }

  /** Sets a default, which beats the argument's own. `dest` need not belong to any argument. */
  setDefault<Own, Dest extends string>(
    this: ArgumentParser<Own>,
    dest: Dest,
    value: Dest extends keyof Own ? Own[Dest] : unknown,
  ): this {
    checkKind('setDefault', 'the dest', dest, 'string');
    if (value !== undefined) this.command.override(() => this.command.defaults.set(dest, value));
    return this as never;
  }

  /** Sets several defaults, as `setDefault` does. */
  setDefaults(defaults: Partial<Values> & Record<string, unknown>): this {
    checkKind('setDefaults', 'the defaults', defaults, 'object Map');
    for (const [dest, value] of entriesOf(defaults)) this.setDefault(dest, value as never);
    return this;
  }

  /** The default that this parser or one of its arguments declares. */
  getDefault(name: string): unknown {
    return declaredDefaults(this.command.define()).get(destNamed(this.command, name));
  }

  /** The arguments that the program added, in order. */
  getArguments(): Argument[] {
    return this.command.define().arguments.map(({ handle }) => handle);
  }

  /** The options in force, inherited ones and defaults included. */
  getConfig(): Readonly<ParserOptions & { prog: string }> {
    const { options, settings, prog } = this.command.define();
    return {
      addHelp: true,
      bundling: true,
      skip: 0,
      fromFileFormat: 'lines',
      ...options,
      ...settings,
      messages: settings.messages,
      prog,
    };
  }

  /** Adds a check of the whole result. It returns a message, or an `Error`, to reject the line. */
  validate(check: (args: Parsed<Values, At>) => ReturnType<Check>): this {
    checkKind('validate', 'the check', check, 'function');
    this.command.checks.push(check as Check);
    return this;
  }

  /** Parses `argv`, by default the process's. Throws `ArgumentParserError`; never prints or exits. */
  parseArgs(argv?: readonly string[], options?: ParseOptions): Parsed<Values, At> {
    return parse(this.command, argv, options) as Parsed<Values, At>;
  }

  /** Like `parseArgs`, but returns unknown words, unchanged and in order, and rejects none. */
  parseKnownArgs(
    argv?: readonly string[],
    options?: ParseOptions,
  ): [args: Parsed<Values, At>, unknown: string[]] {
    const args = parse(this.command, argv, options, { isForwarding: true }) as Parsed<Values, At>;
    return [args, args.getUnknown()];
  }

  /** Like `parseArgs`, but prints help, the version or an error, and exits. */
  parseArgsOrFail(argv?: readonly string[], options?: ParseOptions): Parsed<Values, At> {
    return orFail(this, () => this.parseArgs(argv, options));
  }

  /** Like `parseKnownArgs`, but prints help, the version or an error, and exits. */
  parseKnownArgsOrFail(
    argv?: readonly string[],
    options?: ParseOptions,
  ): [args: Parsed<Values, At>, unknown: string[]] {
    const args = orFail(this, () => this.parseKnownArgs(argv, options)[0]);
    return [args, args.getUnknown()];
  }

  /** Like `parseArgs`, but awaits the commands on the line's path and asynchronous checks. */
  async parseArgsAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<Parsed<Values, At>> {
    return parse(this.command, argv, options, { mayWait: true }) as Promise<Parsed<Values, At>>;
  }

  /** Like `parseKnownArgs`, but awaits what `parseArgsAsync` does. */
  async parseKnownArgsAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<[args: Parsed<Values, At>, unknown: string[]]> {
    const args = (await parse(this.command, argv, options, {
      mayWait: true,
      isForwarding: true,
    })) as Parsed<Values, At>;
    return [args, args.getUnknown()];
  }

  /** Like `parseArgsOrFail`, but awaits what `parseArgsAsync` does. */
  parseArgsOrFailAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<Parsed<Values, At>> {
    return orFailAsync(this, this.parseArgsAsync(argv, options));
  }

  /** Like `parseKnownArgsOrFail`, but awaits what `parseArgsAsync` does. */
  async parseKnownArgsOrFailAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<[args: Parsed<Values, At>, unknown: string[]]> {
    const parsing = this.parseKnownArgsAsync(argv, options).then(([args]) => args);
    const args = await orFailAsync(this, parsing);
    return [args, args.getUnknown()];
  }

  /** Like `parseArgs`, but returns the error instead of throwing it. */
  tryParseArgs(argv?: readonly string[], options?: ParseOptions): ParseResult<Values, At> {
    try {
      return { ok: true, args: this.parseArgs(argv, options) };
    } catch (error) {
      if (error instanceof ArgumentParserError) return { ok: false, error };
      throw error;
    }
  }

  /** Prints an error with its command's usage, or the help or version asked for. Does not exit. */
  handleError(error: ArgumentParserError, writer?: Writer): void {
    // Whatever else a `catch` block hands over is not ours to hide.
    const caught: unknown = error;
    if (!(caught instanceof ArgumentParserError)) throw caught;
    // Another copy of argsmith knows best how to word its own errors.
    if (!(error.parser.command instanceof Command)) return error.parser.handleError(error, writer);
    const isRequest = error.code === 'help' || error.code === 'version';
    writer ??= writerOf(error.parser.command.settings.host, isRequest ? 'stdout' : 'stderr');
    writeAll(writer, new Printer(error.parser.command, { writer }).error(error));
  }

  /** Prints the usage and `prog: error: message` to standard error, and exits with `usageExitCode`. */
  error(message: string): never {
    return failWith(this, message);
  }

  /** Writes `message`, if there is one, to standard error, and exits with `status`. */
  exit(status = 0, message?: string): never {
    return exitWith(this, status, message);
  }

  /** An argv that parses back to the same values. Throws `ArgumentParserError` if there is none. */
  unparse(
    values: Namespace<Values> | Readonly<Partial<Values> & Record<string, unknown>>,
  ): string[] {
    return unparse(this.command, values);
  }

  /** The help text. It has colour only with `color: true`. */
  formatHelp(): string {
    return new Printer(this.command).help();
  }

  /** The usage line. */
  formatUsage(): string {
    return new Printer(this.command).usage();
  }

  /** The version text; empty if there is none. */
  formatVersion(): string {
    return new Printer(this.command).version();
  }

  /** Writes the help, by default to standard output. */
  printHelp(writer: Writer = this.#stdout): void {
    writeAll(writer, new Printer(this.command, { writer }).help());
  }

  /** Writes the usage line, by default to standard output. */
  printUsage(writer: Writer = this.#stdout): void {
    writeAll(writer, new Printer(this.command, { writer }).usage());
  }

  /** Writes the version, by default to standard output. */
  printVersion(writer: Writer = this.#stdout): void {
    writeAll(writer, new Printer(this.command).version());
  }

  get #stdout(): Writer {
    return writerOf(this.command.settings.host, 'stdout');
  }

  #configure(options: ParserOptions): this {
    checkOptions('ArgumentParser', options, PARSER_OPTION_KINDS);
    this.command.override(() => Object.assign(this.command.options, options));
    return this;
  }
}
