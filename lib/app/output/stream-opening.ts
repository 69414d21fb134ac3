// Node opens `process.stdout` and `process.stderr` when they are first read, which takes it
// milliseconds. This lets a run leave them unopened, and still hear when the program opens one.
import { currentProcess } from '../../host/process.js';

/** One of the process's two output streams. */
export type StreamName = 'stdout' | 'stderr';

type Listener = (stream: NodeJS.WriteStream) => void;

/** Node cannot open a stream, on any thread, without loading one of these. */
const STREAM_MODULES = ['net', 'internal/fs/sync_write_stream', 'internal/worker/io'];

/** The streams that are known to be unopened, each with the getter that stands in for Node's. */
const unopened = new Map<StreamName, { get: () => unknown; listeners: Set<Listener> }>();
let isWatching = false;

function watch(process: NodeJS.Process, name: StreamName): void {
  const original: TypedPropertyDescriptor<NodeJS.WriteStream> | undefined =
    Object.getOwnPropertyDescriptor(process, name);
  const open = original?.get;
  if (!original?.configurable || !open?.name.startsWith('getStd')) return;
  const listeners = new Set<Listener>();
  const get = (): NodeJS.WriteStream => {
    const stream = open.call(process);
    if (unopened.delete(name)) for (const listener of listeners) listener(stream);
    return stream;
  };
  Object.defineProperty(process, name, { get });
  unopened.set(name, { get, listeners });
}

/** The listeners to call when the stream is opened; `undefined` if it may be open already. */
export function openingListeners(name: StreamName): Set<Listener> | undefined {
  const process: (NodeJS.Process & { moduleLoadList?: string[] }) | undefined = currentProcess();
  if (!process) return undefined;
  const isLoaded = (id: string): boolean =>
    !!process.moduleLoadList?.includes(`NativeModule ${id}`);
  // Other runtimes list no module at all.
  if (!isWatching && isLoaded('fs') && !STREAM_MODULES.some(isLoaded)) {
    watch(process, 'stdout');
    watch(process, 'stderr');
  }
  isWatching = true;
  const entry = unopened.get(name);
  // A test may have put its own stream there since.
  const isReplaced = Object.getOwnPropertyDescriptor(process, name)?.get !== entry?.get;
  return isReplaced ? undefined : entry?.listeners;
}
