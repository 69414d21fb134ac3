// The only way to the process. It imports nothing, because importing a built-in
// module costs start-up time, and every function copes with a runtime that has no `process`.

interface Modules {
  events: typeof import('node:events');
  fs: typeof import('node:fs');
  'readline/promises': typeof import('node:readline/promises');
}

/** Somewhere to write text, such as `process.stdout`. */
export interface Writer {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Somewhere to read answers to prompts from, such as `process.stdin`. */
export interface Reader {
  on(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  off(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  pause(): unknown;
  resume(): unknown;
  setRawMode?(raw: boolean): unknown;
  readonly readableEnded?: boolean;
  readonly isTTY?: boolean | undefined;
}

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Stand-ins for parts of the process, for tests and for runtimes that have none. */
export interface Host {
  /** The words after the program's name. */
  argv?: readonly string[];
  env?: Environment;
  /** Read only by the prompts of `argsmith/app`. */
  stdin?: Reader;
  stdout?: Writer;
  stderr?: Writer;
  exit?: (code: number) => void;
  /** Reads argument files and config files. Throws, or returns nothing, for a missing file. */
  readFile?: (path: string) => string | Uint8Array | undefined;
}

const FIRST_READ_BYTES = 4096;
const EVAL_FLAG = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;

/** The process, where the runtime has one. */
export function currentProcess(): NodeJS.Process | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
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

/** A system error's code, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code;
}

/** Whether a write failed only because nobody reads any more, as under `| head`. */
export function isClosedPipe(error: unknown): boolean {
  return errorCode(error) === 'EPIPE' || errorCode(error) === 'ECONNRESET';
}

/** Whether `process.argv[1]` is a script's path, and not already the user's first word. */
function hasScript(process: Partial<NodeJS.Process> & { defaultApp?: boolean }): boolean {
  if (process.versions?.electron && !process.env?.ELECTRON_RUN_AS_NODE) return !!process.defaultApp;
  return !process.execArgv?.some((flag) => EVAL_FLAG.test(flag));
}

/** The words that the user typed after the program's name. */
export function argvOf(host: Host): readonly string[] {
  const given = host.argv ?? (globalThis as { Deno?: { args: string[] } }).Deno?.args;
  const process = currentProcess() as Partial<NodeJS.Process> | undefined;
  return given ?? process?.argv?.slice(hasScript(process) ? 2 : 1) ?? [];
}

/** The file name of the script or executable. */
export function programName(): string {
  const process = currentProcess() as Partial<NodeJS.Process> | undefined;
  const path = process?.argv?.[hasScript(process) ? 1 : 0];
  return path?.split(/[\\/]/).pop() || 'program';
}

/** The host's variables, or the process's. */
export function environmentOf(host: Host): Environment {
  return host.env ?? currentProcess()?.env ?? {};
}

/** A variable that only affects looks, so Deno's refusal to show it is no reason to fail. */
export function displayVariable(host: Host, name: string): string | undefined {
  try {
    return environmentOf(host)[name];
  } catch {
    return undefined;
  }
}

/** The host's stream, or the process's, or else the console. */
export function writerOf(host: Host, stream: 'stdout' | 'stderr'): Writer {
  const print = stream === 'stdout' ? 'log' : 'error';
  return (
    host[stream] ??
    currentProcess()?.[stream] ?? { write: (text) => console[print](text.replace(/\n$/, '')) }
  );
}

/** Standard output if it may be a terminal. Asking `process.stdout` would load Node's streams. */
export function terminalOf(host: Host): Writer | undefined {
  if (host.stdout) return host.stdout;
  try {
    return fileSystem().fstatSync(1).isCharacterDevice() ? currentProcess()?.stdout : undefined;
  } catch {
    return undefined;
  }
}

/** Repeats a read or write until a non-blocking pipe is ready for it. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/**
 * Writes all of `text` before returning; false if the reader has gone. The process's own streams
 * queue what a pipe cannot take and drop it on exit, so their descriptor is written directly,
 * unless a program or test has replaced `write` to see the output.
 */
export function writeAll(writer: Writer, text: string): boolean {
  const { fd, writableLength } = writer as { fd?: number; writableLength?: number };
  const fs = builtInModule('fs');
  const isPlainStream = (fd === 1 || fd === 2) && !writer.isTTY && !Object.hasOwn(writer, 'write');
  if (!fs || !isPlainStream || writableLength) {
    writer.write(text);
    return true;
  }
  const bytes = new TextEncoder().encode(text);
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => fs.writeSync(fd, bytes, done));
    return true;
  } catch (error) {
    if (isClosedPipe(error)) return false;
    throw error;
  }
}

/** Ends the process, unless the host stands in for that. */
export function exit(host: Host, code: number): void {
  if (host.exit) host.exit(code);
  else currentProcess()?.exit(code);
}

/** A file's content. Reading stops once it is longer than `limit`, as a pipe may never end. */
export function readFile(host: Host, path: string, limit: number): string | Uint8Array | undefined {
  if (host.readFile) return host.readFile(path);
  const fs = fileSystem();
  // Standard input cannot be opened by name when it is a socket, as under `child_process`.
  const isStandardInput = path === '/dev/stdin';
  const fd = isStandardInput ? 0 : fs.openSync(path, 'r');
  try {
    // One byte more than the stated size, so that the end shows without growing the buffer.
    let bytes = new Uint8Array(Math.min(fs.fstatSync(fd).size || FIRST_READ_BYTES, limit) + 1);
    let length = 0;
    while (length <= limit) {
      if (length === bytes.length) {
        const larger = new Uint8Array(Math.min(length * 4, limit + 1));
        larger.set(bytes);
        bytes = larger;
      }
      const count = whenReady(() => fs.readSync(fd, bytes, length, bytes.length - length, null));
      if (count === 0) break;
      length += count;
    }
    return bytes.subarray(0, length);
  } finally {
    if (!isStandardInput) fs.closeSync(fd);
  }
}
