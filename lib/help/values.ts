// An argument's default and choices in words, for the notes of its row and for its placeholders.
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

/** Words the values of arguments as one command sees them, since it may have defaults of its own. */
export class ValueTexts {
  private readonly command: Command;
  /** A manual is for looking things up, so it has every list in full. */
  private readonly isManual: boolean;
  /** For each command, the test against its secrets, which would be slow to build for every argument. */
  private readonly secretTests = new Map<Command, (argument: ArgumentRecord) => boolean>();

  constructor(command: Command, isManual = false) {
    this.command = command;
    this.isManual = isManual;
  }

  /** `a, b, c`, or `a, b, c and 4990 more` where all of them would bury the rest of help. */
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
   * An argument's default, if there is one to show. A note has only a declared default that is no
   * secret. A placeholder has to say something, so it also has a mask, or the `false` of a flag.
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
