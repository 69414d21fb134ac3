import { isClosedPipe } from '../../host/descriptors.js';
import type { Writer } from '../../host/host.js';
import { afterQueue, hasQueue } from '../../host/output.js';
import { currentProcess } from '../../host/process.js';
import { reasonOf } from '../../text/quoting.js';
import type { Messages } from '../../text/messages.js';
import type { Interruption } from '../signals/interruption.js';
import type { NodeWriter, Screen } from './screen.js';

/** Standard output, watched so that results that never arrive make the run fail. */
export class ResultStream {
  /** Why a write failed. A reader that has gone is no failure. */
  failure: Error | undefined;
  private readonly stream: NodeWriter;
  private readonly screen: Screen;
  private readonly interruption: Interruption;
  private readonly messages: Messages;
  private isOpen = true;

  constructor(writer: Writer, screen: Screen, interruption: Interruption, messages: Messages) {
    this.stream = writer as NodeWriter;
    this.screen = screen;
    this.interruption = interruption;
    this.messages = messages;
    this.stream.on?.('error', this.onError);
  }

  /** Throws `failure`, so that a handler does not go on as if the text had arrived. */
  readonly write = (text: string): void => {
    try {
      if (this.isOpen && !this.screen.write(this.stream, text)) this.shut();
    } catch (error) {
      this.onError(error);
    }
    if (this.failure) throw this.failure;
  };

  /** Waits for what the stream has queued, also from `console.log`. Throws `failure`. */
  async finish(): Promise<void> {
    await this.interruption.catchUp();
    const { stream } = this;
    if (this.isOpen && hasQueue(stream)) await this.drained(stream);
    if (stream.errored) this.onError(stream.errored);
    // A broken stream reports each later write too, and without a listener would crash the process.
    if (this.isOpen) stream.off?.('error', this.onError);
    if (this.failure) throw this.failure;
  }

  private drained(stream: NodeWriter): Promise<void> {
    const { signal } = this.interruption;
    return new Promise((resolve) => {
      if (stream === currentProcess()?.stdout) {
        return afterQueue(stream, resolve, () => !signal.aborted);
      }
      // A test may read its stand-in only after the run.
      if (stream.readable || signal.aborted) return resolve();
      signal.addEventListener('abort', () => resolve());
      (stream as NodeJS.WriteStream).write('', (error) => {
        if (error) this.onError(error);
        resolve();
      });
    });
  }

  private shut(): void {
    this.isOpen = false;
    this.interruption.stop();
  }

  private readonly onError = (cause: unknown): void => {
    if (this.isOpen && !isClosedPipe(cause)) {
      this.failure = new Error(this.messages.cannotWriteResults(reasonOf(cause)), { cause });
    }
    this.shut();
  };
}
