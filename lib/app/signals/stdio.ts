// Node puts pipes and the terminal back as it found them when SIGINT or SIGTERM ends it, but never
// again once the signal has had a listener. So from the first run on, that is left to this module.
import { fileSystem, isWindows, unlessEnded } from '../../host/process.js';
import { unlessThrown } from '../guards/thrown.js';
import { openingListeners } from '../output/stream-opening.js';

interface NodeStream {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void } | null;
}

/** A program that is still running this long after its run is not about to end. */
const GOES_ON_MS = 20;

let isTerminalWatched = false;

/** A pipe is shared with the script's next command, which fails if it is left non-blocking. */
function makeBlocking(stream: object): void {
  unlessThrown(() => (stream as NodeStream)._handle?.setBlocking?.(true));
}

/** Ends the process by `signal`, with its pipes blocking and its terminal out of raw mode. */
export function endBySignal(process: NodeJS.Process, signal: NodeJS.Signals): void {
  unlessThrown(() => process.stdin.isRaw && process.stdin.setRawMode(false));
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    unlessThrown(() => makeBlocking(process[name]));
  }
  process.removeAllListeners(signal);
  // Deno may lack the permission. The exit code has to do then.
  unlessThrown(() => process.kill(process.pid, signal));
}

/** Listens for `signals` only while the terminal is raw, when Ctrl-C sends none anyway. */
function watchRawMode(process: NodeJS.Process, signals: readonly NodeJS.Signals[]): void {
  if (isTerminalWatched || !fileSystem().fstatSync(0).isCharacterDevice()) return;
  const { stdin } = process;
  if (!stdin.isTTY) return;
  isTerminalWatched = true;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (process.listenerCount(signal) === 0) endBySignal(process, signal);
  };
  const follow = (): void => {
    for (const signal of signals) {
      process.off(signal, onSignal);
      // It comes first and takes itself off, so that other listeners find themselves alone.
      if (stdin.isRaw) process.prependOnceListener(signal, onSignal);
    }
  };
  const setRawMode = stdin.setRawMode.bind(stdin);
  stdin.setRawMode = (mode) => {
    setRawMode(mode);
    follow();
    return stdin;
  };
  follow();
}

/**
 * Prepares for one of `signals` to end the process after a run. A listener that stayed would be
 * simpler, but Ctrl-C could then no longer stop synchronous work.
 */
export function prepareForLateSignal(
  process: NodeJS.Process,
  signals: readonly NodeJS.Signals[],
): void {
  if (isWindows()) return;
  for (const name of ['stdout', 'stderr'] as const) {
    const listeners = openingListeners(name);
    if (listeners) listeners.add(makeBlocking);
    else unlessThrown(() => makeBlocking(process[name]));
  }
  // Only a program that goes on pays for opening standard input.
  unlessEnded(GOES_ON_MS, () => unlessThrown(() => watchRawMode(process, signals)));
}
