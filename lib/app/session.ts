import { core } from '../core.js';
import type { Command } from '../definition/command.js';
import { constantCase, variableNamed } from '../text/names.js';
import type { Destination } from '../help/render.js';
import { currentProcess, environmentOf, writeAll, type Writer, writerOf } from '../host.js';
import { ArgumentParserError } from '../index.js';
import type { Machine } from '../parsing/machine.js';
import { echoLines, quote, quoteEach } from '../text/echo.js';
import type { Installed, OptionName } from './built-ins.js';
import type { Interruption } from './interruption.js';
import { LineReader } from './line-reader.js';
import { createLogger, LOG_LEVELS, type Logger, type LogLevel, shows } from './logger.js';
import { createOutput, type Output } from './output.js';
import { UsageError } from './usage-error.js';

const FAILURE = 1;
const BAD_INPUT = 2;
const VERBOSITY = ['warn', 'info', 'debug', 'trace'] as const;

type Stream = Destination & { readonly writer: Writer };

/** The input and output of one run, as the global options and the environment have set them up. */
export class Session {
  /** The command that the line chose. */
  readonly command: Command;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly output: Output;
  readonly log: Logger;
  private readonly machine: Machine | undefined;
  private readonly installed: Installed;
  private readonly interruption: Interruption;
  private readonly logsJson: boolean;
  private reader: LineReader | undefined;

  /** Without a `machine`, the line could not be read, and the session only reports that. */
  constructor(
    root: Command,
    machine: Machine | undefined,
    installed: Installed,
    interruption: Interruption,
  ) {
    this.machine = machine;
    this.installed = installed;
    this.interruption = interruption;
    const command = (this.command = machine?.level.grammar.command ?? root);
    const { host } = command.settings;
    const color = this.turnsColorOff() ? false : undefined;
    this.stdout = { writer: writerOf(host, 'stdout'), color };
    this.stderr = { writer: writerOf(host, 'stderr'), color };

    const asked = this.uses('format').at(-1)?.[0];
    const format =
      asked === 'json' || asked === 'text' ? asked : this.stdout.writer.isTTY ? 'text' : 'json';
    const onClosed = (): void => interruption.stop(0);
    this.output = createOutput({
      writer: this.stdout.writer,
      format,
      color: core.hasColor(command, this.stdout),
      onClosed,
    });

    this.logsJson = this.variable(root, 'LOG_FORMAT', ['text', 'json']) === 'json';
    const level = this.levelFromFlags() ?? this.variable(root, 'LOG_LEVEL', LOG_LEVELS) ?? 'warn';
    this.log = createLogger({
      command: root,
      writer: this.stderr.writer,
      level,
      isJson: this.logsJson,
      color: core.hasColor(command, this.stderr),
    });
  }

  /** Where answers come from; `undefined` if nobody can be asked. */
  get lines(): LineReader | undefined {
    if (this.uses('noInteraction').length > 0 || !this.stderr.writer.isTTY) return undefined;
    const input = this.command.settings.host.stdin ?? currentProcess()?.stdin;
    if (!input?.isTTY) return undefined;
    const { signal, interrupt } = this.interruption;
    return (this.reader ??= new LineReader(input, this.stderr.writer, signal, interrupt));
  }

  /** Says why an answer was refused. */
  tell(message: string): void {
    writeAll(this.stderr.writer, core.renderNotice('error', message, this.command, this.stderr));
  }

  /** Shows whatever ended the run, and returns the exit code for it. */
  report(thrown: unknown): number {
    const { command } = this;
    const error =
      thrown instanceof UsageError
        ? core.toError({ code: 'validation', message: echoLines(thrown.message), command })
        : thrown;
    if (!(error instanceof ArgumentParserError)) return this.reportFailure(error);
    if (error.code === 'help' || error.code === 'version') {
      this.output.raw(core.renderError(error, this.stdout));
      return 0;
    }
    if (!this.logsJson) writeAll(this.stderr.writer, core.renderError(error, this.stderr));
    else {
      for (const { message, code, suggestions } of error.problems) {
        this.log.error(message, { code, suggestions });
      }
    }
    return error.parser.command.settings.usageExitCode ?? BAD_INPUT;
  }

  private reportFailure(thrown: unknown): number {
    const describe = (error: unknown, key: 'message' | 'stack'): string =>
      String((error as Partial<Error> | null | undefined)?.[key] || error);
    const message = describe(thrown, 'message');
    const cause = (thrown as Partial<Error> | null | undefined)?.cause;
    const stack = [thrown, ...(cause === undefined ? [] : [cause])]
      .map((error) => describe(error, 'stack'))
      .join('\n');
    if (!shows(this.log.level, 'info')) this.log.error(message);
    else if (this.logsJson) this.log.error(message, { stack });
    else this.log.error(`${message}\n${stack}`);
    return FAILURE;
  }

  /** The words of each use of a built-in option. */
  private uses(name: OptionName): string[][] {
    const occurrences = this.machine?.occurrences ?? [];
    return occurrences
      .filter(({ argument }) => this.installed.options.get(argument) === name)
      .map(({ texts }) => texts);
  }

  private turnsColorOff(): boolean {
    // Reading stops at `--help`, so a `--no-color` after it is only among the words.
    const { request, line, level } = this.machine ?? {};
    const options =
      request && line
        ? line.words.flatMap((word) => level?.grammar.flags.get(word)?.argument ?? [])
        : [];
    return (
      this.uses('noColor').length > 0 ||
      options.some((option) => this.installed.options.get(option) === 'noColor')
    );
  }

  private levelFromFlags(): LogLevel | undefined {
    if (this.uses('quiet').length > 0) return 'error';
    const count = this.uses('verbose').length;
    return count > 0 ? (VERBOSITY[count] ?? 'trace') : undefined;
  }

  /** The value of `PREFIX_<name>`. One that is not among `choices` is a problem with the line. */
  private variable<Choice extends string>(
    root: Command,
    name: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const { envPrefix, host, messages } = root.settings;
    const prefix = envPrefix || constantCase(root.prog.replace(/\.[cm]?[jt]s$/, ''));
    const variable = variableNamed(prefix, name);
    const text = environmentOf(host)[variable];
    const choice = choices.find((each) => each === text?.toLowerCase());
    // Where the program reads this variable itself, its values are for the program to judge.
    const isOwn = this.command.lineage.some((each) =>
      each.arguments.some((own) => own.variable === variable),
    );
    if (text && !choice && !isOwn) {
      this.machine?.problems.add(core.Position.environment, () => ({
        code: 'invalid-choice',
        message: messages.invalidChoice(quote(text), quoteEach(choices).join(', ')),
        command: this.command,
        token: text,
        source: { kind: 'env', variable },
      }));
    }
    return choice;
  }
}
