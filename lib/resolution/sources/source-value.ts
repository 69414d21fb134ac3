// What a variable, a config key or an answer says, put in the terms of a command line.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import { constantOf } from '../../definition/defaults.js';
import { InputError } from '../../errors/input-error.js';
import type { ValueSource } from '../../errors/value-source.js';
import type { Budget } from '../../input/limits.js';
import { readYesNo } from '../../values/numbers.js';
import { areOpposites, type Destination } from '../destination.js';
import type { Priority } from '../priority.js';

/** Where a source value comes from. */
export interface Origin {
  readonly priority: Priority;
  readonly source: ValueSource;
  /** Says more precisely than `source` where to look. */
  readonly place?: string;
  /** Set where the source itself is to be kept quiet, as a hidden answer is. */
  readonly isSecret?: boolean;
}

/** What one source other than the line says of one argument. */
export interface SourceValue {
  readonly argument: ArgumentRecord;
  readonly origin: Origin;
  /** `off` is what a `--no-` flag says; `absent` is that the argument is not given at all. */
  readonly says: 'on' | 'off' | 'absent';
  /** Whether it used a deprecated name. */
  readonly isDeprecated: boolean;
  /**
   * The words of each use that would say the same on a line; in an option family, after the key.
   * Read only if the source value counts.
   */
  readonly uses: (budget: Budget) => Iterable<string[]>;
  /** Whether those words are pieces already, which no delimiter may split again. */
  readonly isSplit?: boolean;
  /** Whether constraints take it for a flag that is off, although it gives a value. */
  readonly countsAsOff?: boolean;
  /** What being `absent` makes of the destination. Without it, that is left to other arguments. */
  readonly value?: unknown;
  /** Whether it will be rejected, so that another argument of its destination had better take it. */
  readonly isUnreadable?: boolean;
  /** Other readings. If this one is rejected, the first that is not counts instead. */
  readonly alternatives?: readonly SourceValue[];
}

/** A source value that cannot be read. It is reported only if no stronger source makes it moot. */
export class Unreadable extends InputError {
  readonly text: string;

  constructor(text: string, wording: InputError['wording']) {
    super(wording);
    this.text = text;
  }
}

/** That `argument` is given, with these words; or whatever `more` says instead. */
export function given(
  argument: ArgumentRecord,
  origin: Origin,
  uses: SourceValue['uses'] = () => [[]],
  more?: Partial<SourceValue>,
): SourceValue {
  return {
    argument,
    origin,
    says: 'on',
    isDeprecated: !!argument.options.deprecated,
    uses,
    ...more,
  };
}

/** That `argument` is not given, which leaves its destination at `value`. */
export function absent(argument: ArgumentRecord, origin: Origin, value?: unknown): SourceValue {
  return given(argument, origin, () => [], { says: 'absent', value });
}

/** That `argument` is turned off, as by its `--no-` flag. */
export function negated(argument: ArgumentRecord, origin: Origin): SourceValue {
  return given(argument, origin, undefined, { says: 'off' });
}

/** A source value that is rejected if it comes to count. */
export function unreadableValue(
  argument: ArgumentRecord,
  origin: Origin,
  unreadable: Unreadable,
): SourceValue {
  return given(
    argument,
    origin,
    () => {
      throw unreadable;
    },
    { isUnreadable: true },
  );
}

/** No, for a flag: what the line could say to the same effect, or else that it is not given. */
function fromNo(argument: ArgumentRecord, destination: Destination, origin: Origin): SourceValue {
  const { action, options } = argument;
  const isOn = constantOf(argument) === true;
  const opposites = destination.arguments.filter((other) => areOpposites(argument, other));
  const twin = isOn && opposites.find((other) => !other.options.deprecated);
  if (twin) return given(twin, origin, undefined, { isDeprecated: !!options.deprecated });
  if (argument.canBeOff) return negated(argument, origin);
  if (action.counts) return absent(argument, origin, 0);
  const isSwitch = typeof action.constant === 'boolean' || opposites.length > 0;
  return absent(argument, origin, isSwitch ? !isOn : undefined);
}

/** What one piece of text says: a word, or for a flag whether, or how often, it is given. */
export function fromText(
  argument: ArgumentRecord,
  destination: Destination,
  text: string,
  origin: Origin,
): SourceValue {
  const { action, max, takesList, options } = argument;
  const { delimiter } = options;
  if (max > 0) {
    return takesList && delimiter !== undefined && text !== ''
      ? given(argument, origin, (budget) => [budget.split(text, delimiter)], { isSplit: true })
      : given(argument, origin, () => [[text]]);
  }
  const isCount = action.counts;
  const count = isCount && /^\d{1,9}$/.test(text) ? Number(text) : Number(readYesNo(text));
  if (count === 0) return fromNo(argument, destination, origin);
  if (count > 0) return given(argument, origin, () => [isCount ? [String(count)] : []]);
  const unreadable = new Unreadable(text, (say) =>
    isCount ? say.expectedInteger : say.expectedBoolean,
  );
  return unreadableValue(argument, origin, unreadable);
}

/** The same for text that a user has written, in which `false` is all that can stand for a `--no-` flag. */
export function fromUserText(
  argument: ArgumentRecord,
  destination: Destination,
  text: string,
  origin: Origin,
): SourceValue {
  const { options, choices } = argument;
  const isChoice = Array.isArray(choices) && choices.includes(text);
  return options.negatable && text.toLowerCase() === 'false' && !isChoice
    ? negated(argument, origin)
    : fromText(argument, destination, text, origin);
}
