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
import { declaredDefaults, destFinder, UNFIT_DEFAULT } from './definition/defaults.js';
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
import { checkKind, checkOptions, kindOf } from './errors/check-options.js';
import { ArgumentParserError } from './errors/parser-error.js';
import { Renderer } from './help/renderer.js';
import type { Writer } from './host/host.js';
import { writeAll, writeDiagnostic, writerOf } from './host/output.js';
import { exitWith, failWith, orFail, orFailAsync } from './or-fail.js';
import { parse } from './parse.js';
import type { Namespace, Parsed } from './result/namespace.js';
import { operations } from './seam/operations.js';
import { unparse } from './unparse/unparse.js';
import { entriesOf } from './values/data.js';

/** What `tryParseArgs` returns: the parsed values if `ok`, and otherwise the error. */
export type ParseResult<Values = Record<string, unknown>, At = unknown> =
  | { readonly ok: true; readonly args: Parsed<Values, At> }
  | { readonly ok: false; readonly error: ArgumentParserError };

/**
 * Declares the options, positional arguments and subcommands of a program, and parses its command
 * line. `Values` is the type of the result, and grows with each `with…` call. `At` is the parser's
 * place among subcommands, which the compiler keeps track of.
 *
 * @example
 * ```ts
 * import { ArgumentParser } from 'argsmith';
 *
 * const parser = new ArgumentParser({ prog: 'resize', description: 'Resizes images.' });
 * const files = parser.addArgument('files', { nargs: '+' });
 * const width = parser.addArgument('-w', '--width', { type: 'int', default: 800 });
 *
 * const args = parser.parseArgsOrFail(['a.png', '-w', '640']);
 * console.log(args.get({ files, width })); // => { files: [ 'a.png' ], width: 640 }
 * ```
 */
export class ArgumentParser<
  out Values = Record<string, unknown>,
  out At = unknown,
