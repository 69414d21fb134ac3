// Synchronous reads and writes on file descriptors, which are complete when they return.
import type { Host } from './host.js';
import { builtInModule, errorCode, fileSystem } from './process.js';

const FIRST_READ_BYTES = 4096;
const RETRY_MS = 2;

/** Whether a write failed only because nobody reads any more, as under `| head`. */
export function isClosedPipe(error: unknown): boolean {
  // Node 20 on Windows reports a closed pipe as EOF.
  return /^(?:EPIPE|ECONNRESET|EOF)$/.test(errorCode(error) ?? '');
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

/** Writes all of `chunk` before it returns. Returns false if the reader has gone. */
export function writeDescriptor(
  fd: number,
  chunk: string | Uint8Array,
  encoding?: BufferEncoding,
): boolean {
  const fs = fileSystem();
  const bytes = (builtInModule('buffer') as typeof import('node:buffer')).Buffer.from(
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

/** A file's content. Reading stops after more than `limit` bytes, because a pipe may never end. */
export function readFile(host: Host, path: string, limit: number): string | Uint8Array | undefined {
  if (host.readFile) return host.readFile(path);
  const fs = fileSystem();
  // Standard input cannot be opened by name when it is a socket, as under `child_process`.
  const isStandardInput = path === '/dev/stdin';
  const fd = isStandardInput ? 0 : fs.openSync(path, 'r');
  try {
    // The buffer has one spare byte, so that the read which finds the file's end does not enlarge it.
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
