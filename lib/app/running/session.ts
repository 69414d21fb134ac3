import type { Writer } from '../../host/host.js';
import { streamOf } from '../../host/output.js';
import { currentProcess } from '../../host/process.js';
import type { Command, Destination, TypedLine } from '../../seam/index.js';
import { seamOf } from '../guards/copies.js';
import { wrongType } from '../guards/shapes.js';
import { createLogger, type Logger } from '../output/logger.js';
import { createOutput, type Output } from '../output/output.js';
import { Palette } from '../output/palette.js';
import { Results } from '../output/result-stream.js';
import { Screen } from '../output/screen.js';
import { Secrets } from '../output/secrets.js';
import { Meters } from '../progress/progress.js';
import { LineReader } from '../prompts/line-reader.js';
import type { Interruption } from '../signals/interruption.js';
import { Preferences, type Program } from './preferences.js';

const USUAL_INDENT = 2;

type Stream = Destination & { readonly writer: Writer };

/** The input and output of one run, as the global options and the environment have set them up. */
export class Session {
  /** The command that the line chose. */
  readonly command: Command;
  readonly preferences: Preferences;
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly screen: Screen;
  readonly results: Results;
  readonly palette: Palette;
  readonly secrets = new Secrets();
  readonly output: Output;
  readonly log: Logger;
  readonly meters: Meters;
  private readonly interruption: Interruption;
  private reader: LineReader | undefined;

  /** Without a `line`, none could be read, and the session only reports that. */
  constructor(program: Program, line: TypedLine | undefined, interruption: Interruption) {
    const preferences = (this.preferences = new Preferences(program, line));
    const command = (this.command = preferences.command);
    const { host, messages } = command.settings;
    const color = preferences.allowsColor ? undefined : false;
    this.interruption = interruption;
    this.stdout = { writer: streamOf(host, 'stdout'), color };
    this.stderr = { writer: streamOf(host, 'stderr'), color };
    this.screen = new Screen(this.stderr.writer, host);
    this.results = new Results(this.stdout.writer, this.screen, interruption, messages);
    for (const { argument, texts } of line?.uses ?? []) {
      if (argument.isSecret) this.secrets.add(texts);
    }

    const { isTTY = false } = this.stdout.writer;
    const { indent = isTTY, timestamps = false } = program.options;
    const format = preferences.format ?? (isTTY ? 'text' : 'json');
    const palette = new Palette(
      format === 'text' && seamOf(command).printerFor(command, this.stdout).hasColor,
    );
    this.palette = palette;
    this.output = createOutput({
      write: this.results.write,
      format,
      indent: indent === true ? USUAL_INDENT : Number(indent),
      palette,
    });
    this.log = createLogger({
      command: program.root,
      write: (text) => this.screen.print(text),
      level: preferences.logLevel,
      isJson: preferences.logsJson,
      timestamps,
      color: seamOf(command).printerFor(command, this.stderr).hasColor,
      palette,
      secrets: this.secrets,
    });
    const showsProgress = preferences.allowsProgress && this.screen.canRedraw;
    this.meters = new Meters(showsProgress ? this.screen : undefined, palette);
  }

  /** Where answers come from; `undefined` if nobody can be asked. */
  get lines(): LineReader | undefined {
    if (!this.preferences.allowsQuestions || !this.stderr.writer.isTTY) return undefined;
    const input = this.command.settings.host.stdin ?? currentProcess()?.stdin;
    if (!input?.isTTY) return undefined;
    if (typeof input.on !== 'function') throw wrongType("host: 'stdin' must be a stream", input);
    return (this.reader ??= new LineReader(input, this.screen, this.interruption));
  }

  /** Says why an answer was refused. */
  tell(message: string): void {
    this.screen.print(
      seamOf(this.command).printerFor(this.command, this.stderr).notice('error', message),
    );
  }

  /** Leaves the terminal as the run found it. */
  close(): void {
    this.meters.stopAll();
    this.reader?.close();
    this.screen.close();
  }
}
