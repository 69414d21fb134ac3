import { core } from '../core.js';
import type { Command } from '../definition/command.js';
import { argvOf, type Host } from '../host.js';
import { type ArgumentParser, DefinitionError, type Namespace } from '../index.js';
import type { Machine } from '../parsing/machine.js';
import { runBuiltIn } from './built-in-commands.js';
import { type BuiltIns, type CommandName, install, type Installed } from './built-ins.js';
import { Interruption, ownedProcess } from './interruption.js';
import { checkGiven, interview } from './interview.js';
import type { Logger } from './logger.js';
import type { Output } from './output.js';
import { type Ask, createAsk, createInterviewer } from './questions.js';
import { Session } from './session.js';

/** What a handler is given. */
export interface Context<Values = Record<string, unknown>> {
  readonly args: Namespace<Values>;
  /** For results, on standard output. */
  readonly output: Output;
  /** For diagnostics, on standard error. */
  readonly log: Logger;
  readonly ask: Ask;
  /** Aborts on Ctrl-C, on SIGTERM, and when the reader of standard output has gone. */
  readonly signal: AbortSignal;
}

type Step<Values> = (context: Context<Values>) => unknown;

/** `execute` alone, or three steps that run in order. What `execute` returns goes to `output.data`. */
export type Handler<Values = Record<string, unknown>> =
  Step<Values> | { initialize?: Step<Values>; interact?: Step<Values>; execute: Step<Values> };

/** The options of `createApp`. */
export interface AppOptions extends BuiltIns {
  /** More for `about` to show, such as the git commit. */
  metadata?: object;
  /** Laid over the parser's own `host` from the first run on, to test a parser defined elsewhere. */
  host?: Host;
  /** Stops a run as Ctrl-C does. */
  signal?: AbortSignal;
}

function useHost(command: Command, host: Host): void {
  command.settings.host = { ...command.settings.host, ...host };
  for (const child of command.children) useHost(child, host);
}

/** A parser with handlers for its commands. */
export class App {
  readonly #root: Command;
  readonly #options: AppOptions;
  readonly #handlers = new Map<Command, Handler>();
  #installed: Installed = { options: new Map(), commands: new Map(), listsByDefault: false };

  /** @internal */
  constructor(parser: ArgumentParser, options: AppOptions) {
    const switches = {
      format: 'boolean',
      quiet: 'boolean',
      verbose: 'boolean',
      noInteraction: 'boolean',
      noColor: 'boolean',
      help: 'boolean',
      list: 'boolean',
      about: 'boolean',
    };
    core.checkOptions('createApp', options, {
      ...switches,
      metadata: 'object',
      host: 'object',
      signal: 'object',
    });
    this.#root = parser.command;
    this.#options = options;
    // Deferred, so that the program's own names win whenever it adds them.
    this.#root.defer(() => (this.#installed = install(parser, options)));
  }

  /** Sets the handler of a command, or of the program itself. It also serves commands below that have none. */
  on<Values>(command: ArgumentParser<Values>, handler: Handler<Values>): this {
    if (
      !(command as Partial<ArgumentParser<Values>> | undefined)?.command?.lineage.includes(
        this.#root,
      )
    ) {
      throw new DefinitionError(
        "on: the command must be this application's parser, or one that addParser returned for it",
      );
    }
    this.#handlers.set(command.command, handler as Handler);
    return this;
  }

  /** Runs one command line. Resolves to the exit code, and sets it on the process. */
  async run(argv?: readonly string[]): Promise<number> {
    const root = this.#root.define();
    if (this.#options.host) useHost(root, this.#options.host);
    const { host } = root.settings;
    const interruption = new Interruption(host, this.#options.signal);
    let session: Session | undefined;
    let exitCode = 0;
    try {
      const machine = await core.readLineAsync(root, argv ?? argvOf(host));
      session = new Session(root, machine, this.#installed, interruption);
      core.answerRequest(machine);
      await this.#dispatch(machine, session, interruption.signal);
    } catch (error) {
      // An abort that comes back as an error is the handler doing as it was asked.
      const isAbort =
        interruption.signal.aborted && (error as Partial<Error> | undefined)?.name === 'AbortError';
      session ??= new Session(root, undefined, this.#installed, interruption);
      if (!isAbort) exitCode = session.report(error);
    } finally {
      interruption.dispose();
    }
    exitCode = interruption.exitCode || exitCode;
    const process = ownedProcess(host);
    if (process) process.exitCode = exitCode;
    return exitCode;
  }

  #builtInFor(command: Command): CommandName | undefined {
    const { commands, listsByDefault } = this.#installed;
    const isBare = command === this.#root && listsByDefault && !this.#handlers.has(command);
    return isBare ? 'list' : commands.get(command);
  }

  async #dispatch(machine: Machine, session: Session, signal: AbortSignal): Promise<void> {
    const { command, output, log } = session;
    const builtIn = this.#builtInFor(command);
    if (builtIn) {
      // These need none of the program's required arguments, but the words typed must be sound.
      checkGiven(machine);
      const words =
        command === this.#root
          ? []
          : machine.level.plain.map((position) => machine.line.wordAt(position));
      return runBuiltIn(builtIn, words, this.#root, session, this.#options.metadata);
    }

    const args = await interview(machine, createInterviewer(session));
    for (const warning of args.getWarnings()) log.warn(warning);
    const handler = command.lineage.map((each) => this.#handlers.get(each)).findLast(Boolean);
    if (!handler) {
      throw new DefinitionError(`'${command.prog}' has no handler; give it one with on()`);
    }

    const steps = typeof handler === 'function' ? { execute: handler } : handler;
    const context: Context = { args, output, log, ask: createAsk(session), signal };
    let result: unknown;
    for (const step of ['initialize', 'interact', 'execute'] as const) {
      signal.throwIfAborted();
      result = await steps[step]?.(context);
    }
    if (result !== undefined) output.data(result);
  }
}

/** Makes an application of `parser`, and adds the built-in options and commands to it. */
export function createApp(parser: ArgumentParser, options: AppOptions = {}): App {
  return new App(parser, options);
}
