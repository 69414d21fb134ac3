import { type ArgumentRecord, NOWHERE } from '../definition/argument-record.js';
import type { ActionContext } from '../definition/argument-options.js';
import { type Complaint, describeSource, type Problems } from '../errors/problems.js';
import type { Machine } from '../parsing/machine.js';
import type { Occurrence } from '../parsing/occurrence.js';
import type { ValueSource } from '../result/source.js';
import { copyCollection, copyData } from '../values/data.js';
import { parseBoolean } from '../values/numbers.js';
import { convertWord, refusal } from './convert.js';
import { Plan } from './plan.js';

type CustomAction = (previous: unknown, value: unknown, context: ActionContext) => unknown;

const REFUSED = Symbol('refused');

/** The values of one parse, and the occurrences behind each. */
export class Ledger {
  readonly machine: Machine;
  readonly plan: Plan;
  readonly problems: Problems;
  /** By slot. */
  readonly values: unknown[];
  /** By slot: the occurrence that changed it last. */
  readonly lastSet: (Occurrence | undefined)[];
  /** By argument: its first occurrence, if it was given at all. */
  readonly firstUse: (Occurrence | undefined)[];
  /** The occurrences from variables, configs and prompts. */
  readonly supplied: Occurrence[] = [];
  /** The slots with a refused word. The program's own functions never see their values. */
  readonly spoiltSlots: number[] = [];
  /** Whether some config could not be read, so that nothing can be called missing. */
  isIncomplete = false;

  constructor(machine: Machine) {
    this.machine = machine;
    this.plan = Plan.of(machine.level.grammar);
    this.problems = machine.problems;
    this.values = new Array<unknown>(this.plan.slots.length).fill(undefined);
    this.lastSet = new Array<undefined>(this.plan.slots.length).fill(undefined);
    this.firstUse = new Array<undefined>(this.plan.arguments.length).fill(undefined);
  }

  /** Converts an occurrence's words and carries out its action. */
  take(occurrence: Occurrence): void {
    const { argument } = occurrence;
    if (argument.index !== NOWHERE) this.firstUse[argument.index] ??= occurrence;
    if (occurrence.origin) this.supplied.push(occurrence);
    // Too few words have been reported already, and after ten problems no value matters.
    const isMoot =
      occurrence.texts.length < argument.min || !this.problems.hasRoomAt(occurrence.position);
    const value = isMoot ? REFUSED : this.read(occurrence);
    if (value !== REFUSED) occurrence.value = value;
    if (argument.slot === NOWHERE) return;
    const next = value === REFUSED ? value : this.act(occurrence, value);
    if (next !== REFUSED) this.values[argument.slot] = next;
    else if (!this.spoiltSlots.includes(argument.slot)) this.spoiltSlots.push(argument.slot);
    this.lastSet[argument.slot] = occurrence;
  }

  /** Takes back a refused answer to a prompt, so that it can be asked for again. */
  forget({ index, slot }: ArgumentRecord): void {
    this.firstUse[index] = this.lastSet[slot] = this.values[slot] = undefined;
    this.supplied.pop();
    this.spoiltSlots.length = 0;
  }

  /** Reports a problem with an occurrence, or with its word at `position`. */
  complain(
    occurrence: Occurrence,
    describe: () => Complaint,
    position = occurrence.position,
  ): void {
    const { origin } = occurrence;
    if (origin) this.problems.add(position, () => ({ ...describe(), ...origin }));
    else this.machine.complain(position, describe);
  }

  sourceOf(occurrence: Occurrence): ValueSource {
    return occurrence.origin?.source ?? this.machine.line.sourceAt(occurrence.position);
  }

  /** An argument's name, with its source where that is not the command line. */
  describe(occurrence: Occurrence): string {
    const { label, command } = occurrence.argument;
    const place = describeSource(this.sourceOf(occurrence), command.settings.messages);
    return place ? `${label} (${place})` : label;
  }

