import { currentProcess, type Host } from '../host.js';

/** 128 plus the signal's number, as shells report it. */
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type SignalName = keyof typeof EXIT_CODES;

/** The process, unless the host stands in for its exit, as in a test. */
export function ownedProcess(host: Host): NodeJS.Process | undefined {
  return host.exit ? undefined : currentProcess();
}

/** Turns Ctrl-C, SIGTERM and a closed pipe into an `AbortSignal` and an exit code, for one run. */
export class Interruption {
  /** Set by whatever stopped the run first. */
  exitCode: number | undefined;
  private readonly controller = new AbortController();
  private readonly process: NodeJS.Process | undefined;
  private readonly outer: AbortSignal | undefined;
  private wasSignalled = false;

  constructor(host: Host, outer: AbortSignal | undefined) {
    this.process = ownedProcess(host);
    this.outer = outer;
    this.process?.on('SIGINT', this.onSignal).on('SIGTERM', this.onSignal);
    outer?.addEventListener('abort', this.interrupt);
    if (outer?.aborted) this.interrupt();
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Does what Ctrl-C does. */
  readonly interrupt = (): void => this.stop(EXIT_CODES.SIGINT);

  stop(exitCode: number): void {
    this.exitCode ??= exitCode;
    // Set now, in case the handler never settles and the event loop just runs dry.
    if (this.process) this.process.exitCode = this.exitCode;
    this.controller.abort();
  }

  dispose(): void {
    this.process?.off('SIGINT', this.onSignal).off('SIGTERM', this.onSignal);
    this.outer?.removeEventListener('abort', this.interrupt);
  }

  private readonly onSignal = (name: SignalName = 'SIGINT'): void => {
    if (this.wasSignalled) this.process?.exit(EXIT_CODES[name]);
    this.wasSignalled = true;
    this.stop(EXIT_CODES[name]);
  };
}
