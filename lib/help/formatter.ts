import { measure } from '../text/measure.js';
import type { Messages } from '../text/messages.js';
import { dedent, splitSyntax } from '../text/paragraphs.js';
import { BREAK_MARK, paint, type StyleRole } from '../text/style.js';
import { fill, wrapText } from '../text/wrap.js';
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

  /** The usage line, wrapped between its parts. A flag stays on one line with its placeholder. */
  formatUsage({ prog, parts, custom }: HelpUsage): string {
    const { width, messages } = this.context;
    const label = this.paint('heading', messages.usage);
    const start = measure(`${messages.usage} `);
    let lines: string[];
    if (custom !== undefined) {
      lines = dedent(custom).flatMap((line) => this.#wrapSyntax([line.trim()], start));
    } else {
      // Further lines start under the first part, unless that leaves them too little room.
      const aligned = start + measure(prog) + 1;
      const isAligned =
        aligned <= width * TERM_SHARE &&
        parts
          .flatMap((part) => this.#splitSyntax(part))
          .every((piece) => measure(piece.trim()) <= width - aligned);
      lines = (
        isAligned ? this.#wrapSyntax(parts, aligned) : this.#wrapSyntax([prog, ...parts], start)
      ).map((line) => this.#paintSyntax(line));
      if (isAligned) lines[0] = `${spaces(start)}${prog} ${lines[0]?.trimStart()}`.trimEnd();
    }
    const text = lines.join('\n');
    return text.startsWith(spaces(start)) ? `${label} ${text.slice(start)}` : `${label}\n${text}`;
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
    const [first = '', ...more] =
      measure(term) + INDENT > width
        ? this.#wrapSyntax([term], INDENT * 2)
        : [spaces(INDENT) + term];
    // Only the further lines of a long term have the deeper indentation.
    const lines = [first.replace(/^ {3,}/, spaces(INDENT)), ...more].map((line) =>
      this.#paintSyntax(line, row.names),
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
    const breakChars = this.context.breakChars + (text.includes(BREAK_MARK) ? BREAK_MARK : '');
    return wrapText(text, Math.max(1, width), breakChars);
  }

  /** Colours text that has been laid out, if colour is on. */
  protected paint(role: StyleRole, text: string): string {
    return paint(role, text, this.context.color);
  }

  #splitSyntax(text: string): string[] {
    return splitSyntax(text, (piece) => measure(piece) <= this.context.width);
  }

  /** Lines of syntax that start at the column `indent`. A part that fits a line is kept whole. */
  #wrapSyntax(parts: readonly string[], indent: number): string[] {
    const { width } = this.context;
    const pieces = parts.flatMap((part) =>
      measure(part) <= width - indent ? ` ${part}` : this.#splitSyntax(` ${part}`),
    );
    return fill(pieces, width - indent).flatMap((line) => {
      // A flag and its placeholder move left if they must. They are parted only if no line holds both.
      const room = width - measure(line);
      if (room >= indent || (room >= 0 && line.includes(' '))) {
        return spaces(Math.min(indent, room)) + line;
      }
      return this.wrap(line, width - indent).map((each) => spaces(indent) + each);
    });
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
