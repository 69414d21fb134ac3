import { writeDescriptor } from '../../host/descriptors.js';
import type { Host, Writer } from '../../host/host.js';
import { streamOf, writeAll } from '../../host/output.js';
import { fileSystem } from '../../host/process.js';
import { unlessThrown } from '../guards/thrown.js';
import { openingListeners, type StreamName } from './stream-opening.js';

/** A writer that may be one of Node's streams, which report a failed write only later. */
export type NodeWriter = Writer & Partial<NodeJS.WriteStream>;

/** Standard output or error. Until the program opens a pipe or file, it is written by descriptor. */
export class StandardStream implements Writer {
  /** The host's stream, or the process's once something has opened it. */
  opened: NodeWriter | undefined;
  private readonly host: Host;
  private readonly name: StreamName;
  private readonly fd: number;
  private isPipeOrFile = false;
  private isReleased = false;
  private onError: ((error: unknown) => void) | undefined;

  constructor(host: Host, name: StreamName) {
    this.host = host;
    this.name = name;
    this.fd = name === 'stdout' ? 1 : 2;
    const listeners = host[name] ? undefined : openingListeners(name);
    if (listeners) listeners.add(this.adopt);
    else this.adopt(streamOf(host, name));
  }

  get isTTY(): boolean | undefined {
    return this.openIfTerminal()?.isTTY;
  }

  get columns(): number | undefined {
    return this.openIfTerminal()?.columns;
  }

  get rows(): number | undefined {
    return this.openIfTerminal()?.rows;
  }

  /** Writes all of `text`; false if the reader has gone. */
  write(text: string): boolean {
    const stream = this.openIfTerminal();
    return stream ? writeAll(stream, text) : writeDescriptor(this.fd, text);
  }

  /** Has `listener` told of each write that fails, also of the program's own. */
  watchErrors(listener: (error: unknown) => void): void {
    this.onError = listener;
    this.opened?.on?.('error', listener);
  }

  /** Stops watching, as a run ends. */
  release(): void {
    if (this.onError) this.opened?.off?.('error', this.onError);
    this.onError = undefined;
    if (!this.opened) openingListeners(this.name)?.delete(this.adopt);
    this.isReleased = true;
  }

  private openIfTerminal(): NodeWriter | undefined {
    if (this.opened) return this.opened;
    // On a console of Windows this may throw.
    this.isPipeOrFile ||=
      unlessThrown(() => fileSystem().fstatSync(this.fd).isCharacterDevice()) === false;
    // Once released it would miss the opening, and could overtake text that waits in the stream.
    if (!this.isPipeOrFile || this.isReleased) this.adopt(streamOf(this.host, this.name));
    return this.opened;
  }

  private readonly adopt = (stream: Writer): void => {
    if (this.opened) return;
    this.opened = stream as NodeWriter;
    if (this.onError) this.opened.on?.('error', this.onError);
  };
}
