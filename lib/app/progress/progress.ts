import { seam } from '../../seam/index.js';
import { escapeControls } from '../../text/quoting.js';
import type { Palette } from '../output/palette.js';
import type { Screen } from '../output/screen.js';

const FRAME_MS = 100;
const SPINNER = '|/-\\';
const MIN_BAR_WIDTH = 5;
const MAX_BAR_WIDTH = 30;

/** The options of `progress`. */
export interface ProgressOptions {
  /** How much there is to do. Without it a spinner is shown, with the count so far. */
  total?: number | undefined;
}

/** A progress bar or a spinner. Both functions do nothing where progress is not shown. */
export interface Progress {
  /** Counts `amount` more as done; by default one. */
  readonly advance: (amount?: number) => void;
  /** Takes it off the screen, as the end of the run does. */
  readonly done: () => void;
}

interface Task {
  readonly label: string;
  readonly total: number | undefined;
  count: number;
}

/** As much of `text` as fits in `width` columns. */
function clip(text: string, width: number): string {
  if (seam.measure(text) <= width) return text;
  const ellipsis = width > 6 ? '...' : '';
  let kept = '';
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (seam.measure(kept + segment + ellipsis) > width) break;
    kept += segment;
  }
  return kept + ellipsis;
}

function joinWithin(width: number, label: string, figures: string): string {
  const parts = [clip(label, width - figures.length - (figures ? 1 : 0)), figures];
  return clip(parts.filter(Boolean).join(' '), width);
}

/** `label [###---] 50% 5/10`. A narrow screen loses the count, then the bar, then the label. */
function renderBar({ label, count }: Task, total: number, width: number): string {
  const share = total === 0 ? 1 : Math.min(Math.max(count / total, 0), 1);
  const percent = `${Math.floor(share * 100)}%`.padStart(4);
  const whole = String(Math.floor(total));
  const counted = `${percent} ${String(Math.floor(count)).padStart(whole.length)}/${whole}`;
  for (const figures of [counted, percent]) {
    const room = Math.min(width - seam.measure(`${label} [] ${figures}`), MAX_BAR_WIDTH);
    if (room < MIN_BAR_WIDTH) continue;
    const bar = '#'.repeat(Math.floor(share * room)).padEnd(room, '-');
    return `${label} [${bar}] ${figures}`.trimStart();
  }
  return joinWithin(width, label, percent);
}

function renderSpinner({ label, count }: Task, frame: number, width: number): string {
  const mark = SPINNER.charAt(frame % SPINNER.length);
  return joinWithin(width, `${mark} ${label}`, count > 0 ? String(Math.floor(count)) : '');
}

/** The bars and spinners of one run, each on a line of its own. */
export class ProgressDisplay {
  private readonly palette: Palette;
  private readonly running = new Set<Task>();
  private screen: Screen | undefined;
  private timer: NodeJS.Timeout | undefined;
  private drawnAt = 0;

  /** Without a `screen` nothing is shown. */
  constructor(screen: Screen | undefined, palette: Palette) {
    this.screen = screen;
    this.palette = palette;
  }

  start(label = '', options: ProgressOptions = {}): Progress {
    seam.checkOptions('progress', options, { total: 'number' });
    const { total } = options;
    if (total !== undefined && !(Number.isFinite(total) && total >= 0)) {
      throw new RangeError(`progress: 'total' must be a finite number from 0, not ${total}`);
    }
    const task = { label: escapeControls(this.palette.plain(String(label))), total, count: 0 };
    if (this.screen) this.running.add(task);
    this.draw();
    return {
      advance: (amount = 1) => this.advance(task, amount),
      done: () => void (this.running.delete(task) && this.draw()),
    };
  }

  stopAll(): void {
    this.running.clear();
    this.draw();
    this.screen = undefined;
  }

  private advance(task: Task, amount: number): void {
    if (!Number.isFinite(amount)) {
      throw new RangeError(`advance: the amount must be a finite number, not ${String(amount)}`);
    }
    task.count += amount;
    if (!this.running.has(task)) return;
    const isFull = amount > 0 && task.count === task.total;
    // Not left to the timer, which a handler that never awaits would starve.
    if (isFull || performance.now() - this.drawnAt >= FRAME_MS) this.draw();
  }

  private readonly draw = (): void => {
    const { screen } = this;
    if (!screen) return;
    this.drawnAt = performance.now();
    // A line that filled the last column would wrap on some terminals.
    const width = Math.max(screen.columns - 1, 1);
    const frame = Math.floor(this.drawnAt / FRAME_MS);
    screen.setStatus(
      [...this.running].map((task) =>
        task.total === undefined
          ? renderSpinner(task, frame, width)
          : renderBar(task, task.total, width),
      ),
    );
    clearTimeout(this.timer);
    if (this.running.size === 0) return;
    this.timer = setTimeout(this.draw, FRAME_MS);
    // Progress is no reason for the process to stay alive.
    (this.timer as Partial<NodeJS.Timeout>).unref?.();
  };
}
