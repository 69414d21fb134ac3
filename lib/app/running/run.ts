import { argvOf } from '../../host/process.js';
import type { Namespace } from '../../index.js';
import type { Command, TypedLine } from '../../seam/index.js';
import { runBuiltIn } from '../built-ins/commands/run.js';
import type { CommandName } from '../built-ins/install.js';
import type { Context } from '../context.js';
import { report } from '../error-report/report.js';
import { seamOf } from '../guards/copies.js';
import { createAsk, createSupplier } from '../prompts/missing-arguments.js';
import { Interruption } from '../signals/interruption.js';
import { ExitCode } from './exit-code.js';
import type { Handlers } from './handlers.js';
import type { Program } from './preferences.js';
import { Session } from './session.js';
import { checkReturned, STEP_NAMES, type Steps, stepsOf } from './steps.js';

function createContext(args: Namespace, session: Session, signal: AbortSignal): Context {
  return {
    args,
    signal,
    output: session.output,
    log: session.log,
    ask: createAsk(session),
    style: session.palette.style,
    progress: (label, options) => session.meters.start(label, options),
    // A getter, since finding out opens standard input.
    get isInteractive(): boolean {
      return session.lines !== undefined;
    },
  };
}

/** One command line, from its words to its exit code. */
export class Run {
  private readonly program: Program;
  private readonly handlers: Handlers;
  private readonly exitCode: ExitCode;
  private readonly interruption: Interruption;
  private readonly reported = new Set<unknown>();
  private opened: Session | undefined;

  constructor(program: Program, handlers: Handlers) {
    const { host } = program.root.settings;
    this.program = program;
    this.handlers = handlers;
    this.exitCode = new ExitCode(host);
    this.interruption = new Interruption(host, program.options.signal);
  }

  /** Resolves to the exit code, whatever goes wrong. */
  async perform(argv: readonly string[] | undefined): Promise<number> {
    const { program, interruption } = this;
    try {
      await this.attempt(async () => {
        const words = argv ?? argvOf(program.root.settings.host);
        const line = await interruption.watch(seamOf(program.root).readLine(program.root, words));
        this.opened = new Session(program, line, interruption);
        await this.dispatch(line);
      });
      await this.attempt(() => interruption.watch(this.session.results.finish()));
      await this.session.screen.drained(interruption.signal);
      this.session.close();
      await interruption.catchUp();
    } finally {
      interruption.dispose();
    }
    return this.exitCode.settle(interruption.exitCode);
  }

  /** Where the line could not be read, a session that serves only to say so. */
  private get session(): Session {
    return (this.opened ??= new Session(this.program, undefined, this.interruption));
  }

  /** Does `work`, and turns whatever it throws into a message and an exit code. */
  private async attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (thrown) {
      await this.interruption.catchUp();
      if (this.interruption.explains(thrown) || this.reported.has(thrown)) return;
      this.reported.add(thrown);
      this.exitCode.record(report(thrown, this.session));
    }
  }

  private async dispatch(line: TypedLine): Promise<void> {
    const { session, interruption, handlers } = this;
    const { command } = session;
    if (!line.isRequest) handlers.checkPaths();
    const builtIn = this.builtInFor(command);
    if (builtIn) return interruption.watch(this.answer(builtIn, line));

    const args = await interruption.watch(line.finish(createSupplier(session)));
    session.secrets.addArguments(seamOf(command).secretsOf(args));
    for (const warning of args.getWarnings()) session.log.warn(warning);
    const steps = stepsOf(handlers.find(command), command.prog);

    const context = createContext(args, session, interruption.signal);
    await interruption.throwIfStopped();
    await this.attempt(() => this.handle(steps, context));
    for (const step of handlers.after) {
      await this.attempt(async () =>
        checkReturned('after', await interruption.watch(step(context))),
      );
    }
  }

  private async handle(steps: Steps, context: Context): Promise<void> {
    const { interruption } = this;
    for (const step of this.handlers.before) {
      checkReturned('before', await interruption.watch(step(context)));
      await interruption.throwIfStopped();
    }
    for (const name of STEP_NAMES) {
      if (!steps[name]) continue;
      const result = await interruption.watch(steps[name](context));
      checkReturned(name, result);
      if (name !== 'execute') await interruption.throwIfStopped();
      else if (result !== undefined) this.session.output.data(result);
    }
  }

  private builtInFor(command: Command): CommandName | undefined {
    const { root, installed } = this.program;
    const isHandled = !installed.promisesCommand && this.handlers.find(root) !== undefined;
    const isBare = command === root && installed.listsByDefault && !isHandled;
    return isBare ? 'list' : installed.commands.get(command);
  }

  private async answer(name: CommandName, line: TypedLine): Promise<void> {
    const { root, options } = this.program;
    const { session } = this;
    // As in `tool --tag $EMPTY deploy`: work was meant, and a list of commands is no success.
    const needsCommand = line.command === root && session.preferences.hasOwnArguments;
    // These need none of the program's required arguments, but the words typed must be sound.
    line.check(needsCommand);
    const own = [...line.uses].filter(({ argument }) => argument.command === line.command);
    const words = own.flatMap(({ argument, texts }) => (argument.isPositional ? texts : []));
    await runBuiltIn(name, words, root, session, options.metadata);
  }
}
