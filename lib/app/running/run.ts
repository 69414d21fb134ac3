import { exit, interceptUncaught } from '../../host/exit.js';
import { argvOf } from '../../host/process.js';
import type { Namespace } from '../../index.js';
import type { ActiveRun, Command, UnresolvedLine } from '../../seam/index.js';
import { runBuiltIn } from '../built-ins/commands/handlers.js';
import type { CommandName } from '../built-ins/install.js';
import type { Context } from '../context.js';
import { report } from '../error-report/report.js';
import { ExitError } from '../exit-error.js';
import { seamOf } from '../guards/copies.js';
import { isUnawaited } from '../output/output.js';
import { ask } from '../prompts/ask.js';
import { promptForArgument } from '../prompts/missing-arguments.js';
import { Interruption } from '../signals/interruption.js';
import { ExitCode } from './exit-code.js';
import type { Handlers } from './handlers.js';
import type { Program } from './preferences.js';
import { Session } from './session.js';
import { callStep, STEP_NAMES, type Steps, stepsOf } from './steps.js';

function createContext(args: Namespace, session: Session, signal: AbortSignal): Context {
  return {
    args,
    signal,
    output: session.output,
    log: session.log,
    ask: (question, options) => ask(session, question, options),
    style: session.palette.style,
    progress: (label, options) => session.progress.start(label, options),
    // A getter, since finding out opens standard input.
    get isInteractive(): boolean {
      return session.terminalInput !== undefined;
    },
  };
}

/** One command line, from its arguments to its exit code. */
export class Run implements ActiveRun {
  private readonly program: Program;
  private readonly handlers: Handlers;
  private readonly exitCode: ExitCode;
  private readonly interruption: Interruption;
  private readonly reported = new Set<unknown>();
  private opened: Session | undefined;
  /** What `parser.exit` and `parser.error` have thrown during this run. */
  private readonly exits = new Set<unknown>();
  private stopIntercepting: (() => void) | undefined;
  /** Whether one of those was thrown where nothing could catch it, such as in a timer. */
  private hasUncaughtExit = false;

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
    const { root } = program;
    const { runs } = root.program;
    runs.push(this);
    try {
      await this.attempt(async () => {
        const given = argv ?? argvOf(root.settings.host);
        const commandLine = await interruption.watch(seamOf(root).readLine(root, given));
        this.opened = new Session(program, commandLine, interruption);
        await this.dispatch(commandLine);
      });
      await this.attempt(() => interruption.watch(this.session.resultStream.finish()));
      await this.session.screen.drained(interruption.signal);
      this.session.close();
      await interruption.catchUp();
    } finally {
      runs.splice(runs.indexOf(this), 1);
      this.stopIntercepting?.();
      interruption.dispose();
    }
    const code = this.exitCode.settle(interruption.exitCode);
    // The handler was not stopped by that throw, so its work could keep the process alive for ever.
    if (this.hasUncaughtExit) exit(root.settings.host, code);
    return code;
  }

  endWithStatus(status: number, message: string): Error {
    if (message) this.session.printExitMessage(message, status);
    return this.endWithError(new ExitError('', status));
  }

  endWithError(error: Error): Error {
    this.exits.add(error);
    // Thrown in a timer or an event listener, the error would not reach `attempt`, but crash the process.
    this.stopIntercepting ??= interceptUncaught((thrown) => {
      if (!this.exits.has(thrown)) return false;
      this.hasUncaughtExit = true;
      this.fail(thrown);
      this.interruption.abandon();
      return true;
    });
    return error;
  }

  /** Where the command line could not be read, a session that serves only to say so. */
  private get session(): Session {
    return (this.opened ??= new Session(this.program, undefined, this.interruption));
  }

  /** Does `work`, and turns whatever it throws into a message and an exit code. */
  private async attempt(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (thrown) {
      await this.interruption.catchUp();
      if (!this.interruption.explains(thrown)) this.fail(thrown);
    }
  }

  private fail(thrown: unknown): void {
    if (this.reported.has(thrown)) return;
    this.reported.add(thrown);
    this.exitCode.record(report(thrown, this.session));
  }

  private async dispatch(commandLine: UnresolvedLine): Promise<void> {
    const { session, interruption, handlers } = this;
    const { command } = session;
    if (!commandLine.isRequest) handlers.checkPaths();
    const builtIn = this.builtInFor(command);
    if (builtIn) return interruption.watch(this.runBuiltIn(builtIn, commandLine));

    const args = await interruption.watch(
      commandLine.finish((missing) => promptForArgument(session, missing)),
    );
    session.secrets.addArguments(seamOf(command).secretsOf(args));
    for (const warning of args.getWarnings()) session.log.warn(warning);
    const steps = stepsOf(handlers.find(command), command.prog);

    const context = createContext(args, session, interruption.signal);
    await interruption.throwIfStopped();
    await this.attempt(() => this.runHandler(steps, context));
    for (const step of handlers.after) {
      await this.attempt(() => interruption.watch(callStep('after', step, context)));
    }
  }

  private async runHandler(steps: Steps, context: Context): Promise<void> {
    const { interruption } = this;
    for (const step of this.handlers.before) {
      await interruption.watch(callStep('before', step, context));
      await interruption.throwIfStopped();
    }
    for (const name of STEP_NAMES) {
      if (!steps[name]) continue;
      const result = await interruption.watch(callStep(name, steps[name], context, steps));
      if (name !== 'execute') await interruption.throwIfStopped();
      else if (result !== undefined) this.writeResult(result);
    }
  }

  /** An arrow function such as `() => files.map(upload)` returns promises without meaning to. */
  private writeResult(result: unknown): void {
    const { output, log } = this.session;
    const items: unknown[] = Array.isArray(result) ? result : [result];
    if (!items.some(isUnawaited)) return output.data(result);
    log.warn('the handler returned data that it has not awaited, which is written as {}');
    const written = items.map((item) => (isUnawaited(item) ? {} : item));
    output.data(items === result ? written : written[0]);
  }

  private builtInFor(command: Command): CommandName | undefined {
    const { root, installed } = this.program;
    const isHandled = !installed.promisesCommand && this.handlers.find(root) !== undefined;
    const isBare = command === root && installed.listsByDefault && !isHandled;
    return isBare ? 'list' : installed.commands.get(command);
  }

  private async runBuiltIn(name: CommandName, commandLine: UnresolvedLine): Promise<void> {
    const { root, options } = this.program;
    const { preferences, output, stdout } = this.session;
    // As in `tool --tag $EMPTY deploy`: work was meant, and a list of commands is no success.
    const needsCommand = commandLine.command === root && preferences.hasOwnArguments;
    // These need none of the program's required arguments, but those given must be valid.
    await commandLine.check(needsCommand);
    const own = [...commandLine.uses].filter(
      ({ argument }) => argument.command === commandLine.command,
    );
    const positionals = own.flatMap(({ argument, texts }) => (argument.isPositional ? texts : []));
    await runBuiltIn(name, positionals, { root, output, stdout, metadata: options.metadata });
  }
}
