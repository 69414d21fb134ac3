// What a variable, a config key or an answer says, put in the terms of a command line.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf } from '../definition/defaults.js';
import { Refusal } from '../errors/refusal.js';
import type { ValueSource } from '../errors/source.js';
import type { Budget } from '../parsing/limits.js';
import { readYesNo } from '../values/numbers.js';
import { areOpposites, type Setting } from './setting.js';

/** Where a statement was made. */
export interface Origin {
  /** A `Position`: the lower, the stronger. The sections of one config differ by a fraction. */
  readonly rank: number;
  readonly source: ValueSource;
  /** Says more precisely than `source` where to look. */
  readonly place?: string;
  /** Set where the source itself is to be kept quiet, as a hidden answer is. */
  readonly isSecret?: boolean;
}

/** Whether the first rank is that of a stronger source, and not just of another section. */
export function isStrongerSource(rank: number, other: number): boolean {
  return Math.floor(rank) < Math.floor(other);
}

/** What one source other than the line says of one argument. */
export interface Statement {
  readonly argument: ArgumentRecord;
  readonly origin: Origin;
  /** `off` is what a `--no-` flag says; `absent` is that the argument is not given at all. */
  readonly says: 'on' | 'off' | 'absent';
  /** Whether it used a deprecated name. */
  readonly isDeprecated: boolean;
  /** The words of each use that would say the same on a line. Read only if the statement counts. */
  readonly uses: (budget: Budget) => Iterable<string[]>;
  /** Whether those words are pieces already, which no delimiter may split again. */
  readonly isSplit?: boolean;
  /** What being `absent` makes of the setting. Without it, that is left to other arguments. */
  readonly value?: unknown;
  /** Whether it will be refused, so that another argument of its setting had better take it. */
  readonly isUnreadable?: boolean;
  /** Other readings. If this one is refused, the first that is not counts instead. */
  readonly alternatives?: readonly Statement[];
}

/** A statement that cannot be read. It is reported only if no stronger source makes it moot. */
export class Unreadable extends Refusal {
  readonly text: string;

  constructor(text: string, wording: Refusal['wording']) {
    super(wording);
    this.text = text;
  }
}

/** That `argument` is given, with these words; or whatever `more` says instead. */
export function state(
  argument: ArgumentRecord,
  origin: Origin,
  uses: Statement['uses'] = () => [[]],
  more?: Partial<Statement>,
): Statement {
  return {
    argument,
    origin,
    says: 'on',
    isDeprecated: !!argument.options.deprecated,
    uses,
    ...more,
  };
}

/** That `argument` is not given, which leaves its setting at `value`. */
export function stateAbsence(argument: ArgumentRecord, origin: Origin, value?: unknown): Statement {
  return state(argument, origin, () => [], { says: 'absent', value });
}

/** That `argument` is turned off, as by its `--no-` flag. */
export function stateNegation(argument: ArgumentRecord, origin: Origin): Statement {
  return state(argument, origin, undefined, { says: 'off' });
}

/** A statement that is refused if it comes to count. */
export function stateUnreadable(
  argument: ArgumentRecord,
  origin: Origin,
  unreadable: Unreadable,
): Statement {
  return state(
    argument,
    origin,
    () => {
      throw unreadable;
    },
    { isUnreadable: true },
  );
}

/** No, for a flag: what the line could say to the same effect, or else that it is not given. */
function stateNo(argument: ArgumentRecord, setting: Setting, origin: Origin): Statement {
  const { action, options } = argument;
  const isOn = constantOf(argument) === true;
  const opposites = setting.arguments.filter((other) => areOpposites(argument, other));
  const twin = isOn && opposites.find((other) => !other.options.deprecated);
  if (twin) return state(twin, origin, undefined, { isDeprecated: !!options.deprecated });
  if (argument.canBeOff) return stateNegation(argument, origin);
  if (action === 'count') return stateAbsence(argument, origin, 0);
  const isSwitch = action === 'storeTrue' || action === 'storeFalse' || opposites.length > 0;
  return stateAbsence(argument, origin, isSwitch ? !isOn : undefined);
}

/** What one piece of text says: a word, or for a flag whether, or how often, it is given. */
export function stateText(
  argument: ArgumentRecord,
  setting: Setting,
  text: string,
  origin: Origin,
): Statement {
  const { action, max, takesList, options } = argument;
  const { delimiter } = options;
  if (max > 0) {
    return takesList && delimiter !== undefined && text !== ''
      ? state(argument, origin, (budget) => [budget.split(text, delimiter)], { isSplit: true })
      : state(argument, origin, () => [[text]]);
  }
  const isCount = action === 'count';
  const count = isCount && /^\d{1,9}$/.test(text) ? Number(text) : Number(readYesNo(text));
  if (count === 0) return stateNo(argument, setting, origin);
  if (count > 0) return state(argument, origin, () => [isCount ? [String(count)] : []]);
  const unreadable = new Unreadable(text, (say) =>
    isCount ? say.expectedInteger : say.expectedBoolean,
  );
  return stateUnreadable(argument, origin, unreadable);
}

/** The same for typed text, in which `false` is all that can stand for a `--no-` flag. */
export function stateTyped(
  argument: ArgumentRecord,
  setting: Setting,
  text: string,
  origin: Origin,
): Statement {
  const { options, choices } = argument;
  const isChoice = Array.isArray(choices) && choices.includes(text);
  return options.negatable && text.toLowerCase() === 'false' && !isChoice
    ? stateNegation(argument, origin)
    : stateText(argument, setting, text, origin);
}
