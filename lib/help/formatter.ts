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
/**
 * In a terminal narrower than this, each description goes under its flags instead of beside them.
 */
const NARROW_WIDTH = 56;
const NARROW_COLUMN = 6;
/** The share of the width that flags may take before their description moves to the next line. */
const TERM_SHARE = 0.42;
const MAX_COLUMN = 48;

const spaces = (count: number): string => ' '.repeat(Math.max(0, count));
/** The left column of a row, such as `-w, --width WIDTH`. */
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
    const { messages } = this.context;
    const label = this.paint('heading', messages.usage);
    const start = measure(`${messages.usage} `);
    const lines =
      custom === undefined
        ? this.#wrapUsage(prog, parts, start)
        : dedent(custom).flatMap((line) => this.#wrapSyntax([line.trim()], start));
    const text = lines.join('\n');
    // The label replaces the first line's indentation. If that line has moved left to fit, the
    // label needs a line of its own.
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
    // A wrapped term has a hanging indent, so its first line goes back to the usual indentation.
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

  /**
   * The column at which the help of the rows starts: just after the widest flags. Flags so wide
   * that they would leave too little room do not count, and their help starts on the next line.
   */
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

  /**
   * Wraps a generated usage into lines that start at the column `start`. Continuation lines are
   * aligned with the first part after `prog`, unless that would leave them too little room.
   */
  #wrapUsage(prog: string, parts: readonly string[], start: number): string[] {
    const { width } = this.context;
    const afterProg = start + measure(prog) + 1;
    const canAlign =
      afterProg <= width * TERM_SHARE &&
      parts
        .flatMap((part) => this.#splitSyntax(part))
        .every((piece) => measure(piece.trim()) <= width - afterProg);
    if (!canAlign) {
      return this.#wrapSyntax([prog, ...parts], start).map((line) => this.#paintSyntax(line));
    }
    const lines = this.#wrapSyntax(parts, afterProg).map((line) => this.#paintSyntax(line));
    return lines.with(0, `${spaces(start)}${prog} ${lines[0]?.trimStart()}`.trimEnd());
  }

  #splitSyntax(text: string): string[] {
    return splitSyntax(text, (piece) => measure(piece) <= this.context.width);
  }

  /**
   * Wraps usage text into lines that start at the column `indent`. Each of `parts` is kept whole if
   * it fits on a line.
   */
  #wrapSyntax(parts: readonly string[], indent: number): string[] {
    const { width } = this.context;
    const pieces = parts.flatMap((part) =>
      measure(part) <= width - indent ? ` ${part}` : this.#splitSyntax(` ${part}`),
    );
    return fill(pieces, width - indent).flatMap((line) => {
      // If a flag with its placeholder is too long for the indentation, the line moves left. The
      // two are split only if they exceed the full width.
      const room = width - measure(line);
      if (room >= indent || (room >= 0 && line.includes(' '))) {
        return spaces(Math.min(indent, room)) + line;
      }
      return this.wrap(line, width - indent).map((each) => spaces(indent) + each);
    });
  }

  /**
   * Colours the flags and placeholders in a line of usage, or in the left column of a row that has
   * these `names`. A line that has the program's own colours is left alone.
   */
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
