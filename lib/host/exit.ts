// Ending the process without losing output.
import { writeDescriptor } from './descriptors.js';
import type { Host } from './host.js';
import { afterQueue, queuedStreams } from './output.js';
import { currentProcess } from './process.js';

type Listener = (thrown: unknown, ...details: unknown[]) => void;

const UNCAUGHT_EVENTS = ['uncaughtException', 'unhandledRejection'];

/** Whether the process is already waiting to exit. The first exit decides the code. */
let isExiting = false;

/**
 * Offers each uncaught error and unhandled rejection to `handle`, which returns true to keep it from
 * the program's own listeners and from Node. Returns the function that puts those listeners back.
 */
export function interceptUncaught(handle: (thrown: unknown) => boolean): () => void {
  const process: NodeJS.EventEmitter | undefined = currentProcess();
  if (!process) return () => undefined;
  const restorers = UNCAUGHT_EVENTS.map((event) => {
    const own = process.rawListeners(event) as Listener[];
    const restore = (): void => {
      process.off(event, intercept);
      for (const listener of own.splice(0)) process.on(event, listener);
    };
    const intercept: Listener = (thrown, ...details) => {
      if (handle(thrown)) return;
      // This is a real failure, so it goes where it would have gone.
      restore();
      if (!process.emit(event, thrown, ...details)) {
        queueMicrotask(() => {
          throw thrown;
        });
      }
    };
    process.removeAllListeners(event).on(event, intercept);
    return restore;
  });
  return () => restorers.forEach((restore) => restore());
}

/** Writes the chunks that a stream has not yet handed to the system. */
function flushBuffer(stream: NodeJS.WriteStream & { fd: number }): void {
  const { writableBuffer = [] } = stream as {
    writableBuffer?: { chunk: string; encoding: BufferEncoding }[];
  };
  for (const { chunk, encoding } of writableBuffer) writeDescriptor(stream.fd, chunk, encoding);
}

/**
 * Ends the process, or calls the host's stand-in for that. If output is still queued for a slow
 * reader, only the event loop can deliver it. Then this returns and the exit comes later, so the
 * caller has to throw to stop the program meanwhile.
 */
export function exit(host: Host, code: number): void {
  if (host.exit) return host.exit(code);
  const process = currentProcess();
  if (!process || isExiting) return;
  const queued = queuedStreams();
  if (queued.length === 0) return process.exit(code);

  isExiting = true;
  interceptUncaught(() => true);
  // The program may catch what the caller throws, and call `process.exit` itself.
  process.on('exit', () => {
    process.exitCode = code;
    queued.forEach(flushBuffer);
  });
  let waiting = queued.length;
  for (const stream of queued) afterQueue(stream, () => --waiting === 0 && process.exit(code));
}
