import type { Reader } from '../../host/host.js';
import { currentProcess } from '../../host/process.js';
import { wrongType } from '../guards/shapes.js';
import type { Screen } from '../output/screen.js';
import type { Interruption } from '../signals/interruption.js';
import { signalJob } from './job-control.js';
import { Keys } from './keys.js';
import { canEcho, createEditor, type LineEditor } from './line-editor.js';

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const JOB_SIGNALS = new Map<string, 'SIGTSTP' | 'SIGQUIT'>([
  ['\x1a', 'SIGTSTP'],
  ['\x1c', 'SIGQUIT'],
]);

/** The question that is being answered. */
interface Reading {
  readonly editor: LineEditor;
  /** Whether the terminal leaves echo and editing to the program. */
  readonly isRaw: boolean;
  readonly isSecret: boolean;
  /** Whether the program had the terminal in raw mode itself. */
  readonly wasRaw: boolean;
}

/** Reads answers from a terminal, one line at a time. */
export class LineReader {
  private readonly input: Reader & { readonly isRaw?: boolean };
  private readonly screen: Screen;
  private readonly interruption: Interruption;
  private readonly keys = new Keys();
  private hasEnded = false;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private reading: Reading | undefined;
  private stopListening: (() => void) | undefined;

  constructor(input: Reader, screen: Screen, interruption: Interruption) {
    if (typeof input.on !== 'function') throw wrongType("host: 'stdin' must be a stream", input);
    this.input = input;
    this.screen = screen;
    this.interruption = interruption;
  }

  /** The next line; `undefined` at the end of input. Rejects if the run is stopped. */
  read(prompt: string, { isSecret }: { isSecret: boolean }): Promise<string | undefined> {
    // Questions that are asked at once take turns.
    const answer = this.lastTurn.then(() => this.readNow(prompt, isSecret));
    this.lastTurn = answer.catch(() => undefined);
    return answer;
  }

  /** Gives up a question that the run has left open. */
  close(): void {
    this.stopListening?.();
    this.end({ wasAnswered: false });
    this.lastTurn = Promise.resolve();
  }

  private get isRealTerminal(): boolean {
    return (this.input as { fd?: number }).fd === 0 && this.input === currentProcess()?.stdin;
  }

  private async readNow(prompt: string, isSecret: boolean): Promise<string | undefined> {
    this.interruption.signal.throwIfAborted();
    const { input, screen } = this;
    const isRaw = !!input.setRawMode && (isSecret || canEcho(screen));
    const lastLine = prompt.lastIndexOf('\n') + 1;
    const editor = createEditor(prompt.slice(lastLine), screen, { echoes: isRaw && !isSecret });
    const reading = (this.reading = { editor, isRaw, isSecret, wasRaw: input.isRaw === true });
    let line: string | undefined;
    try {
      // Echo goes off before the prompt shows, so that no quick typist gets ahead of it.
      if (isRaw) input.setRawMode?.(true);
      if (lastLine > 0) screen.print(prompt.slice(0, lastLine));
      screen.startQuestion(editor);
      return (line = await this.nextLine(reading));
    } finally {
      this.end({ wasAnswered: line !== undefined });
    }
  }

  private end({ wasAnswered }: { wasAnswered: boolean }): void {
    if (!this.reading) return;
    const { editor, isRaw, isSecret, wasRaw } = this.reading;
    this.reading = undefined;
    editor.finish();
    if (isRaw) this.input.setRawMode?.(wasRaw);
    if (isRaw || isSecret || !wasAnswered) this.screen.send('\n');
    this.screen.endQuestion();
  }

  private async nextLine(reading: Reading): Promise<string | undefined> {
    const { editor } = reading;
    for (;;) {
      this.interruption.signal.throwIfAborted();
      const key = this.keys.next();
      if (key === '\n') return editor.line;
      if (key === CTRL_D && editor.line === '') return undefined;
      if (key !== undefined) this.handleKey(key, reading);
      else if (this.hasEnded) return editor.line || undefined;
      else await this.moreInput();
    }
  }

  private handleKey(key: string, { editor, isRaw }: Reading): void {
    const signal = JOB_SIGNALS.get(key);
    if (key === CTRL_C) return this.interrupt();
    if (!signal || !isRaw || !this.isRealTerminal) return editor.press(key);
    this.input.setRawMode?.(false);
    // After Ctrl-Z this returns when the job is continued, on a screen that the shell has used.
    signalJob(signal);
    this.input.setRawMode?.(true);
    this.screen.print('');
  }

  private interrupt(): void {
    if (!this.isRealTerminal) return this.interruption.cancel();
    // The terminal is restored first, as the caller may end and hand it back to the shell.
    this.end({ wasAnswered: false });
    this.interruption.interrupt();
    if (this.interruption.isSignalled) signalJob('SIGINT');
  }

  private moreInput(): Promise<void> {
    const { input } = this;
    const { signal } = this.interruption;
    return new Promise((resolve) => {
      const wake = (): void => {
        this.stopListening?.();
        resolve();
      };
      const onData = (chunk: string | Uint8Array = ''): void => {
        this.keys.add(chunk);
        wake();
      };
      const onEnd = (): void => {
        this.hasEnded = true;
        wake();
      };
      if (input.readableEnded) return onEnd();
      this.stopListening = () => {
        this.stopListening = undefined;
        input.off('data', onData);
        input.off('end', onEnd);
        signal.removeEventListener('abort', wake);
        // A stream that is left flowing would keep the process alive.
        input.pause();
      };
      input.on('data', onData);
      input.on('end', onEnd);
      signal.addEventListener('abort', wake);
      input.resume();
    });
  }
}
