// When SIGINT or SIGTERM ends Node, it first puts the pipes and the terminal back as it found them.
// It stops doing that once the signal has had a listener, so an interrupted run does it here.
import { unlessThrown } from '../guards/thrown.js';

interface NodeStream {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void } | null;
}

/** Ends the process by `signal`, with its pipes blocking and its terminal out of raw mode. */
export function endBySignal(process: NodeJS.Process, signal: NodeJS.Signals): void {
  unlessThrown(() => process.stdin.isRaw && process.stdin.setRawMode(false));
  // The next command of a shell script shares these pipes, and fails if they are left non-blocking.
  for (const name of ['stdin', 'stdout', 'stderr'] as const) {
    unlessThrown(() => (process[name] as NodeStream)._handle?.setBlocking?.(true));
  }
  process.removeAllListeners(signal);
  // Deno may lack the permission to send a signal. The process then ends with the exit code alone.
  unlessThrown(() => process.kill(process.pid, signal));
}
