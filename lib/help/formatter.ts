import { measure } from '../text/measure.js';
import type { Messages } from '../text/messages.js';
import { dedent } from '../text/paragraphs.js';
import { paint, type StyleRole } from '../text/style.js';
import { fill, wrapLine, wrapText } from '../text/wrap.js';
import type { HelpPage, HelpSection, HelpUsage } from './page.js';
import type { HelpRow } from './rows.js';

/** What a formatter is told about the place where its text will be shown. */
export interface HelpContext {
  /** The width to fill, in terminal columns. */
  readonly width: number;
  /** Whether colour is on. */
  readonly color: boolean;
  /** Characters after which a line may break, besides spaces. */
  readonly breakChars: string;
  /** The parser's messages, in its language. */
  readonly messages: Messages;
}

const INDENT = 2;
const GAP = 2;
/** Below this width, help goes under its flag. */
const NARROW_WIDTH = 56;
const NARROW_COLUMN = 6;
/** The share of the width that flags may take before their help moves to the next line. */
const TERM_SHARE = 0.42;
const MAX_COLUMN = 48;

const spaces = (count: number): string => ' '.repeat(Math.max(0, count));
const termOf = (row: HelpRow): string => row.names.join(', ') + row.suffix;

/**
 * Lays help out. Extend it, and pass the class as `formatter`, to change any part. Its `format…`
 * methods return text without a final line break.
 */
export class HelpFormatter {
  /** The width, colour and messages to lay help out with. */
  protected readonly context: HelpContext;

  /** The parser creates a formatter when it needs help or usage. */
  constructor(context: HelpContext) {
    this.context = context;
  }

  /** The whole help, without a final line break. */
  formatHelp(page: HelpPage): string {
    const column = this.helpColumn(page.sections.flatMap((section) => section.rows));
    return [
      this.formatUsage(page.usage),
      this.formatText(page.description),
      ...page.sections.map((section) => this.formatSection(section, column)),
      this.formatText(page.epilog),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** The usage line, wrapped between its parts. */
  formatUsage({ prog, parts, custom }: HelpUsage): string {
    const { width, messages } = this.context;
    const label = `${messages.usage} `;
    const start = measure(label);
    let lines: string[];
    if (custom !== undefined) {
      lines = dedent(custom)
        .flatMap((line) => this.wrap(line.trim(), width - start))
        .map((line) => spaces(start) + line);
    } else {
      // Further lines start under the first part, unless that leaves them too little room.
      const aligned = start + measure(prog) + 1;
      const widest = parts
        .flatMap((part) => part.split(' '))
        .reduce((most, word) => Math.max(most, measure(word)), 0);
      const indent = aligned <= width * TERM_SHARE && aligned + widest <= width ? aligned : start;
      const pieces = (indent === aligned ? parts : [prog, ...parts]).flatMap((part) =>
        measure(part) > width - indent ? part.split(' ') : [part],
      );
      lines = fill(
        pieces.map((piece) => ` ${piece}`),
        width - indent,
      ).map((line) => spaces(indent) + this.#paintSyntax(line));
      if (indent === aligned) {
        lines[0] = `${spaces(start)}${prog} ${lines[0]?.trimStart()}`.trimEnd();
      }
    }
    return `${this.paint('heading', messages.usage)} ${lines.join('\n').slice(start)}`;
  }

  /** The description or the epilog, wrapped to the width. */
  formatText(text: string): string {
    return this.wrap(text, this.context.width).join('\n');
  }

  /** A heading and its rows, whose help starts at `column`. */
  formatSection({ title, description, rows }: HelpSection, column: number): string {
    const { width } = this.context;
    const lines = this.wrap(`${title.replace(/:$/, '')}:`, width).map((line) =>
      this.paint('heading', line),
    );
    if (description) {
      lines.push(
        ...this.wrap(description, width - INDENT).map((line) => line && spaces(INDENT) + line),
        '',
      );
    }
    return [...lines, ...rows.map((row) => this.formatRow(row, column))].join('\n');
  }

  /** One argument or subcommand, whose help starts at `column`. */
  formatRow(row: HelpRow, column: number): string {
    const { width } = this.context;
    const term = termOf(row);
    const termLines = wrapLine(term, width - INDENT * (measure(term) + INDENT > width ? 2 : 1));
    const lines = termLines.map(
      (line, index) => spaces(index ? INDENT * 2 : INDENT) + this.#paintSyntax(line, row.names),
    );
    const help = this.describeRow(row, width - column);
    const room = column - INDENT - measure(term);
    const fitsBeside = help[0] && room >= GAP && measure(help[0]) <= width - column;
    if (fitsBeside && width >= NARROW_WIDTH) lines[0] += spaces(room) + help.shift();
    // A word too long for the column, such as a URL, moves left as far as it has to.
    const indentFor = (line: string): number =>
      Math.min(column, Math.max(NARROW_COLUMN, width - measure(line)));
    return [...lines, ...help.map((line) => line && spaces(indentFor(line)) + line)].join('\n');
  }

  /** A row's help and notes, as lines of at most `width` columns. A note that fits is kept whole. */
  describeRow({ help, notes }: HelpRow, width: number): string[] {
    const lines = help ? this.wrap(help, width) : [];
    let used = help ? measure(lines.at(-1) ?? '') : width;
    for (const note of notes) {
      for (const part of this.wrap(`(${note})`, width)) {
        const painted = this.paint('faint', part);
        const fits = part.startsWith('(') && used + 1 + measure(part) <= width;
        lines.push(fits ? `${lines.pop()} ${painted}` : painted);
        used = measure(part) + (fits ? used + 1 : 0);
      }
    }
    return lines;
  }

  /** The column at which help starts: after the widest flags that leave it enough room. */
  helpColumn(rows: readonly HelpRow[]): number {
    const { width } = this.context;
    if (width < NARROW_WIDTH) return NARROW_COLUMN;
    const limit = Math.min(MAX_COLUMN, width * TERM_SHARE);
    const columns = rows.map((row) => INDENT + measure(termOf(row)) + GAP);
    return columns.reduce(
      (widest, column) => (column <= limit ? Math.max(widest, column) : widest),
      NARROW_COLUMN,
    );
  }

  /** Wraps text to `width` terminal columns, keeping paragraphs and indented lines. */
  protected wrap(text: string, width: number): string[] {
    return wrapText(text, Math.max(1, width), this.context.breakChars);
  }

  /** Colours text that has been laid out, if colour is on. */
  protected paint(role: StyleRole, text: string): string {
    return paint(role, text, this.context.color);
  }

  #paintSyntax(line: string, names?: readonly string[]): string {
    if (!this.context.color || line.includes('\x1b')) return line;
    return line.replace(/(?:[^\s[\](){}|,=]|\[no-\])+/g, (word) => {
      if (word === '...') return word;
      return this.paint(
        names?.includes(word) || (names ? /^\W+no-/ : /^[-+/]/).test(word) ? 'name' : 'value',
        word,
      );
    });
  }
}

/** Keeps the description and the epilog exactly as they are written. */
export class RawDescriptionHelpFormatter extends HelpFormatter {
  /** The description or the epilog, without wrapping. */
  override formatText(text: string): string {
    return text.replace(/^\n+/, '').trimEnd();
  }
}
