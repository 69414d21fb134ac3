// The process and Node's built-in modules. The modules are loaded on demand instead of imported,
// because an import costs start-up time and fails in a runtime that has no `process`.
import { currentDeno, missingPermission } from './deno.js';
import type { Host } from './host.js';

interface Modules {
  buffer: typeof import('node:buffer');
  events: typeof import('node:events');
  fs: typeof import('node:fs');
  os: typeof import('node:os');
  path: typeof import('node:path');
  url: typeof import('node:url');
  'readline/promises': typeof import('node:readline/promises');
}

const EVAL_FLAG = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;
const SNAPSHOT_FLAG = /^--snapshot[-_]blob(?:=|$)/;

/** The process, where the runtime has one. */
export function currentProcess(): NodeJS.Process | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
}

/** Whether the process runs on Windows. */
export function isWindows(): boolean {
  return currentProcess()?.platform === 'win32';
}

/** One of Node's modules, loaded by this call; `undefined` where the runtime has none. */
export function builtInModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  return (currentProcess() as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.(name);
}

/** Node's `fs`. Throws where there is none. */
export function fileSystem(): Modules['fs'] {
  const fs = builtInModule('fs');
  if (!fs) throw new Error('this runtime has no file system');
  return fs;
}

/** A system error's code, such as `ENOENT`. For a permission that Deno lacks, the flag that grants it. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code ?? missingPermission(error);
}

/**
 * Whether `process.argv[1]` is the path of a script. Under `node -e`, in a packaged Electron app and
 * in a start-up snapshot there is no script, so the user's first argument stands there instead.
 */
function hasScript(process: Partial<NodeJS.Process> & { defaultApp?: boolean }): boolean {
  if (process.versions?.electron && !process.env?.ELECTRON_RUN_AS_NODE) return !!process.defaultApp;
  if (process.execArgv?.some((flag) => EVAL_FLAG.test(flag))) return false;
  return !process.execArgv?.some((flag) => SNAPSHOT_FLAG.test(flag)) || runsModule(process);
}

/** Whether Node, started from a snapshot, runs a script rather than the snapshot's own main function. */
function runsModule(process: Partial<NodeJS.Process> & { moduleLoadList?: string[] }): boolean {
  const hasImported = process.moduleLoadList?.includes(
    'NativeModule internal/modules/esm/module_job',
  );
  // An ES module sets no `mainModule`, but Node has made its path in argv absolute.
  return (
    !!process.mainModule ||
    (!!hasImported && /^(?:\w:|[\\/]).*\.m?[jt]s$/.test(process.argv?.[1] ?? ''))
  );
}

/** The arguments that the user typed after the program's name. */
export function argvOf(host: Host): readonly string[] {
  const given = host.argv ?? currentDeno()?.args;
  const process = currentProcess() as Partial<NodeJS.Process> | undefined;
  return given ?? process?.argv?.slice(hasScript(process) ? 2 : 1) ?? [];
}

/** The file name of the script or executable. */
export function programName(): string {
  const process = currentProcess() as Partial<NodeJS.Process> | undefined;
  const path = process?.argv?.[hasScript(process) ? 1 : 0];
  return path?.split(/[\\/]/).pop() || 'program';
}

// The real `setTimeout` is saved at load, so that fake timers in a program's tests do not affect it.
const { setTimeout } = globalThis;

/** Calls `work` after `delay` milliseconds, without keeping the process alive for it. */
export function unlessEnded(delay: number, work: () => void): void {
  (setTimeout(work, delay) as Partial<NodeJS.Timeout>).unref?.();
}
