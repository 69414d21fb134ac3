import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import type { ArgumentParserError, Problem } from '../errors/parser-error.js';
import type { Writer } from '../host/host.js';
import { writerOf } from '../host/output.js';
import { environmentOf } from '../host/variables.js';
import { toError } from '../parsing/problems.js';
import { alternatives, escapeControls, quoteEach } from '../text/quoting.js';
import { isShort } from '../text/names.js';
import { paint, removeBreakMarks, removeStyles, sanitize, wantsColor } from '../text/style.js';
import { HelpFormatter } from './formatter.js';
import { describePage, describeUsage, type HelpSection, type PageOptions } from './page.js';
import { expand } from './rows.js';
import { Usage } from './usage.js';
import { ValueTexts } from './values.js';

const DEFAULT_WIDTH = 80;
const MAX_TERMINAL_WIDTH = 100;
/** A usage with more lines would push an error, or the list of subcommands, out of sight. */
const MAX_USAGE_LINES = 4;

/**
 * Where text will be written. Without a `writer`, the text is returned to the program, as by
 * `formatHelp`, and has colour only if the parser's `color` option is on.
 */
export interface RenderTarget {
  readonly writer?: Writer | undefined;
  /** Overrides the parser's `color`. */
  readonly color?: boolean | undefined;
}

/**
 * The error for `--help` has the help as its message. This records how that help was laid out, so
 * that `handleError` can print it without laying it out again if nothing has changed.
 */
const laidOut = new WeakMap<
  ArgumentParserError,
  { grammar: Grammar; width: number; hasColor: boolean }
>();

/**
 * Renders one command's help, usage, version and errors for one output stream. Each of those texts
 * ends with a line break.
 */
export class Renderer {
  readonly hasColor: boolean;
  private readonly command: Command;
  private readonly target: RenderTarget;
  private readonly values: ValueTexts;

  constructor(command: Command, target: RenderTarget = {}) {
    const { writer, color } = target;
    const { settings } = command;
    this.command = command;
    this.target = target;
    this.values = new ValueTexts(command);
    this.hasColor = color ?? settings.color ?? (!!writer && wantsColor(settings.host, writer));
  }

  /**
   * The command's help. If it was asked for with a short `flag` such as `-h`, and there is also a
   * long flag such as `--help`, the details are left out.
   */
  help(flag?: string): string {
    const fullFlag = flag && isShort(flag) ? this.longHelpFlag : undefined;
    return this.page({ isBrief: fullFlag !== undefined, fullFlag });
  }

  usage(): string {
    const formatter = this.formatter();
    return this.finish(
      formatter.formatUsage(describeUsage(this.command, this.fittedUsage(formatter))),
    );
  }

  /** The text printed above an error: the usage, or with `helpOnError` the brief help. */
  errorPreamble(): string {
    if (!this.command.settings.helpOnError) return this.usage();
    return `${this.page({ isBrief: true, fullFlag: this.longHelpFlag })}\n`;
  }

  /** A program's own text, made safe for a terminal. */
  message(text: string): string {
    return this.finish(sanitize(text.replace(/\n$/, '')));
  }

  /** Lays out `sections` as help does, with all of their descriptions in one column. */
  sections(sections: readonly HelpSection[]): string {
    const formatter = this.formatter();
    const column = formatter.helpColumn(sections.flatMap(({ rows }) => rows));
    return this.finish(sections.map((each) => formatter.formatSection(each, column)).join('\n\n'));
  }

  /**
   * `text`, the help or details of `argument`, with its placeholders replaced as in help. Nothing
   * else is changed or escaped. `isSecret` masks a default that only the caller knows to be secret.
   */
  fillHelp(text: string, argument: ArgumentRecord, isSecret = false): string {
    return this.values.fill(text, argument, isSecret);
  }

  /**
   * The version text that `flag` prints. The flag's own `version` comes first, then that of the
   * command or its nearest parent, then that of any other argument of those commands. The text is
   * empty if there is no version at all.
   */
  version(flag?: ArgumentRecord): string {
    const parsers = this.command.define().lineage.reverse();
    const source = [flag, ...parsers, ...parsers.flatMap((each) => each.arguments)].find(
      (each) => each?.options.version !== undefined,
    );
    if (!source) return '';
    const owner = 'command' in source ? source.command : source;
    return `${removeBreakMarks(expand(source.options.version, owner)).trimEnd()}\n`;
  }