> extends ArgumentContainer<'free'> {
  /** @internal The operations that add-ons call, by way of seam/index.ts. */
  static get seam(): typeof operations {
    return operations;
  }

  /** Creates a parser, which has `-h` and `--help` unless `addHelp` says otherwise. */
  constructor(options?: ParserOptions);
  /** @internal */
  constructor(command: Command);
  constructor(options: ParserOptions | Command = {}) {
    if (!(options instanceof Command)) checkOptions('ArgumentParser', options, PARSER_OPTION_KINDS);
    super(options instanceof Command ? options : new Command(options));
    this.command.parser = this as ArgumentParser;
  }

  // prettier-ignore
  /**
   * Declares a positional argument (`'file'`) or an option (`'-o', '--out'`), with its options
   * last. Returns the parser, whose result then has a typed property for the value.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const args = new ArgumentParser()
   *   .withArgument('file')
   *   .withArgument('-n', '--dry-run', { action: 'storeTrue' })
   *   .parseArgs(['a.txt', '-n']);
   * console.log(args.file, args.dryRun); // => a.txt true
   * ```
   */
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

  /** Adds a group of arguments under a heading in help. With `policy: 'all'`, each is required. */
  addArgumentGroup(
    title: string,
    options: GroupOptions<Values> & { policy: 'all'; activeWhen?: undefined },
  ): ArgumentGroup<'required'>;
  /**
   * Adds a group of arguments under a heading in help. The second parameter is its description, or
   * its options, where a `policy` says how many must be given.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser();
   * const login = parser.addArgumentGroup('login', { policy: 'allOrNone' });
   * login.addArgument('--user');
   * login.addArgument('--password');
   *
   * console.log(parser.tryParseArgs([]).ok); // => true
   * console.log(parser.tryParseArgs(['--user', 'ada']).ok); // => false
   * ```
   */
  addArgumentGroup(
    title: string,
    options?: string | (GroupOptions<Values> & { activeWhen?: undefined }),
  ): ArgumentGroup<'free'>;
  /**
   * Adds a group of arguments under a heading in help. They are rejected while `activeWhen` is
   * false.
   */
  addArgumentGroup(title: string, options: GroupOptions<Values>): ArgumentGroup<'conditional'>;
  addArgumentGroup(title: string, options?: string | GroupOptions<Values>): ArgumentGroup {
    return addGroup(this.command, title, options as GroupOptions);
  }

  /**
   * Adds a group of arguments of which at most one may be given, or exactly one if `required`.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser();
   * const format = parser.addMutuallyExclusiveGroup();
   * format.addArgument('--json', { action: 'storeTrue' });
   * format.addArgument('--csv', { action: 'storeTrue' });
   *
   * const result = parser.tryParseArgs(['--json', '--csv']);
   * if (!result.ok) console.log(result.error.code); // => conflict
   * ```
   */
  addMutuallyExclusiveGroup(options?: ExclusiveGroupOptions): ArgumentContainer<'conditional'> {
    return addExclusiveGroup(this.command, options);
  }

  /**
   * Adds a group of arguments under a heading in help. `define` declares them and returns its
   * chain. Returns the parser, with their values in its result type.
   */
  withArgumentGroup<Defined>(
    title: string,
    define: GroupDefinition<'free', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  /**
   * Adds a group of arguments that share a heading in help, and a `policy` or an `activeWhen`
   * condition. `define` declares them and returns its chain. Returns the parser, with their values
   * in its result type.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const args = new ArgumentParser()
   *   .withArgumentGroup('size', { policy: 'all' }, (size) =>
   *     size.withArgument('--width', { type: 'int' }).withArgument('--height', { type: 'int' }),
   *   )
   *   .parseArgs(['--width', '4', '--height', '3']);
   * console.log(args.width * args.height); // => 12
   * ```
   */
  withArgumentGroup<Options, Defined>(
    title: string,
    options: GroupOptions<Values> & Observed<Options>,
    define: GroupDefinition<MembershipOf<Options>, Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withArgumentGroup(title: string, ...parameters: GroupParameters<GroupOptions<Values>>): unknown {
    defineGroup(parameters, (options) => addGroup(this.command, title, options as GroupOptions));
    return this;
  }

  /**
   * Adds a group of arguments of which at most one may be given. `define` declares them and returns
   * its chain. Returns the parser, with their values in its result type.
   */
  withMutuallyExclusiveGroup<Defined>(
    define: GroupDefinition<'conditional', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  /**
   * Adds a group of arguments of which at most one may be given, or exactly one if `required`.
   * `define` declares them and returns its chain. Returns the parser, with their values in its
   * result type.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const args = new ArgumentParser()
   *   .withMutuallyExclusiveGroup({ required: true }, (source) =>
   *     source.withArgument('--file').withArgument('--url'),
   *   )
   *   .parseArgs(['--file', 'a.txt']);
   * console.log(args.file, args.url); // => a.txt undefined
   * ```
   */
  withMutuallyExclusiveGroup<Defined>(
    options: ExclusiveGroupOptions,
    define: GroupDefinition<'conditional', Defined>,
  ): Grown<Values, At, MembersOf<Defined>>;
  withMutuallyExclusiveGroup(...parameters: GroupParameters<ExclusiveGroupOptions>): unknown {
    defineGroup(parameters, (options) => this.addMutuallyExclusiveGroup(options));
    return this;
  }

  /**
   * Gives the object whose `addParser` adds subcommands, as in argparse. It is always the same
   * object, and later options add to earlier ones.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser();
   * const commands = parser.addSubparsers({ dest: 'command' });
   * const add = commands.addParser('add', { help: 'add a note' });
   * const text = add.addArgument('text');
   *
   * const args = parser.parseArgs(['add', 'milk']);
   * console.log(args.command, args.get(text)); // => add milk
   * ```
   */
  addSubparsers(options: SubparsersOptions = {}): Subparsers<OwnValues<Values, At>> {
    const subparsers =
      this.command.commands?.handle ??
      new Subparsers(this.command, (command) => new ArgumentParser(command));
    return subparsers.configure(options) as Subparsers<OwnValues<Values, At>>;
  }

  /**
   * Makes the subcommand optional, chooses a default one, or sets how help shows them. Returns the
   * parser. The chosen path is always in `args.command`, so there is no `dest`.
   */
  withSubparsers<Options>(
    options: ChoiceOptions & Observed<Options>,
  ): AfterSubparsers<Values, At, Options> {
    this.addSubparsers().storePath(options);
    return this as never;
  }

  /**
   * Adds a subcommand, and returns the parser. `args.command` is the chosen path, and testing it
   * narrows the result. `define` runs when the subcommand is first needed. It returns its chain, or
   * a promise of that or of a module whose default export is such a function.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const args = new ArgumentParser()
   *   .withCommand('add', { help: 'add a note' }, (add) => add.withArgument('text'))
   *   .withCommand('show', (show) => show.withArgument('id', { type: 'int' }))
   *   .parseArgs(['show', '7']);
   * if (args.command === 'show') console.log(args.id); // => 7
   * ```
   */
  withCommand<const Name extends string, Defined = void>(
    name: Name,
    options?: OptionsOr<Definition<Values, At, Name, Defined>, Values, At, Name>,
    define?: Definition<Values, At, Name, Defined>,
  ): AfterCommand<Values, At, Name, Defined> {
    const commands = this.addSubparsers().storePath();
    if (typeof options === 'function') commands.addParser(name, {}, options as never);
    else commands.addParser(name, options as CommandOptions, define as never);
    return this as never;
  }

  /**
   * Copies the arguments, groups, defaults and checks of `parent`, to share them between parsers or
   * subcommands. Returns this parser, with their values in its result type.
   */
  withParent<Added, From>(
    parent: ArgumentParser<Added, From>,
  ): Grown<Values, At, Known<OwnValues<Added, From>>> {
    this.command.copy(commandOf(parent === (this as unknown) ? undefined : parent, 'withParent'));
    return this as never;
  }

  /** Defines every subcommand, also those in modules of their own, as a manual needs. */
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

  /** Adds `--version`, which prints this text. */
  version(version: string): this {
    return this.#configure({ version });
  }

  /** Shows default values in help. */
  defaultHelp(defaultHelp = true): this {
    return this.#configure({ defaultHelp });
  }

  /**
   * Sets a default value, which beats the argument's own. `dest` need not belong to any argument.
   */
  setDefault<Own, Dest extends string>(
    this: ArgumentParser<Own>,
    dest: Dest,
    value: Dest extends keyof Own ? Own[Dest] : unknown,
  ): this {
    if (dest || value !== undefined) checkKind('setDefault', 'the dest', dest, 'string');
    if (value !== undefined) this.command.override(() => this.command.defaults.set(dest, value));
    return this as never;
  }

  /**
   * Sets default values by dest, which beat the arguments' own. A dest need not belong to any
   * argument.
   */
  setDefaults(defaults: Partial<Values> & Record<string, unknown>): this {
    // Any other value passes, because `isCI && { … }` may be `false` or `undefined`.
    if (kindOf(defaults) === 'Promise' || (typeof defaults === 'string' && arguments.length > 1)) {
      checkKind('setDefaults', 'the defaults', defaults, 'object Map');
    }
    for (const [dest, value] of entriesOf(defaults ?? {})) this.setDefault(dest, value as never);
    return this;
  }

  /** The default value that this parser or one of its arguments declares for `name`. */
  getDefault(name: string): unknown {
    const value = declaredDefaults(this.command.define()).get(destFinder(this.command)(name));
    return value === UNFIT_DEFAULT ? undefined : value;
  }

  /** The arguments that the program added, in order. */
  getArguments(): Argument[] {
    return this.command.define().arguments.map(({ handle }) => handle);
  }

  /** The parser's options in force, inherited ones and defaults included. */
  getConfig(): Readonly<ParserOptions & { prog: string }> {
    const { options, settings, prog } = this.command.define();
    return {
      addHelp: true,
      bundling: true,
      skip: 0,
      fromFileFormat: 'lines',
      ...options,
      ...settings,
      prog,
    };
  }

  /**
   * Adds a check of several values together, which runs once everything else is correct. To reject
   * the command line, it returns a message, a list of messages or an `Error`. The `…Async` methods
   * await it.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const result = new ArgumentParser()
   *   .withArgument('--min', { type: 'int', default: 0 })
   *   .withArgument('--max', { type: 'int', default: 10 })
   *   .validate(({ min, max }) => min > max && '--min is above --max')
   *   .tryParseArgs(['--min', '20']);
   * if (!result.ok) console.log(result.error.message); // => --min is above --max
   * ```
   */
  validate(check: (args: Parsed<Values, At>) => ReturnType<Check>): this {
    checkKind('validate', 'the check', check, 'function');
    this.command.checks.push(check as Check);
    return this;
  }

  /**
   * Parses `argv`, by default the process's command line. It never prints or exits: it throws an
   * `ArgumentParserError` for a wrong command line, and for `--help` and `--version`.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser().withArgument('--port', { type: 'int', env: 'PORT' });
   *
   * console.log(parser.parseArgs(['--port', '80']).port); // => 80
   * console.log(parser.parseArgs([], { env: { PORT: '8080' } }).port); // => 8080
   * ```
   */
  parseArgs(argv?: readonly string[], options?: ParseOptions): Parsed<Values, At> {
    return parse(this.command, argv, options) as Parsed<Values, At>;
  }

  /**
   * Parses the declared arguments, and returns the unknown ones too, unchanged and in order, for a
   * child process. Throws an `ArgumentParserError` for any other error, help or the version.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser().withArgument('--dry-run', { action: 'storeTrue' });
   *
   * const [args, rest] = parser.parseKnownArgs(['--outDir', 'lib', '--dry-run']);
   * console.log(args.dryRun, rest); // => true [ '--outDir', 'lib' ]
   * ```
   */
  parseKnownArgs(
    argv?: readonly string[],
    options?: ParseOptions,
  ): [args: Parsed<Values, At>, unknown: string[]] {
    const args = parse(this.command, argv, options, { isForwarding: true }) as Parsed<Values, At>;
    return [args, args.getUnknown()];
  }

  /**
   * Parses `argv`, by default the process's command line, and prints any warnings. For help or the
   * version it prints that and exits with 0. For a wrong command line it prints the usage and the
   * error, and exits with `usageExitCode`.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const args = new ArgumentParser({ prog: 'greet', version: '1.0.0' })
   *   .withArgument('--name', { default: 'world' })
   *   .parseArgsOrFail();
   * console.log(`Hello, ${args.name}`); // => Hello, world
   * ```
   */
  parseArgsOrFail(argv?: readonly string[], options?: ParseOptions): Parsed<Values, At> {
    return orFail(this, () => this.parseArgs(argv, options));
  }

  /**
   * Parses the declared arguments, and returns the unknown ones too, unchanged and in order. For
   * help, the version or an error, it prints that and exits.
   */
  parseKnownArgsOrFail(
    argv?: readonly string[],
    options?: ParseOptions,
  ): [args: Parsed<Values, At>, unknown: string[]] {
    const args = orFail(this, () => this.parseKnownArgs(argv, options)[0]);
    return [args, args.getUnknown()];
  }

  /**
   * Parses `argv`, and awaits subcommands in modules, config loaders and `validate` checks. Rejects
   * with an `ArgumentParserError` for a wrong command line, help or the version.
   */
  async parseArgsAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<Parsed<Values, At>> {
    return parse(this.command, argv, options, { mayWait: true }) as Promise<Parsed<Values, At>>;
  }

  /**
   * Parses the declared arguments, and returns the unknown ones too. Awaits subcommands in modules,
   * config loaders and `validate` checks. Rejects with an `ArgumentParserError` for any other
   * error, help or the version.
   */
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

  /**
   * Parses `argv`, and awaits subcommands in modules, config loaders and `validate` checks. For
   * help, the version or an error, it prints that and exits.
   */
  parseArgsOrFailAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<Parsed<Values, At>> {
    return orFailAsync(this, this.parseArgsAsync(argv, options));
  }

  /**
   * Parses the declared arguments, and returns the unknown ones too. Awaits subcommands in modules,
   * config loaders and `validate` checks. For help, the version or an error, it prints that and
   * exits.
   */
  async parseKnownArgsOrFailAsync(
    argv?: readonly string[],
    options?: ParseOptions,
  ): Promise<[args: Parsed<Values, At>, unknown: string[]]> {
    const parsing = this.parseKnownArgsAsync(argv, options).then(([args]) => args);
    const args = await orFailAsync(this, parsing);
    return [args, args.getUnknown()];
  }

  /**
   * Parses `argv` without printing or exiting, and returns `{ ok: true, args }`. A wrong command
   * line, help or the version gives `{ ok: false, error }` instead of a throw.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser().withArgument('--mode', { choices: ['fast', 'safe'] });
   *
   * const result = parser.tryParseArgs(['--mode', 'fsat']);
   * if (!result.ok) console.log(result.error.suggestions); // => [ 'fast' ]
   * ```
   */
  tryParseArgs(argv?: readonly string[], options?: ParseOptions): ParseResult<Values, At> {
    try {
      return { ok: true, args: this.parseArgs(argv, options) };
    } catch (error) {
      if (error instanceof ArgumentParserError) return { ok: false, error };
      throw error;
    }
  }

  /**
   * Prints an error with its suggestions and its subcommand's usage, or the help or version that
   * was asked for. Does not exit.
   */
  handleError(error: ArgumentParserError, writer?: Writer): void {
    // A `catch` block may pass any error here. One that is not the parser's must not be swallowed.
    const caught: unknown = error;
    if (!(caught instanceof ArgumentParserError)) throw caught;
    // An error from another copy of argsmith is printed by that copy, whose internals may differ.
    if (!(error.parser.command instanceof Command)) return error.parser.handleError(error, writer);
    const isRequest = error.code === 'help' || error.code === 'version';
    writer ??= writerOf(error.parser.command.settings.host, isRequest ? 'stdout' : 'stderr');
    const write = isRequest ? writeAll : writeDiagnostic;
    write(writer, new Renderer(error.parser.command, { writer }).error(error));
  }

  /**
   * Reports your own error: prints the usage and `prog: error: message` to stderr, and exits with
   * `usageExitCode`. In a running application it ends the run as a `UsageError` does.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser().withArgument('name');
   * const ports = new Map([['http', 80]]);
   *
   * const { name } = parser.parseArgsOrFail(['http']);
   * const port = ports.get(name) ?? parser.error(`no service is called ${name}`);
   * console.log(port); // => 80
   * ```
   */
  error(message: string): never {
    return failWith(this, message);
  }

  /**
   * Writes `message`, if there is one, to stderr, and exits with the exit code `status`. In a
   * running application it ends the run, so `after` hooks still run.
   */
  exit(status = 0, message?: string): never {
    return exitWith(this, status, message);
  }

  /**
   * Turns values back into an array of arguments that parses to the same values. Throws an
   * `ArgumentParserError` if no command line gives them.
   */
  unparse(
    values: Namespace<Values> | Readonly<Partial<Values> & Record<string, unknown>>,
  ): string[] {
    return unparse(this.command, values);
  }

  /** Returns the help as a string. It has colour only with `color: true`. */
  formatHelp(): string {
    return new Renderer(this.command).help();
  }

  /** Returns the usage line as a string. */
  formatUsage(): string {
    return new Renderer(this.command).usage();
  }

  /** Returns the version text, which is empty if there is none. */
  formatVersion(): string {
    return new Renderer(this.command).version();
  }

  /** Prints the help, by default to stdout. */
  printHelp(writer: Writer = this.#stdout): void {
    writeAll(writer, new Renderer(this.command, { writer }).help());
  }

  /** Prints the usage line, by default to stdout. */
  printUsage(writer: Writer = this.#stdout): void {
    writeAll(writer, new Renderer(this.command, { writer }).usage());
  }

  /** Prints the version, by default to stdout. */
  printVersion(writer: Writer = this.#stdout): void {
    writeAll(writer, new Renderer(this.command).version());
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
