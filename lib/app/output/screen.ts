import type { Host, Writer } from '../../host/host.js';
import { afterQueue, writeAll } from '../../host/output.js';
import { environmentOf } from '../../host/variables.js';
import type { RenderTarget } from '../../seam/index.js';
import { ownedProcess } from '../signals/owned-process.js';

const DEFAULT_COLUMNS = 80;
const DEFAULT_ROWS = 24;
const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';
const ERASE_RIGHT = '\x1b[K';
const ERASE_BELOW = '\x1b[J';
/** It starts in the second column, since in the top corner tmux would keep a copy in its history. */
const ERASE_FROM_THIS_ROW = `\r ${ERASE_BELOW}\r${ERASE_RIGHT}`;

const up = (rows: number): string => (rows > 0 ? `\x1b[${rows}A` : '');
const ignore = (): void => undefined;

/** A writer that may be one of Node's streams, which report a failed write only later. */
export type NodeWriter = Writer & Partial<NodeJS.WriteStream>;

/** Standard output or error, with the colour setting for it. */
export type Stream = RenderTarget & { readonly writer: Writer };

/** A question that is waiting on the last rows of the screen. */
export interface OpenQuestion {
  /** How far the cursor is below the question's first row. */
  readonly cursorRow: number;
  /** Shows it from the start of the current row, with what has been typed. */
  draw(): void;
}

/** Standard error, and the progress or question at its foot that other text has to pass. */
export class Screen {
  private readonly writer: NodeWriter;
  private readonly host: Host;
  private readonly process: NodeJS.Process | undefined;
  private status: readonly string[] = [];
  private question: OpenQuestion | undefined;
  private isStatusShown = false;
  /** Nothing is drawn over a line that the program has yet to finish. */
  private isMidLine = false;

  constructor(writer: Writer, host: Host) {
    this.writer = writer as NodeWriter;
    this.host = host;
    this.process = ownedProcess(host);
    if (this.process) this.writer.on?.('error', ignore);
    // For `process.exit` and uncaught errors.
    this.process?.on('exit', this.eraseStatus);
  }

  /** Whether it is a terminal whose cursor can be moved. */
  get canRedraw(): boolean {
    return !!this.writer.isTTY && environmentOf(this.host).TERM !== 'dumb';
  }

  get columns(): number {
    return this.writer.columns || DEFAULT_COLUMNS;
  }

  /** Writes to standard error as it is. Diagnostics that cannot be written change no outcome. */
  send(text: string): void {
    try {
      writeAll(this.writer, text);
    } catch {
      // There is nowhere left to say so.
    }
  }

  /** Writes to standard error, above any progress or question. */
  print(text: string): void {
    this.writeAbove(text, () => this.send(text));
  }

  /** Writes to another stream, which may share the terminal. False if its reader has gone. */
  write(writer: Writer, text: string): boolean {
    const write = (): boolean => writeAll(writer, text);
    return writer.isTTY ? this.writeAbove(String(text), write) : write();
  }

  /** Shows these lines, each narrower than the screen, in place of the earlier ones. */
  setStatus(lines: readonly string[]): void {
    this.status = lines.slice(0, Math.max((this.writer.rows || DEFAULT_ROWS) - 1, 1));
    if (lines.length === 0) this.eraseStatus();
    else this.drawStatus();
  }

  /** Gives the foot of the screen to a question, until `endQuestion`. */
  startQuestion(question: OpenQuestion): void {
    this.eraseStatus();
    this.question = question;
    this.drawQuestion();
  }

  endQuestion(): void {
    this.question = undefined;
    this.drawStatus();
  }

  /** Resolves once the reader has what waited behind the program's own text, or `signal` aborts. */
  drained(signal: AbortSignal): Promise<void> {
    const isWanted = (): boolean => !signal.aborted && this.writer === this.process?.stderr;
    return new Promise((resolve) => afterQueue(this.writer, resolve, isWanted));
  }

  close(): void {
    this.process?.off('exit', this.eraseStatus);
    if (this.process) this.writer.off?.('error', ignore);
  }

  private writeAbove<Result>(text: string, write: () => Result): Result {
    const { question } = this;
    if (!question) this.eraseStatus();
    else this.send(this.canRedraw ? up(question.cursorRow) + ERASE_FROM_THIS_ROW : '\n');
    try {
      return write();
    } finally {
      if (text !== '') this.isMidLine = !text.endsWith('\n');
      this.drawQuestion();
      this.drawStatus();
    }
  }

  private drawQuestion(): void {
    if (!this.question) return;
    if (this.isMidLine) this.send('\n');
    this.isMidLine = false;
    this.question.draw();
  }

  /**
   * The cursor is hidden only within one write, so that no way of ending can leave it so. It rests
   * at the start of the lines, which stays true when a window is resized or `^C` is echoed.
   */
  private drawStatus(): void {
    const { status } = this;
    if (status.length === 0 || this.question || this.isMidLine) return;
    const lines = status.join(`${ERASE_RIGHT}\n`);
    this.send(`${HIDE_CURSOR}\r${lines}${ERASE_BELOW}${up(status.length - 1)}\r${SHOW_CURSOR}`);
    this.isStatusShown = true;
  }

  private readonly eraseStatus = (): void => {
    if (this.isStatusShown) this.send(ERASE_FROM_THIS_ROW);
    this.isStatusShown = false;
  };
}
