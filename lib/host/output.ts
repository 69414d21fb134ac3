// Writes to standard output and error so that the text arrives whole, even just before an exit.
import { writeDescriptor } from './descriptors.js';
import type { Host, Writer } from './host.js';
import { builtInModule, currentProcess, errorCode, fileSystem } from './process.js';

/** The internal object that Bun's streams write to. Its queue does not show in `writableLength`. */
interface Sink {
  write(chunk: string | Uint8Array): unknown;
  flush(): unknown;
}

/** Standard output or error, with its descriptor and, in Bun, its sink. */
type StandardStream = NodeJS.WriteStream & { fd: number } & Record<symbol, Sink | undefined>;

const POLL_MS = 10;

const ignore = (): void => undefined;

/** The host's stand-in for a stream, or else the process's own, or else the console. */
export function streamOf(host: Host, stream: 'stdout' | 'stderr'): Writer {
  const print = stream === 'stdout' ? 'log' : 'error';
  return (
    host[stream] ??
    currentProcess()?.[stream] ?? { write: (text) => console[print](text.replace(/\n$/, '')) }
  );
}

/**
 * Whether Node has not created this stream yet, in which case nothing can have wrapped or filled it.
 * It reads Node's internal list of loaded modules, and answers false wherever that list is missing.
 */
function isUnopened(stream: 'stdout' | 'stderr'): boolean {
  const process = currentProcess() as { moduleLoadList?: string[] } | undefined;
  const loaded = process?.moduleLoadList;
  return (
    !!loaded?.includes('NativeModule fs') &&
    !loaded.includes('NativeModule stream') &&
    !!Object.getOwnPropertyDescriptor(process, stream)?.get?.name.startsWith('getStd')
  );
}

/**
 * A writer for text that is written at once. For a pipe or file that the program has not used yet,
 * it writes to the descriptor, since loading Node's streams would take several milliseconds.
 */
export function writerOf(host: Host, stream: 'stdout' | 'stderr'): Writer {
  const fd = stream === 'stdout' ? 1 : 2;
  try {
    if (!host[stream] && isUnopened(stream) && !fileSystem().fstatSync(fd).isCharacterDevice()) {
      return { write: (text) => writeDescriptor(fd, text) };
    }
  } catch {
    // `fstatSync` can throw for a Windows console, which needs the stream anyway.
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

/** Those of the process's two output streams that hold text for a slow reader. */
export function queuedStreams(): StandardStream[] {
  return (['stdout', 'stderr'] as const)
    .filter((name) => !isUnopened(name))
    .map((name) => streamOf({}, name) as StandardStream)
    .filter(hasQueue);
}

/**
 * Writes through a `write` method that is not Node's own: a program's wrapper, a test's spy, or Bun's.
 * During that one call, the layer below `write` is swapped for one that waits for the reader. So what
 * a wrapper passes on arrives whole, and what a spy keeps is not printed.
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
  const originals = Reflect.ownKeys(layers).map(
    (name) => [name, Object.getOwnPropertyDescriptor(stream, name)] as const,
  );
  Object.assign(stream, layers);
  try {
    stream.write(text);
  } finally {
    for (const [name, original] of originals) {
      if (original) Object.defineProperty(stream, name, original);
      else Reflect.deleteProperty(stream, name);
    }
  }
  return isOpen;
}

/**
 * Writes `text`, and returns false if the reader has gone. The process's own streams queue what a
 * pipe cannot take, and drop that queue on exit. So this bypasses them and waits for the reader,
 * unless the program's own text is queued there already and has to come first.
 */
export function writeAll(writer: Writer, text: string): boolean {
  const stream = writer as StandardStream;
  if (typeof writer.write !== 'function') throw new TypeError("a writer needs a 'write' method");
  const isPipeOrFile = (stream.fd === 1 || stream.fd === 2) && !writer.isTTY && '_write' in writer;
  if (!isPipeOrFile || !builtInModule('fs')) {
    writer.write(text);
  } else if (hasQueue(stream)) {
    // Without a listener, a reader that leaves before taking this text would crash the program.
    stream.off('error', ignore).once('error', ignore);
    stream.write(text, (error) => error || hasQueue(stream) || stream.off('error', ignore));
  } else {
    const isReplaced = Object.hasOwn(stream, 'write');
    return isReplaced ? writeThrough(stream, text) : writeDescriptor(stream.fd, text);
  }
  return true;
}

/** Writes a warning or an error message. If the system cannot take it, the program goes on. */
export function writeDiagnostic(writer: Writer, text: string): void {
  try {
    writeAll(writer, text);
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
  }
}

/**
 * Calls `then` once the writer's queue is empty, or once `isWanted` returns false. It polls, because
 * a program's wrapper of `write` may drop callbacks.
 */
export function afterQueue(writer: Writer, then: () => void, isWanted = (): boolean => true): void {
  const isMoving = hasQueue(writer) && !(writer as StandardStream).writableCorked;
  if (isMoving && isWanted()) setTimeout(afterQueue, POLL_MS, writer, then, isWanted);
  else then();
}
