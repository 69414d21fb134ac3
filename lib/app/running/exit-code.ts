import type { Host } from '../../host/host.js';
import { currentProcess } from '../../host/process.js';
import { ownedProcess } from '../signals/owned-process.js';

const FAILURE = 1;

/** What a run last set on the process, which a run beside it must not take for its handler's. */
let setByRun: number | undefined;

const codeOnProcess = (): number => Number(currentProcess()?.exitCode ?? 0);

/** Decides the exit code of one run. */
export class ExitCode {
  private readonly process: NodeJS.Process | undefined;
  private readonly atStart: number;
  /** The first code other than 0 that an error has named. */
  private named = 0;
  private hasFailed = false;

  constructor(host: Host) {
    this.process = ownedProcess(host);
    if (this.process) setByRun = undefined;
    if (this.process?.exitCode) this.process.exitCode = 0;
    this.atStart = codeOnProcess();
  }

  /** Notes an error: its own code, or `undefined` for a plain failure. The first code counts. */
  record(code: number | undefined): void {
    if (code === undefined) this.hasFailed = true;
    else this.named ||= code;
  }

  /** The code of the run, which is also set on the process. An interruption's beats any other. */
  settle(ofInterruption: number | undefined): number {
    const fallback = this.hasFailed ? FAILURE : 0;
    const code = ofInterruption ?? (this.named || this.setByHandler() || fallback);
    if (this.process) this.process.exitCode = setByRun = code;
    return code;
  }

  private setByHandler(): number {
    const code = codeOnProcess();
    if (code === 0 || code === this.atStart || code === setByRun) return 0;
    // The system keeps only the low byte.
    return code % 256 === 0 ? FAILURE : code;
  }
}
