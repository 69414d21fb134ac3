import { type Reader, writeAll, type Writer } from '../host.js';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const CTRL_U = '\x15';

/** Applies the editing keys to what was typed in raw mode, where the terminal does not. */
function edited(typed: string): string {
  let kept: string[] = [];
  for (const character of typed.replace(/\x1b(?:\[[\d;]*|O)[A-Za-z~]/g, '')) {
    if (character === '\x7f' || character === '\b') kept.pop();
    else if (character === CTRL_U) kept = [];
    else kept.push(character);
  }
  return kept.join('');
}

/** Reads answers from a terminal, one line at a time. */
export class LineReader {
  private readonly input: Reader;
  private readonly output: Writer;
  private readonly signal: AbortSignal;
  private readonly interrupt: () => void;
  private readonly decoder = new TextDecoder();
  /** What has been typed or pasted ahead of its question. */
  private pending = '';
  private hasEnded = false;

  constructor(input: Reader, output: Writer, signal: AbortSignal, interrupt: () => void) {
    this.input = input;
    this.output = output;
    this.signal = signal;
    this.interrupt = interrupt;
  }

  /** The next line; `undefined` at the end of input. Rejects if the signal aborts. */
  async read(prompt: string, isSecret: boolean): Promise<string | undefined> {
    // Echo goes off before the prompt shows, so that no quick typist gets ahead of it.
    if (isSecret) this.input.setRawMode?.(true);
    let line: string | undefined;
    try {
      writeAll(this.output, prompt);
      line = await this.nextLine();
      return line !== undefined && isSecret ? edited(line) : line;
    } finally {
      if (isSecret) this.input.setRawMode?.(false);
      if (isSecret || line === undefined) writeAll(this.output, '\n');
    }
  }

  private async nextLine(): Promise<string | undefined> {
    for (;;) {
      this.signal.throwIfAborted();
      const end = /\r\n?|[\n\x03\x04]/.exec(this.pending);
      if (end || this.hasEnded) {
        const line = this.pending.slice(0, end?.index);
        this.pending = end ? this.pending.slice(end.index + end[0].length) : '';
        if (end?.[0] === CTRL_C) this.interrupt();
        else return line === '' && (!end || end[0] === CTRL_D) ? undefined : line;
      } else {
        await this.moreInput();
      }
    }
  }

  private moreInput(): Promise<void> {
    const input = this.input;
    return new Promise((resolve) => {
      const stop = (): void => {
        input.off('data', onData);
        input.off('end', onEnd);
        this.signal.removeEventListener('abort', stop);
        // A stream that is left flowing would keep the process alive.
        input.pause();
        resolve();
      };
      const onData = (chunk: string | Uint8Array = ''): void => {
        this.pending +=
          typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true });
        stop();
      };
      const onEnd = (): void => {
        this.hasEnded = true;
        stop();
      };
      if (input.readableEnded) return onEnd();
      input.on('data', onData);
      input.on('end', onEnd);
      this.signal.addEventListener('abort', stop);
      input.resume();
    });
  }
}
