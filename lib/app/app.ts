import type { Host } from '../host/host.js';
import { type ArgumentParser, DefinitionError } from '../index.js';
import type { Command, CommandPath, ValuesAt } from '../seam/index.js';
import { install, NOTHING_INSTALLED } from './built-ins/install.js';
import type { Handler, Step } from './context.js';
import { checkParser } from './guards/copies.js';
import { type AppOptions, checkAppOptions } from './options.js';
import { Handlers } from './running/handlers.js';
import { Run } from './running/run.js';

function useHost(command: Command, host: Host): void {
  command.settings.host = { ...command.settings.host, ...host };
  for (const child of command.children) useHost(child, host);
}

function checkedStep(method: string, step: unknown): Step {
  if (typeof step === 'function') return step as Step;
  throw new DefinitionError(`${method}: the step must be a function, not ${typeof step}`);
}

// Its methods read `Values` from `this`, so that any application passes for any other.
/** An application, as `createApp` returns it: a parser with handlers for its subcommands. */
export class App<Values = Record<string, unknown>> {
  readonly #root: Command;
  readonly #options: AppOptions;
  readonly #handlers: Handlers;
  #installed = NOTHING_INSTALLED;

  /** @internal */
  constructor(parser: ArgumentParser<Values>, options: AppOptions) {
    checkParser(parser);
    this.#root = parser.command;
    checkAppOptions(options, this.#root.settings.prefixChars);
    this.#options = options;
    this.#handlers = new Handlers(this.#root);
    // Deferred, so that the program's own names win whenever it adds them.
    this.#root.defer(() => (this.#installed = install(parser.command.parser, options)));
  }

  /**
   * Sets the handler of the subcommand at a path, such as `'remote add'`, and of those below it
   * that have none.
   */
  on<Known, Path extends CommandPath<ArgumentParser<Known>>>(
    this: App<Known>,
    path: Path,
    handler: Handler<ValuesAt<ArgumentParser<Known>, Path>>,
  ): this;
  /**
   * Sets the handler of a subcommand's parser, or of the program itself. It also serves the
   * subcommands below that have none.
   */
  on<Own>(command: ArgumentParser<Own>, handler: Handler<Own>): this;
  on(command: ArgumentParser<unknown> | string, handler: unknown): this {
    this.#handlers.set(command, handler as Handler);
    return this;
  }

  /** Adds a hook that runs before every handler. If it throws, the handler is skipped. */
  before<Known>(this: App<Known>, step: Step<NoInfer<Known>>): this {
    this.#handlers.before.push(checkedStep('before', step));
    return this as never;
  }

  /** Adds a hook that runs after every handler, also one that failed or was interrupted. */
  after<Known>(this: App<Known>, step: Step<NoInfer<Known>>): this {
    this.#handlers.after.push(checkedStep('after', step));
    return this as never;
  }

  /**
   * Parses `argv`, by default the process's command line, and runs its handler. Resolves to the
   * exit code, and sets it on the process.
   */
  async run(argv?: readonly string[]): Promise<number> {
    const root = this.#root.define();
    const options = this.#options;
    if (options.host) useHost(root, options.host);
    return new Run({ root, options, installed: this.#installed }, this.#handlers).perform(argv);
  }
}

/**
 * Makes an application that runs a handler for each subcommand of `parser`, and adds the built-in
 * options and subcommands to the parser.
 *
 * @example
 * ```ts
 * import { ArgumentParser } from 'argsmith';
 * import { createApp } from 'argsmith/app';
 *
 * const parser = new ArgumentParser().withCommand('greet', (greet) => greet.withArgument('name'));
 *
 * await createApp(parser)
 *   .on('greet', ({ args }) => ({ hello: args.name }))
 *   .run(['greet', 'Ada', '--format', 'json']); // => {"hello":"Ada"}
 * ```
 */
export function createApp<Values = Record<string, unknown>>(
  parser: ArgumentParser<Values>,
  options: AppOptions = {},
): App<Values> {
  return new App(parser, options);
}