  /** `prog: error: message`, or the same for a warning. */
  notice(kind: 'error' | 'warning', message: string): string {
    const { prog, settings } = this.command;
    const label = paint(kind, settings.messages[kind], this.hasColor);
    return this.finish(`${escapeControls(prog)}: ${label} ${sanitize(message)}`);
  }

  /** The error to throw for a help or version flag. Its message is the help or the version. */
  request({ argument, name: token }: Flag): ArgumentParserError {
    const { command, width, hasColor } = this;
    const code = argument.action.request ?? 'help';
    const message = code === 'help' ? this.help(token) : this.version(argument);
    const error = toError({ code, message, command, argument, token });
    laidOut.set(error, { grammar: command.grammar, width, hasColor });
    return error;
  }

  /** What `handleError` prints for an error of the command: the requested text, or every problem. */
  error(error: ArgumentParserError): string {
    if (error.code === 'help' && error.argument?.record.action.request === 'help') {
      const { grammar, width, hasColor } = laidOut.get(error) ?? {};
      const isCurrent =
        grammar === this.command.grammar && width === this.width && hasColor === this.hasColor;
      return isCurrent ? this.dropUnwantedColor(error.message) : this.help(error.token);
    }
    if (error.code === 'help' || error.code === 'version') return error.message;
    const problems = error.problems.map((problem) =>
      new Renderer(problem.parser.command, this.target).problem(problem),
    );
    return this.errorPreamble() + problems.join('');
  }

  private get longHelpFlag(): string | undefined {
    return [...this.command.grammar.flags.values()].find(
      ({ name, argument }) => argument.action.request === 'help' && !isShort(name),
    )?.name;
  }

  private page(options: PageOptions): string {
    const formatter = this.formatter();
    const usage = this.fittedUsage(formatter);
    return this.finish(formatter.formatHelp(describePage(this.command, { ...options, usage })));
  }

  private problem({ code, message, suggestions }: Problem): string {
    const { messages } = this.command.settings;
    const text = this.notice('error', message);
    // The message for an ambiguous abbreviation already lists what it could mean.
    if (suggestions.length === 0 || code.startsWith('ambiguous')) return text;
    const choices = quoteEach(suggestions).map((each) => paint('hint', each, this.hasColor));
    return `${text}  ${messages.didYouMean(alternatives(choices, messages))}\n`;
  }

  private get width(): number {
    const { host, width } = this.command.settings;
    if (width !== undefined) return Math.floor(width);
    const variable = Number(environmentOf(host).COLUMNS);
    if (Number.isInteger(variable) && variable > 0) return variable;
    const { columns } = this.target.writer ?? writerOf(host, 'stdout');
    return Math.floor(Math.min(columns || DEFAULT_WIDTH, MAX_TERMINAL_WIDTH));
  }

  private formatter(): HelpFormatter {
    const { messages, breakChars = '', formatter = HelpFormatter } = this.command.settings;
    return new formatter({ width: this.width, color: this.hasColor, breakChars, messages });
  }

  /** The generated usage, with as much folded into `[options]` as it takes to keep it short. */
  private fittedUsage(formatter: HelpFormatter): Usage {
    for (const folding of ['none', 'ungrouped'] as const) {
      const usage = new Usage(this.command, folding);
      const text = formatter.formatUsage(describeUsage(this.command, usage));
      if (text.trimEnd().split('\n').length <= MAX_USAGE_LINES) return usage;
    }
    return new Usage(this.command, 'all');
  }

  /**
   * Removes the colours that the program put in its own texts, if colour is off. Text that is
   * returned to the program keeps them, unless the parser has `color: false`.
   */
  private dropUnwantedColor(text: string): string {
    const isForProgram = !this.target.writer && this.command.settings.color !== false;
    return this.hasColor || isForProgram || !text.includes('\x1b') ? text : removeStyles(text);
  }

  private finish(text: string): string {
    return `${removeBreakMarks(this.dropUnwantedColor(text))}\n`;
  }
}
