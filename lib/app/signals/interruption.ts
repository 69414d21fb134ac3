import type { Host } from '../../host/host.js';
import { isA, propertyOf } from '../guards/thrown.js';
import { ownedProcess } from './owned-process.js';
import { SIGNAL_CODES, signalsDelivered, SignalWatch } from './signal-watch.js';

/** Stands for a promise that the run has stopped waiting for, as when nothing is left to settle it. */
export class Stalled extends Error {}

/** Turns whatever stops a run from outside into an `AbortSignal` and an exit code. */
export class Interruption {
  private readonly controller = new AbortController();
  private readonly process: NodeJS.Process | undefined;
  private readonly signals: SignalWatch | undefined;
  private readonly outer: AbortSignal | undefined;
  private wasCancelled = false;
  /** Makes the latest `watch` stop waiting. */
  private giveUp = (): void => undefined;

  constructor(host: Host, outer: AbortSignal | undefined) {
    this.process = ownedProcess(host);
    this.signals = this.process && new SignalWatch(this.process, this.stop);
    this.outer = outer;
    outer?.addEventListener('abort', this.cancel);
    if (outer?.aborted) this.cancel();
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** `undefined` unless a signal, or what stands in for one, has stopped the run. */
  get exitCode(): number | undefined {
    const name = this.signals?.received ?? (this.wasCancelled ? 'SIGINT' : undefined);
    return name && SIGNAL_CODES[name];
  }

  /** Whether the process is to end by a signal. */
  get isSignalled(): boolean {
    return this.signals?.received !== undefined;
  }

  /** Asks the handler to stop, and leaves the exit code open. */
  readonly stop = (): void => this.controller.abort();

  /** Stops the run as Ctrl-C does, but not the process. */
  readonly cancel = (): void => {
    this.wasCancelled = true;
    this.stop();
  };

  /** Asks the handler to stop, and goes on with the run without waiting for it. */
  abandon(): void {
    this.stop();
    this.giveUp();
  }

  /** Does all that Ctrl-C does. */
  interrupt(): void {
    if (this.signals) this.signals.receive('SIGINT');
    else this.cancel();
  }

  /** Takes in the signals that came during synchronous work. */
  async catchUp(): Promise<void> {
    if (this.signals) await signalsDelivered();
  }

  async throwIfStopped(): Promise<void> {
    await this.catchUp();
    this.signal.throwIfAborted();
  }

  /** Whether `thrown` is only the handler stopping, as it was asked to. */
  explains(thrown: unknown): boolean {
    const isStop = propertyOf(thrown, 'name') === 'AbortError' || isA(thrown, Stalled);
    return isStop && this.signal.aborted;
  }

  /** Awaits `work`. Rejects with `Stalled` where the process would end in silence instead. */
  async watch<Result>(work: Result): Promise<Awaited<Result>> {
    let onIdle = (): void => undefined;
    const idle = new Promise<never>((_, reject) => (onIdle = () => reject(new Stalled())));
    this.giveUp = onIdle;
    this.process?.on('beforeExit', onIdle);
    try {
      return await Promise.race([work, idle]);
    } finally {
      this.process?.off('beforeExit', onIdle);
    }
  }

  dispose(): void {
    this.signals?.release();
    this.outer?.removeEventListener('abort', this.cancel);
  }
}
