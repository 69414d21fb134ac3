// In raw mode a terminal sends no signals, so a prompt has to send them in its place.
import { isGranted } from '../../host/deno.js';
import { currentProcess, fileSystem, isWindows } from '../../host/process.js';
import { unlessThrown } from '../guards/thrown.js';

const WHOLE_PROCESS_GROUP = 0;

/** Whether the terminal on standard input would signal this process's group. */
function isForegroundJob(): boolean {
  const fs = fileSystem();
  const status = unlessThrown(() => fs.readFileSync('/proc/self/stat', 'utf8'));
  if (status === undefined) {
    // Only Linux tells more than whether there is a controlling terminal.
    fs.closeSync(fs.openSync('/dev/tty', 'r'));
    return true;
  }
  const [, , group, , terminal, foreground] = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return group === foreground && Number(terminal) === fs.fstatSync(0).rdev;
}

/** Signals the whole job, so that a calling script or npm stops with this process. */
export function signalJob(signal: 'SIGINT' | 'SIGQUIT' | 'SIGTSTP'): void {
  const process = currentProcess();
  if (!process || isWindows()) return;
  // Not worth a prompt from Deno.
  if (!isGranted('run') || !isGranted('read')) return;
  unlessThrown(() => isForegroundJob() && process.kill(WHOLE_PROCESS_GROUP, signal));
}
