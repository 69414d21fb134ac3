// Translates the value of an environment variable, a config key or a prompt into the words that
// would give it on a command line, so that all sources share one way to convert and check values.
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
  /**
   * Where to look, for messages, if that is more precise than `source`: for example `app.json:3`.
   */
  readonly place?: string;
  /**
   * Whether the value has to be masked even if its argument is no secret, as after a hidden prompt.
   */
  readonly isSecret?: boolean;
}

/** What an environment variable, a config key or the answer to a prompt says about one argument. */
export interface SourceValue {
  readonly argument: ArgumentRecord;
  readonly origin: Origin;
  /**
   * `on` means that the argument is given, and `off` that it is turned off as by its `--no-` flag.
   * `absent` means that it is explicitly not given, as `VERBOSE=false` says of a `storeTrue` flag.
   */
  readonly says: 'on' | 'off' | 'absent';
  /** Whether the source used a deprecated name for the argument. */
  readonly isDeprecated: boolean;
  /**
   * Gives the words of each occurrence that would mean the same on a command line: `[['a'], ['b']]`
   * stands for `--tag a --tag b`. For an option family, each list starts with the key. This is a
   * function so that a value which a stronger source overrides is never read, and causes no error.
   */
  readonly uses: (budget: Budget) => Iterable<string[]>;
  /** Whether those words are separate items already, which the `delimiter` must not split again. */
  readonly isSplit?: boolean;
  /**
   * Whether constraints treat the argument as turned off although it gets a value. A config's
   * `false` does that for an option with `nargs: '?'` and `const: 'true'`.
   */
  readonly countsAsOff?: boolean;
  /**
   * With `absent`, the value that the destination gets, such as `0` for a count. If there is none,
   * other arguments of the destination may still give it a value.
   */
  readonly value?: unknown;
  /**
   * Whether the argument is sure to reject the value, so that another with its dest should be
   * tried.
   */
  readonly isUnreadable?: boolean;
  /**
   * Other ways to read the same value, such as `1000` for a config's `1e3`. If this reading is
   * rejected, the first alternative that is accepted takes its place.
   */
  readonly alternatives?: readonly SourceValue[];
}

/**
 * The error for text that an argument cannot read. It is not reported if a stronger source gives
 * the value.
 */
export class Unreadable extends InputError {
  readonly text: string;

  constructor(text: string, wording: InputError['wording']) {
    super(wording);
    this.text = text;
  }
}

/**
 * A source value which says that `argument` is given with the words of `uses`. `more` overrides
 * fields.
 */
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

/**
 * A source value which says that `argument` is not given. Its destination gets `value`, if there is
 * one.
 */
export function absent(argument: ArgumentRecord, origin: Origin, value?: unknown): SourceValue {
  return given(argument, origin, () => [], { says: 'absent', value });
}

/** A source value which says that `argument` is turned off, as by its `--no-` flag. */
export function negated(argument: ArgumentRecord, origin: Origin): SourceValue {
  return given(argument, origin, undefined, { says: 'off' });
}

/** A source value that is reported as wrong, unless a stronger source overrides it. */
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

/**
 * What a "no", such as `CACHE=false`, means for a flag. If the command line has a way to say no,
 * such as `--no-cache`, it means the same as that. Otherwise it means that the flag is not given.
 */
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

/**
 * Reads `text` as the value of `argument`. For a flag, the text is a yes or a no; for a `count`, it
 * may also be a number.
 */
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
  if (Number.isNaN(count)) {
    const unreadable = new Unreadable(text, (say) =>
      isCount ? say.expectedInteger : say.expectedBoolean,
    );
    return unreadableValue(argument, origin, unreadable);
  }
  if (count === 0) return fromNo(argument, destination, origin);
  return given(argument, origin, () => [isCount ? [String(count)] : []]);
}

/**
 * Like `fromText`, for an environment variable or the answer to a prompt. These have no booleans,
 * so the text `false` turns off a `negatable` option, unless it is one of the option's choices.
 */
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
