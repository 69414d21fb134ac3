import type { Command } from '../definition/command.js';
import type { Host } from '../host.js';
import { type ArgumentParser, DefinitionError } from '../index.js';
import { install, type Installed } from './built-ins.js';
import type { Handler, Step } from './context.js';
import { Handlers } from './handlers.js';
import { type AppOptions, checkAppOptions } from './options.js';
import { Run } from './run.js';

function useHost(command: Command, host: Host): void {
  command.settings.host = { ...command.settings.host, ...host };
  for (const child of command.children) useHost(child, host);
}

function checkedStep(method: string, step: unknown): Step {
  if (typeof step === 'function') return step as Step;
  throw new DefinitionError(`${method}: the step must be a function, not ${typeof step}`);
}

/** A parser with handlers for its commands. */
export class App {
  readonly #root: Command;
  readonly #options: AppOptions;
  readonly #handlers: Handlers;
  #installed: Installed = { options: new Map(), commands: new Map(), listsByDefault: false };

  /** @internal */
  constructor(parser: ArgumentParser, options: AppOptions) {
    this.#root = parser.command;
    checkAppOptions(options, this.#root.settings.prefixChars);
    this.#options = options;
    this.#handlers = new Handlers(this.#root);
    // Deferred, so that the program's own names win whenever it adds them.
    this.#root.defer(() => (this.#installed = install(parser, options)));
  }

  /** Sets the handler of a command, or of the program itself. It also serves commands below that have none. */
  on<Values>(command: ArgumentParser<Values> | string, handler: Handler<Values>): this {
    this.#handlers.set(command, handler as Handler);
    return this;
  }

  /** Adds a step that runs before every handler. */
  before(step: Step): this {
    this.#handlers.before.push(checkedStep('before', step));
    return this;
  }

  /** Adds a step that runs after every handler, also one that failed or was interrupted. */
  after(step: Step): this {
    this.#handlers.after.push(checkedStep('after', step));
    return this;
  }

  /** Runs one command line. Resolves to the exit code, and sets it on the process. */
  async run(argv?: readonly string[]): Promise<number> {
    const root = this.#root.define();
    const options = this.#options;
    if (options.host) useHost(root, options.host);
    return new Run({ root, options, installed: this.#installed }, this.#handlers).perform(argv);
  }
}

/** Makes an application of `parser`, and adds the built-in options and commands to it. */
export function createApp(parser: ArgumentParser, options: AppOptions = {}): App {
  return new App(parser, options);
}
