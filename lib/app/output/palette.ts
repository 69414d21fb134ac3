// Styles that pass through `output`, which escapes every other escape sequence. A program's
// styles and those in its data look alike, so the palette remembers the text that it has styled.
import { escapeControls } from '../../text/quoting.js';

const CODES = {
  bold: [1, 22],
  dim: [2, 22],
  italic: [3, 23],
  underline: [4, 24],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  blue: [34, 39],
  magenta: [35, 39],
  cyan: [36, 39],
  gray: [90, 39],
} as const;

/**
 * The functions `bold`, `dim`, `italic`, `underline`, `red`, `green`, `yellow`, `blue`, `magenta`,
 * `cyan` and `gray`. Each gives its text in that style, or unchanged where colour is off.
 */
export type Style = { readonly [Name in keyof typeof CODES]: (text: string | number) => string };

/** Codes that open styles, text, and codes that close styles. */
const STYLED =
  /((?:\x1b\[(?:[1-4]|3[1-6]|90)m){1,16})([^\x1b\n]+)((?:\x1b\[(?:2[2-4]|39)m){1,16})/g;
/** The palette forgets old text, so that a program that runs for months does not fill the heap. */
const GENERATION_SIZE = 100_000;

/** A stretch of text in one style, or with no codes in none. */
interface Span {
  readonly open: string;
  readonly text: string;
  readonly close: string;
}

const unstyled = (text: string): Span => ({ open: '', text, close: '' });
const escapeInLines = (text: string): string => text.replace(/[^\n\t]+/g, escapeControls);

/** The `style` of one run, and the escaping that spares it. */
export class Palette {
  readonly color: boolean;
  readonly style: Style;
  private recent = new Set<string>();
  private older = new Set<string>();

  constructor({ color }: { color: boolean }) {
    this.color = color;
    const entries = Object.entries(CODES).map(([name, [open, close]]) => [
      name,
      (text: string | number) =>
        color ? this.apply(`\x1b[${open}m`, String(text), `\x1b[${close}m`) : String(text),
    ]);
    this.style = Object.fromEntries(entries) as Style;
  }

  /** `text` on one line, with every control escaped but this palette's styles. */
  inline(text: string): string {
    return this.escape(text, escapeControls);
  }

  /** The same, with line breaks and tabs kept. */
  lines(text: string): string {
    return this.escape(text, escapeInLines);
  }

  /** `text` without this palette's styles. */
  plain(text: string): string {
    return this.spansOf(text)
      .map((span) => span.text)
      .join('');
  }

  private escape(whole: string, escape: (text: string) => string): string {
    return this.spansOf(whole)
      .map(({ open, text, close }) => open + escape(text) + close)
      .join('');
  }

  /** Styles each line of each span by itself, so that styles nest and lines can be indented. */
  private apply(outerOpen: string, whole: string, outerClose: string): string {
    return this.spansOf(whole)
      .map(({ open, text, close }) =>
        escapeInLines(text).replace(/[^\n]+/g, (line) =>
          this.remember(outerOpen + open + line + close + outerClose),
        ),
      )
      .join('');
  }

  private remember(styled: string): string {
    if (this.recent.size >= GENERATION_SIZE) [this.older, this.recent] = [this.recent, new Set()];
    this.recent.add(styled);
    return styled;
  }

  private spansOf(whole: string): Span[] {
    if (this.recent.size === 0) return [unstyled(whole)];
    const spans: Span[] = [];
    let done = 0;
    for (const { index, 1: opening = '', 2: text = '', 3: closing = '' } of whole.matchAll(
      STYLED,
    )) {
      const span = this.knownSpan(opening, text, closing);
      if (!span) continue;
      const start = index + opening.length - span.open.length;
      spans.push(unstyled(whole.slice(done, start)), span);
      done = index + opening.length + text.length + span.close.length;
    }
    return [...spans, unstyled(whole.slice(done))];
  }

  /** The codes around `text` that are this palette's. Those further out came from data. */
  private knownSpan(opening: string, text: string, closing: string): Span | undefined {
    const opens = opening.split(/(?<=m)/);
    const closes = closing.split(/(?<=m)/);
    for (let depth = Math.min(opens.length, closes.length); depth > 0; depth--) {
      const open = opens.slice(-depth).join('');
      const close = closes.slice(0, depth).join('');
      const styled = open + text + close;
      if (this.recent.has(styled) || this.older.has(styled)) return { open, text, close };
    }
    return undefined;
  }
}
