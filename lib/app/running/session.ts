import type { Reader } from '../../host/host.js';
import { streamOf } from '../../host/output.js';
import { currentProcess } from '../../host/process.js';
import type { Command, Renderer, UnresolvedLine } from '../../seam/index.js';
import { seamOf } from '../guards/copies.js';
import { createLogger, type Logger } from '../output/logger.js';
import { createOutput, type Output } from '../output/output.js';
import { Palette } from '../output/palette.js';
import { ResultStream } from '../output/result-stream.js';
import { Screen, type Stream } from '../output/screen.js';
import { Secrets } from '../output/secrets.js';
import { ProgressDisplay } from '../progress/progress.js';
import { LineReader } from '../prompts/line-reader.js';
import type { Interruption } from '../signals/interruption.js';
import { Preferences, type Program } from './preferences.js';

const DEFAULT_INDENT = 2;

/** The input and output of one run, as the global options and the environment have set them up. */
export class Session {
  /** The command that the command line chose. */
  readonly command: Command;
  readonly preferences: Preferences;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly screen: Screen;
  readonly resultStream: ResultStream;
  readonly palette: Palette;
  readonly secrets = new Secrets();
  readonly output: Output;
  readonly log: Logger;
  private readonly interruption: Interruption;
  private openedReader: LineReader | undefined;
  private openedProgress: ProgressDisplay | undefined;
  private isClosed = false;

  /** Without a `commandLine`, none could be read, and the session only reports that. */
  constructor(
    program: Program,
    commandLine: UnresolvedLine | undefined,
    interruption: Interruption,
  ) {
    const preferences = (this.preferences = new Preferences(program, commandLine));
    const command = (this.command = preferences.command);
    const { host, messages } = command.settings;
    const color = preferences.allowsColor ? undefined : false;
    this.interruption = interruption;
    this.stdout = { writer: streamOf(host, 'stdout'), color };
    this.stderr = { writer: streamOf(host, 'stderr'), color };
    this.screen = new Screen(this.stderr.writer, host);
    this.resultStream = new ResultStream(this.stdout.writer, this.screen, interruption, messages);
    for (const { argument, texts } of commandLine?.uses ?? []) {
      if (argument.isSecret) this.secrets.add(texts);
    }

    const { isTTY = false } = this.stdout.writer;
    const { indent = isTTY, timestamps = false } = program.options;
    const format = preferences.format ?? (isTTY ? 'text' : 'json');
    const palette = new Palette({
      color: format === 'text' && this.rendererFor(this.stdout).hasColor,
    });
    this.palette = palette;
    this.output = createOutput({
      write: this.resultStream.write,
      format,
      indent: indent === true ? DEFAULT_INDENT : Number(indent),
      palette,
    });
    this.log = createLogger({
      write: (text) => this.screen.print(text),
      level: preferences.logLevel,
      getFormat: () => ({
        command: program.root,
        isJson: preferences.logsJson,
        timestamps,
        color: this.rendererFor(this.stderr).hasColor,
        palette,
        secrets: this.secrets,
      }),
    });
  }

  /** Standard input, if it is a terminal on which a person can be asked. Finding out opens it. */
  get terminalInput(): Reader | undefined {
    if (!this.preferences.allowsQuestions || !this.stderr.writer.isTTY) return undefined;
    const input = this.command.settings.host.stdin ?? currentProcess()?.stdin;
    return input?.isTTY ? input : undefined;
  }

  /** Where answers come from; `undefined` if nobody can be asked. */
  get lineReader(): LineReader | undefined {
    const input = this.terminalInput;
    return input && (this.openedReader ??= new LineReader(input, this.screen, this.interruption));
  }

  /** The bars and spinners. */
  get progress(): ProgressDisplay {
    const isShown = this.preferences.allowsProgress && this.screen.canRedraw && !this.isClosed;
    return (this.openedProgress ??= new ProgressDisplay(
      isShown ? this.screen : undefined,
      this.palette,
    ));
  }

  /** Prints `prog: error: message`, whatever the log's level and format. */
  printError(message: string): void {
    this.screen.print(this.rendererFor(this.stderr).notice('error', message));
  }

  /** Prints the message of `parser.exit` as it is, or as a log entry where the logs are JSON. */
  printExitMessage(message: string, status: number): void {
    if (this.preferences.logsJson) this.log[status === 0 ? 'warn' : 'error'](message.trimEnd());
    else this.screen.print(this.rendererFor(this.stderr).message(message));
  }

  /** Leaves the terminal as the run found it. */
  close(): void {
    this.isClosed = true;
    this.openedProgress?.stopAll();
    this.openedReader?.close();
    this.screen.close();
  }

  private rendererFor(stream: Stream): Renderer {
    return seamOf(this.command).rendererFor(this.command, stream);
  }
}
