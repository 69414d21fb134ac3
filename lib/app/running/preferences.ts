import { environmentOf } from '../../host/variables.js';
import type { Command, UnresolvedLine } from '../../seam/index.js';
import { quote, quoteEach } from '../../text/quoting.js';
import { constantCase, variableNamed } from '../../text/names.js';
import type { Installed } from '../built-ins/install.js';
import type { OptionName } from '../built-ins/options.js';
import type { AppOptions } from '../options.js';
import { LOG_LEVELS, type LogLevel, shows } from '../output/log-levels.js';

const OFF = /^(?:0|false|no|off|)$/i;

/** An application, apart from its handlers. */
export interface Program {
  readonly root: Command;
  readonly options: AppOptions;
  readonly installed: Installed;
}

/** What the built-in options and the environment variables ask of one run. */
export class Preferences {
  /** The command that the command line chose. */
  readonly command: Command;
  readonly format: 'json' | 'text' | undefined;
  readonly logsJson: boolean;
  readonly logLevel: LogLevel;
  readonly showsStacks: boolean;
  /** Whether the command line gives anything but built-in options. */
  readonly hasOwnArguments: boolean;
  private readonly program: Program;
  private readonly commandLine: UnresolvedLine | undefined;
  private readonly counts = new Map<OptionName, number>();

  /** Without a `commandLine`, none could be read, and only the environment counts. */
  constructor(program: Program, commandLine: UnresolvedLine | undefined) {
    this.program = program;
    this.commandLine = commandLine;
    this.command = commandLine?.command ?? program.root;
    this.hasOwnArguments = !!commandLine?.hasUnknownWords;
    for (const { argument, texts } of commandLine?.uses ?? []) {
      const name = program.installed.options.get(argument);
      if (name) this.counts.set(name, this.count(name) + 1);
      else this.hasOwnArguments = true;
      const [value] = texts;
      if (name === 'format' && (value === 'json' || value === 'text')) this.format = value;
    }

    const defaultLevel = program.options.logLevel ?? 'warn';
    this.logsJson = this.choice('LOG_FORMAT', ['text', 'json']) === 'json';
    this.logLevel =
      this.levelFromFlags(defaultLevel) ?? this.choice('LOG_LEVEL', LOG_LEVELS) ?? defaultLevel;
    const isRaised = LOG_LEVELS.indexOf(this.logLevel) > LOG_LEVELS.indexOf(defaultLevel);
    this.showsStacks = isRaised || shows(this.logLevel, 'debug');
  }

  get allowsQuestions(): boolean {
    return this.count('noInteraction') === 0 && OFF.test(this.variable('NON_INTERACTIVE').text);
  }

  get allowsProgress(): boolean {
    const isTurnedOff = this.count('quiet') > 0 || this.count('progress') > 0;
    return !isTurnedOff && !this.logsJson && this.logLevel !== 'silent';
  }

  get allowsColor(): boolean {
    const { commandLine, program } = this;
    const isNoColor = (text: string): boolean => {
      const option = commandLine?.command.grammar.flags.get(text)?.argument;
      return !!option && program.installed.options.get(option) === 'noColor';
    };
    // Reading stops at `--help`, so a `--no-color` after it is only among the unread arguments.
    return (
      this.count('noColor') === 0 && !(commandLine?.isRequest && commandLine.words.some(isNoColor))
    );
  }

  private count(name: OptionName): number {
    return this.counts.get(name) ?? 0;
  }

  private levelFromFlags(defaultLevel: LogLevel): LogLevel | undefined {
    if (this.count('quiet') > 0) return defaultLevel === 'silent' ? defaultLevel : 'error';
    const steps = this.count('verbose');
    return steps > 0
      ? (LOG_LEVELS[LOG_LEVELS.indexOf(defaultLevel) + steps] ?? 'trace')
      : undefined;
  }

  /** The full name of `PREFIX_<name>`, and its text. */
  private variable(name: string): { variable: string; text: string } {
    const { settings, prog } = this.program.root;
    const prefix = settings.envPrefix || constantCase(prog.replace(/\.[cm]?[jt]s$/, ''));
    const variable = variableNamed(prefix, name);
    return { variable, text: environmentOf(settings.host)[variable] ?? '' };
  }

  /** The value of `PREFIX_<name>`. One that is not among `choices` is a problem with the command line. */
  private choice<Choice extends string>(
    name: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    const { command } = this;
    const { messages } = this.program.root.settings;
    const { variable, text } = this.variable(name);
    const choice = choices.find((each) => each === text.toLowerCase());
    // Where the program reads this variable itself, its values are for the program to judge.
    const isOwn = command.lineage.some((each) =>
      each.arguments.some((own) => own.variable === variable),
    );
    if (text && !choice && !isOwn) {
      this.commandLine?.report({
        code: 'invalid-choice',
        message: messages.invalidChoice(quote(text), quoteEach(choices).join(', ')),
        command,
        token: text,
        source: { kind: 'env', variable },
      });
    }
    return choice;
  }
}
