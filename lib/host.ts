// The only way to the process. It imports nothing, because importing a built-in
// module costs start-up time, and every function copes with a runtime that has no `process`.

interface Modules {
  buffer: typeof import('node:buffer');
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

/** Where Bun's streams put their text, past the queue that Node's have. */
interface Sink {
  write(chunk: string | Uint8Array): unknown;
  flush(): unknown;
}

/** Standard output or error, with the layers below `write`. */
type StandardStream = NodeJS.WriteStream & { fd: number } & Record<symbol, Sink | undefined>;

type Permission = 'env' | 'read' | 'run';

interface Deno {
  args: string[];
  permissions?: {
    querySync(what: { name: Permission; variable?: string }): { state: string; partial?: boolean };
  };
}

const FIRST_READ_BYTES = 4096;
const RETRY_MS = 2;
/** Deno shows these to any program, though a query says otherwise. */
const PUBLIC_VARIABLE = /^(?:NO|FORCE)_COLOR$/;
const EVAL_FLAG = /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/;

/** The stream on which text last had to queue behind the program's own. */
let lastQueued: Writer | undefined;

const ignore = (): void => undefined;

/** The process, where the runtime has one. */
export function currentProcess(): NodeJS.Process | undefined {
  return (globalThis as { process?: NodeJS.Process }).process;
}

/** Deno's own API, if that is the runtime. */
export function currentDeno(): Deno | undefined {
  return (globalThis as { Deno?: Deno }).Deno;
}

/** Whether something can be done without a prompt or an error from Deno. Elsewhere it always can. */
export function isGranted(name: Permission, variable?: string): boolean {
  const status = currentDeno()?.permissions?.querySync(variable ? { name, variable } : { name });
  return !status || (status.state === 'granted' && !status.partial);
}

/** The flag, such as `--allow-read`, for want of which Deno threw `error`. */
export function missingPermission(error: unknown): string | undefined {
  const { name, message } = (error ?? {}) as Partial<Error>;
  // The last one, since the message starts by quoting a path.
  return name === 'NotCapable' ? message?.match(/--allow-[a-z]+/g)?.at(-1) : undefined;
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

/** A system error's code, such as `ENOENT`. Deno's want of a permission has none, so its flag stands in. */
export function errorCode(error: unknown): string | undefined {
  return (error as { code?: string } | null | undefined)?.code ?? missingPermission(error);
}

/** Whether a write failed only because nobody reads any more, as under `| head`. */
export function isClosedPipe(error: unknown): boolean {
  // Node 20 on Windows says EOF.
  return /^(?:EPIPE|ECONNRESET|EOF)$/.test(errorCode(error) ?? '');
}

/** Whether `process.argv[1]` is a script's path, and not already the user's first word. */
function hasScript(process: Partial<NodeJS.Process> & { defaultApp?: boolean }): boolean {
  if (process.versions?.electron && !process.env?.ELECTRON_RUN_AS_NODE) return !!process.defaultApp;
  return !process.execArgv?.some((flag) => EVAL_FLAG.test(flag));
}

/** The words that the user typed after the program's name. */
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

function readVariable(name: string): string | undefined | Error {
  try {
    return currentProcess()?.env[name];
  } catch (error) {
    return error as Error;
  }
}

/** The host's variables, or the process's. One that Deno would prompt for, or withhold, is unset. */
export function environmentOf(host: Host): Environment {
  const own = currentProcess()?.env;
  const env = host.env ?? own ?? {};
  if (env !== own || !currentDeno()) return env;
  const get = (_: object, name: string): string | undefined => {
    const text = (PUBLIC_VARIABLE.test(name) || isGranted('env', name)) && readVariable(name);
    return typeof text === 'string' ? text : undefined;
  };
  return new Proxy({}, { get });
}

/** Whether Deno keeps back a variable that has to be known. On a terminal it asks the user first. */
export function isWithheld(host: Host, name: string): boolean {
  return (
    (!host.env || host.env === currentProcess()?.env) && !!missingPermission(readVariable(name))
  );
}

/** A variable that only affects looks, and so is worth no permission. */
export function displayVariable(host: Host, name: string): string | undefined {
  return environmentOf(host)[name];
}

/** The host's stream, or the process's, or else the console. */
export function streamOf(host: Host, stream: 'stdout' | 'stderr'): Writer {
  const print = stream === 'stdout' ? 'log' : 'error';
  return (
    host[stream] ??
    currentProcess()?.[stream] ?? { write: (text) => console[print](text.replace(/\n$/, '')) }
  );
}

/** Whether Node has yet to make a standard stream, so that nothing can have wrapped or filled it. */
function isUnopened(stream: 'stdout' | 'stderr'): boolean {
  const process = currentProcess() as { moduleLoadList?: string[] } | undefined;
  const loaded = process?.moduleLoadList;
  return (
    !!loaded?.includes('NativeModule fs') &&
    !loaded.includes('NativeModule stream') &&
    !!Object.getOwnPropertyDescriptor(process, stream)?.get?.name.startsWith('getStd')
  );
}

/** `streamOf`, to be used at once. Where it can, it saves the milliseconds that Node's streams cost. */
export function writerOf(host: Host, stream: 'stdout' | 'stderr'): Writer {
  const fd = stream === 'stdout' ? 1 : 2;
  try {
    if (!host[stream] && isUnopened(stream) && !fileSystem().fstatSync(fd).isCharacterDevice()) {
      return { write: (text) => writeDescriptor(fd, text) };
    }
  } catch {
    // It may be a console of Windows.
  }
  return streamOf(host, stream);
}

/** Standard output, for its width. */
export function terminalOf(host: Host): Writer {
  return writerOf(host, 'stdout');
}

/** Repeats a read or write until a non-blocking pipe is ready for it. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Writes all of `chunk` before returning; false if the reader has gone. */
function writeDescriptor(
  fd: number,
  chunk: string | Uint8Array,
  encoding?: BufferEncoding,
): boolean {
  const fs = fileSystem();
  const bytes = (builtInModule('buffer') as Modules['buffer']).Buffer.from(
    chunk as string,
    encoding,
  );
  try {
    for (let done = 0; done < bytes.length;) done += whenReady(() => fs.writeSync(fd, bytes, done));
    return true;
  } catch (error) {
    if (isClosedPipe(error)) return false;
    throw error;
  }
}

function sinkKey(writer: Writer): symbol | undefined {
  if (!('Bun' in globalThis)) return undefined;
  return Object.getOwnPropertySymbols(writer).find(
    (key) => key.description === 'kWriteStreamFastPath',
  );
}

/** Whether a stream holds text that its reader has yet to take. */
export function hasQueue(writer: Writer): boolean {
  const stream = writer as StandardStream;
  const key = sinkKey(stream);
  try {
    const flushing = key && stream[key]?.flush();
    if (!(flushing instanceof Promise)) return stream.writableLength > 0;
    flushing.catch(ignore);
    return true;
  } catch {
    // The pipe is broken, so there is nothing to wait for.
    return false;
  }
}

/**
 * Calls a `write` that is a wrapper, a spy or Bun's own. Meanwhile the layer below it is one that
 * waits for the reader, so what is passed on arrives whole, and what is swallowed stays unprinted.
 */
function writeThrough(stream: StandardStream, text: string): boolean {
  let isOpen = true;
  const write = (chunk: string | Uint8Array, encoding?: BufferEncoding, done = ignore): void => {
    try {
      isOpen &&= writeDescriptor(stream.fd, chunk, encoding);
    } finally {
      done();
    }
  };
  const key = sinkKey(stream);
  const layers = { _write: write, _writev: null, ...(key && { [key]: { write, flush: ignore } }) };
  const usual = Object.fromEntries(
    Reflect.ownKeys(layers).map((name) => [name, Reflect.get(stream, name)]),
  );
  Object.assign(stream, layers);
  try {
    stream.write(text);
  } finally {
    Object.assign(stream, usual);
  }
  return isOpen;
}

/**
 * Writes `text`; false if the reader has gone. The process's own streams queue what a pipe cannot
 * take and drop it on exit, so this waits for the reader, unless the program has a queue there.
 */
export function writeAll(writer: Writer, text: string): boolean {
  const stream = writer as StandardStream;
  if (
    (stream.fd === 1 || stream.fd === 2) &&
    !writer.isTTY &&
    '_write' in writer &&
    builtInModule('fs')
  ) {
    if (!hasQueue(stream)) {
      const isReplaced = Object.hasOwn(stream, 'write');
      return isReplaced ? writeThrough(stream, text) : writeDescriptor(stream.fd, text);
    }
    // A reader that leaves meanwhile would be an uncaught error.
    stream.off('error', ignore).once('error', ignore);
    lastQueued = stream;
  }
  writer.write(text);
  return true;
}

/** Calls `then` once a queue is gone, or is no longer `isWanted`. It polls, as a wrapper may drop callbacks. */
export function afterQueue(writer: Writer, then: () => void, isWanted = (): boolean => true): void {
  const isMoving = hasQueue(writer) && !(writer as StandardStream).writableCorked;
  if (isMoving && isWanted()) setTimeout(afterQueue, RETRY_MS * 5, writer, then, isWanted);
  else then();
}

/**
 * Ends the process, unless the host stands in for that. Only the event loop can empty a queue, so
 * if text waits in one this returns, and the caller has to throw its way out of the program.
 */
export function exit(host: Host, code: number): void {
  const process = currentProcess();
  const stream = lastQueued as StandardStream | undefined;
  if (host.exit) return host.exit(code);
  if (!process || !stream || !hasQueue(stream)) return process?.exit(code);
  for (const event of ['uncaughtException', 'unhandledRejection']) {
    process.removeAllListeners(event).on(event, ignore);
  }
  // For a program that catches what is thrown, and exits by itself.
  process.on('exit', () => {
    process.exitCode = code;
    const { writableBuffer = [] } = stream as {
      writableBuffer?: { chunk: string; encoding: BufferEncoding }[];
    };
    for (const { chunk, encoding } of writableBuffer) writeDescriptor(stream.fd, chunk, encoding);
  });
  afterQueue(stream, () => process.exit(code));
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
