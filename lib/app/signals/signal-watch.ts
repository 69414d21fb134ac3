// The process's signals, from the first one to the end of the process.
import { isWindows, unlessEnded } from '../../host/process.js';
import { endBySignal } from './end-by-signal.js';

/** 128 plus the signal's number, as shells report it. */
export const SIGNAL_CODES = { SIGINT: 130, SIGTERM: 143 } as const;

type SignalName = keyof typeof SIGNAL_CODES;

/** npm passes on a Ctrl-C that its child has had from the terminal too. */
const REPEAT_MS = 300;
/** How long the program may go on after an interrupted run. */
const GRACE_MS = 5000;

// Taken now, so that a test's fake timers cannot hold up a run.
const { setImmediate, setTimeout } = globalThis as Partial<typeof globalThis> &
  Pick<typeof globalThis, 'setTimeout'>;

/** Resolves once the signals that came while the program was busy have reached their listeners. */
export async function signalsDelivered(): Promise<void> {
  // They are read when the event loop polls, and the first turn may be past that point.
  for (let turn = 0; turn < 2; turn++) {
    await new Promise((resolve) => (setImmediate ?? setTimeout)(resolve));
  }
}

/** Lets a run clean up after the first signal, and then ends the process by that signal. */
export class SignalWatch {
  /** The watch of an interrupted run that is over. */
  private static lingering: SignalWatch | undefined;

  received: SignalName | undefined;
  private readonly process: NodeJS.Process;
  private readonly onFirst: () => void;
  private expectsRepeat = true;

  constructor(process: NodeJS.Process, onFirst: () => void) {
    this.process = process;
    this.onFirst = onFirst;
    SignalWatch.lingering?.stopListening();
    process.on('SIGINT', this.onInterrupt).on('SIGTERM', this.onTerminate);
  }

  receive(name: SignalName): void {
    const earlier = this.received;
    if (earlier === name && this.expectsRepeat) return;
    this.received = name;
    if (earlier) this.process.exit(SIGNAL_CODES[name]);
    this.process.exitCode = SIGNAL_CODES[name];
    this.process.on('exit', this.onExit);
    // A repeat that had to wait behind synchronous clean-up is still a repeat.
    unlessEnded(REPEAT_MS, () => void signalsDelivered().then(() => (this.expectsRepeat = false)));
    this.onFirst();
  }

  /** Ends the watch; after a signal, only when the process ends or another run starts. */
  release(): void {
    if (!this.received) return this.stopListening();
    SignalWatch.lingering?.stopListening();
    SignalWatch.lingering = this;
    unlessEnded(GRACE_MS, () => {
      if (SignalWatch.lingering !== this) return;
      if (this.isSignalCode(this.process.exitCode)) this.process.exit();
      this.stopListening();
    });
  }

  private stopListening(): void {
    this.process.off('SIGINT', this.onInterrupt).off('SIGTERM', this.onTerminate);
    this.process.off('exit', this.onExit);
    if (SignalWatch.lingering === this) SignalWatch.lingering = undefined;
  }

  /** False once the program has chosen another exit code. */
  private isSignalCode(code: unknown): boolean {
    return this.received !== undefined && code === SIGNAL_CODES[this.received];
  }

  private readonly onInterrupt = (): void => this.receive('SIGINT');
  private readonly onTerminate = (): void => this.receive('SIGTERM');

  /** A shell stops its script only for a child that the signal killed, not for the code 130. */
  private readonly onExit = (code: number): void => {
    const { process, received } = this;
    if (!received || !this.isSignalCode(code) || isWindows()) return;
    // The listeners after this one would never get their turn.
    const listeners = process.listeners('exit');
    for (const listener of listeners.slice(listeners.indexOf(this.onExit) + 1)) {
      process.off('exit', listener);
      listener.call(process, code);
    }
    endBySignal(process, received);
  };
}
