// Writes an argument's default and choices as text, for the notes in its row of help and for
// `%(default)s` and `%(choices)s`.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { UNFIT_DEFAULT } from '../definition/defaults.js';
import { knownSecrets, sharingWith } from '../definition/secrets.js';
import { Plan } from '../resolution/plan.js';
import { fillPlaceholders } from '../text/paragraphs.js';
import { echo, escapeControls, MASK, shortList } from '../text/quoting.js';
import { formatValue } from '../values/converter.js';
import { isPlainObject } from '../values/data.js';
import { asRange } from '../values/range.js';

/** A list or a value with more characters than this, about ten lines of help, is cut short. */
const MAX_LENGTH = 500;

/** The items of `value`, a default of `argument`, as they would be typed. */
function itemsOf(value: unknown, argument: ArgumentRecord): string[] {
  const { options, converter, action, isFamily } = argument;
  const listDepth = action.namesConfig ? 1 : argument.listDepth;
  // The type's `format` only understands the type's own values. A `transform`, a custom action or a
  // config option stores something else, and `null` and `false` mean that the option is off.
  const formatter =
    options.transform || action.isCustom || action.namesConfig || value === null || value === false
      ? undefined
      : converter;
  const format = (item: unknown): string => (item === '' ? "''" : formatValue(item, formatter));
  if (isFamily && isPlainObject(value)) {
    return Object.entries(value).map(([key, item]) => `${key}=${format(item)}`);
  }
  if (listDepth === 0 || !Array.isArray(value)) return [format(value)];
  return value.flat(listDepth - 1).map(format);
}

/**
 * Writes the defaults and choices of arguments for the help of one command. The command matters
 * because a subcommand can set its own default for a global option.
 */
export class ValueTexts {
  private readonly command: Command;
  /** A manual is for looking things up, so it has every list in full. */
  private readonly isManual: boolean;
  /**
   * For each command, a test of whether an argument shares a secret's dest or environment variable.
   * It is cached because building it for every argument would be slow in a large program.
   */
  private readonly secretTests = new Map<Command, (argument: ArgumentRecord) => boolean>();

  constructor(command: Command, isManual = false) {
    this.command = command;
    this.isManual = isManual;
  }

  /**
   * Joins `items` with commas. A list so long that it would bury the rest of help is cut short, and
   * ends with a count such as `and 4990 more`.
   */
  list(items: readonly string[]): string {
    const whole = items.join(', ');
    if (this.isManual || whole.length <= MAX_LENGTH) return escapeControls(whole);
    return shortList(
      items.map((item) => echo(item)),
      this.command.settings.messages,
    );
  }

  /** The limits of an argument's value, such as `1 to 8`, if it has any. */
  range({ choices, converter }: ArgumentRecord): string | undefined {
    const { messages } = this.command.settings;
    const limits = asRange(choices ?? converter?.limits);
    if (!limits) return undefined;
    const [min, max] = [limits.min, limits.max].map((limit) =>
      Math.abs(Number(limit)) === Infinity ? '' : formatValue(limit, converter),
    );
    if (min && max) return messages.noteRange(min, max);
    return min ? messages.noteMinimum(min) : max && messages.noteMaximum(max);
  }

  /**
   * An argument's default as text, or `undefined` if there is none to show. The `(default: …)` note
   * shows only a default that the program declared, and never a secret. `%(default)s` cannot be
   * left out of its sentence, so with `isPlaceholder` a secret gives `***`, and an implicit default
   * such as a flag's `false` is shown too.
   */
  default(
    argument: ArgumentRecord,
    { isPlaceholder = false, isSecret = false } = {},
  ): string | undefined {
    const { defaultText } = argument.options;
    if (defaultText !== undefined) return defaultText;
    const destination = Plan.of(this.command.grammar).destinationOf(argument);
    if (!destination || destination.fallback === UNFIT_DEFAULT) return undefined;
    const { fallback, hasDefault } = destination;
    if (isPlaceholder ? fallback === undefined : !hasDefault) return undefined;
    if (hasDefault && (isSecret || destination.isSecret || this.sharesSecret(argument))) {
      return isPlaceholder ? MASK : undefined;
    }
    return this.list(itemsOf(fallback, argument));
  }

  /** `text`, the help or details of `argument`, with all of its placeholders replaced. */
  fill(text: string, argument: ArgumentRecord, isSecret = false): string {
    return fillPlaceholders(text, this.command.prog, (name) => {
      const value =
        name === 'default'
          ? this.default(argument, { isPlaceholder: true, isSecret })
          : (this.range(argument) ?? this.list(argument.choiceWords ?? []));
      return value || this.command.settings.messages.noValue;
    });
  }

  private sharesSecret(argument: ArgumentRecord): boolean {
    const { command } = argument;
    const test = this.secretTests.get(command) ?? sharingWith(knownSecrets(command));
    this.secretTests.set(command, test);
    return test(argument);
  }
}