  /** The value of one occurrence. */
  private read(occurrence: Occurrence): unknown {
    const { argument, texts } = occurrence;
    if (argument.max === 0) return this.readFlag(occurrence);
    const { delimiter } = argument.options;
    if (!argument.takesList) {
      if (texts[0] === undefined) return copyCollection(argument.options.const);
      if (delimiter === undefined) return this.convert(texts[0], occurrence, 0);
    }
    if (!argument.converter && !argument.choices && delimiter === undefined) return texts.slice();
    const items: unknown[] = [];
    for (let index = 0; index < texts.length; index++) {
      const text = texts[index] as string;
      if (delimiter === undefined) items.push(this.convert(text, occurrence, index));
      else if (text) {
        for (const part of text.split(delimiter)) items.push(this.convert(part, occurrence, index));
      }
    }
    return items.includes(REFUSED) ? REFUSED : items;
  }

  private readFlag(occurrence: Occurrence): unknown {
    const { argument, flag, texts } = occurrence;
    const { action } = argument;
    if (action === 'storeTrue' || action === 'storeFalse') return action === 'storeTrue';
    if (action === 'count') return texts[0] === undefined ? 1 : Number(texts[0]);
    if (action !== 'boolean') return copyCollection(argument.options.const);
    return texts[0] === undefined
      ? !flag?.isNegation
      : this.convert(texts[0], occurrence, 0, parseBoolean);
  }

  private convert(
    text: string,
    occurrence: Occurrence,
    index: number,
    convert = convertWord,
  ): unknown {
    if (this.machine.options.isTolerant && convert === convertWord) return text;
    const position = occurrence.positionOfText(index);
    if (!this.problems.hasRoomAt(position)) return REFUSED;
    try {
      return convert(text, occurrence.argument);
    } catch (thrown) {
      this.complain(occurrence, () => refusal(thrown, occurrence.argument, text), position);
      return REFUSED;
    }
  }

  /** The next value of the occurrence's slot. */
  private act(occurrence: Occurrence, value: unknown): unknown {
    const { argument } = occurrence;
    if (argument.buildsList) return this.grow(argument, value);
    if (argument.action === 'count') {
      const previous = this.previous(argument);
      // A variable or a config key states the count; only a flag adds to it.
      return (
        (typeof previous === 'number' && !occurrence.origin ? previous : 0) + (value as number)
      );
    }
    return argument.action === 'custom' && !this.machine.options.isTolerant
      ? this.runCustom(occurrence, value)
      : value;
  }

  private grow(argument: ArgumentRecord, value: unknown): unknown[] {
    const { slot, action, takesList, options } = argument;
    const previous = this.lastSet[slot] && this.values[slot];
    // A list that another action stored may be one of the program's, so it is not added to.
    let list: unknown[] = [];
    if (Array.isArray(previous)) {
      list = this.lastSet[slot]?.argument.buildsList ? previous : [...(previous as unknown[])];
    }

    const isSpread = takesList ? action === 'extend' : options.delimiter !== undefined;
    if (isSpread && Array.isArray(value)) for (const item of value) list.push(item);
    else if (value !== undefined || (action !== 'extend' && !isSpread) || options.nargs !== '?') {
      list.push(value);
    }
    return list;
  }

  private previous({ slot }: ArgumentRecord): unknown {
    return this.lastSet[slot] ? this.values[slot] : copyData(this.plan.slots[slot]?.fallback);
  }

  private runCustom(occurrence: Occurrence, value: unknown): unknown {
    const { argument, flag, texts } = occurrence;
    if (this.spoiltSlots.includes(argument.slot)) return REFUSED;
    const context = {
      argument: argument.handle,
      flag: flag?.name,
      source: this.sourceOf(occurrence),
    };
    try {
      return (argument.options.action as CustomAction)(this.previous(argument), value, context);
    } catch (thrown) {
      this.complain(occurrence, () =>
        refusal(thrown, argument, texts.join(' ') || (flag?.name ?? '')),
      );
      return REFUSED;
    }
  }
}
