// Values from outside the line. Each becomes an occurrence, and so meets the same checks.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { Position } from '../errors/problems.js';
import type { Environment } from '../host.js';
import { Occurrence } from '../parsing/occurrence.js';
import { parseBoolean } from '../values/numbers.js';
import { refusal } from './convert.js';
import type { Ledger } from './ledger.js';

/** Where an occurrence that is not on the line came from. */
export type Origin = NonNullable<Occurrence['origin']>;

/** Whether an occurrence gives its argument. A variable that says `false` does not. */
export function isOn(occurrence: Occurrence | undefined): occurrence is Occurrence {
  if (!occurrence) return false;
  return !(
    occurrence.origin &&
    occurrence.argument.action === 'boolean' &&
    occurrence.value === false
  );
}

/** Fills in, source by source, the arguments that no stronger source has given. */
export class Fallbacks {
  readonly ledger: Ledger;
  /** The flags that a source has said no to, which weaker sources must leave alone. */
  private readonly declined = new Set<ArgumentRecord>();

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  readEnvironment(env: Environment): void {
    for (const argument of this.ledger.plan.withVariable) {
      const variable = argument.variable as string;
      const text = env[variable];
      if (typeof text === 'string' && text !== '' && this.isOpen(argument, Position.environment)) {
        this.supplyText(argument, text, Position.environment, {
          source: { kind: 'env', variable },
        });
      }
    }
  }

  /** Whether a source of this rank may set `argument`: no stronger one gave it or a rival. */
  isOpen(argument: ArgumentRecord, rank: number): boolean {
    const { lastSet, firstUse } = this.ledger;
    const outranks = (occurrence?: Occurrence): boolean =>
      occurrence !== undefined && occurrence.position < rank;
    if (this.declined.has(argument) || outranks(lastSet[argument.slot])) return false;
    const rivals = argument.group?.isExclusive ? argument.group.members : [];
    return !rivals.some(({ index }) => isOn(firstUse[index]) && outranks(firstUse[index]));
  }

  /** Gives `argument` from one piece of text, which for a flag says whether, or how often. */
  supplyText(argument: ArgumentRecord, text: string, rank: number, origin: Origin): void {
    const { action, max, takesList, options } = argument;
    if (max > 0 || action === 'boolean') {
      const texts =
        takesList && options.delimiter !== undefined ? text.split(options.delimiter) : [text];
      return this.supply(argument, texts, rank, origin);
    }
    const occurrence = this.occurrence(argument, [], rank, origin);
    try {
      const count =
        action === 'count' && /^\d{1,9}$/.test(text) ? Number(text) : Number(parseBoolean(text));
      if (count === 0) return this.decline(occurrence);
      if (action === 'count') occurrence.texts = [String(count)];
    } catch (thrown) {
      const { expectedInteger } = argument.command.settings.messages;
      this.ledger.complain(occurrence, () =>
        refusal(action === 'count' ? expectedInteger : thrown, argument, text),
      );
    }
    this.ledger.take(occurrence);
  }

  /** Gives `argument` with the words of one occurrence. */
  supply(argument: ArgumentRecord, texts: string[], rank: number, origin: Origin): void {
    const occurrence = this.occurrence(argument, texts, rank, origin);
    const { min, max, command, label } = argument;
    const { messages } = command.settings;
    const isShort = texts.length < min;
    if (isShort || (max > 0 && texts.length > max)) {
      const bound = isShort ? messages.expectedAtLeast(min) : messages.expectedAtMost(max);
      const message = messages.aboutArgument(
        label,
        min === max ? messages.expectedValues(min) : bound,
      );
      this.ledger.complain(occurrence, () => ({
        code: isShort ? 'missing-value' : 'unexpected-value',
        message,
        command,
        argument,
      }));
    }
    this.ledger.take(occurrence);
  }

  /** Sets a list to empty, which no number of occurrences could. */
  clear(argument: ArgumentRecord, rank: number, origin: Origin): void {
    this.settle(this.occurrence(argument, [], rank, origin), []);
  }

  occurrence(argument: ArgumentRecord, texts: string[], rank: number, origin: Origin): Occurrence {
    const occurrence = new Occurrence(argument, rank, undefined, texts);
    occurrence.origin = origin;
    return occurrence;
  }

  private decline(occurrence: Occurrence): void {
    const { argument } = occurrence;
    const { action, slot } = argument;
    this.declined.add(argument);
    // With a dest of its own, a flag that is turned off has a value, whatever its default.
    if (this.ledger.plan.slots[slot]?.arguments.length !== 1) return;
    if (action === 'count') this.settle(occurrence, 0);
    if (action === 'storeTrue' || action === 'storeFalse') {
      this.settle(occurrence, action === 'storeFalse');
    }
  }

  /** Sets a value without counting the argument as given. */
  private settle(occurrence: Occurrence, value: unknown): void {
    this.ledger.values[occurrence.argument.slot] = value;
    this.ledger.lastSet[occurrence.argument.slot] = occurrence;
  }
}
