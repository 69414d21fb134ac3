// Standard output and error: getting text through them whole, also just before an exit.
import { writeDescriptor } from './descriptors.js';
import type { Host, Writer } from './host.js';
import { builtInModule, currentProcess, fileSystem } from './process.js';

/** Where Bun's streams put their text, past the queue that Node's have. */
interface Sink {
  write(chunk: string | Uint8Array): unknown;
  flush(): unknown;
}

/** Standard output or error, with the layers below `write`. */
type StandardStream = NodeJS.WriteStream & { fd: number } & Record<symbol, Sink | undefined>;

const POLL_MS = 10;

/** The stream on which text last had to queue behind the program's own. */
let lastQueued: Writer | undefined;

const ignore = (): void => undefined;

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
  if (isMoving && isWanted()) setTimeout(afterQueue, POLL_MS, writer, then, isWanted);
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
