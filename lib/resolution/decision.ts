import type { ActionContext } from '../definition/argument-options.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import { UNFIT_DEFAULT } from '../definition/defaults.js';
import type { Relative } from '../definition/relations.js';
import { Refusal } from '../errors/refusal.js';
import { type ValueSource, withSource } from '../errors/source.js';
import { isValueHidden } from '../parsing/discretion.js';
import { MAX_FILES } from '../parsing/limits.js';
import type { Machine } from '../parsing/machine.js';
import { Occurrence } from '../parsing/occurrence.js';
import { Position, type ProblemDraft, Problems } from '../parsing/problems.js';
import { formatValue } from '../values/converter.js';
import { copyCollection, copyData } from '../values/data.js';
import { problemFrom, readValue, REFUSED, wrongCount } from './convert.js';
import { areAliases, areCopies, areOpposites, type Setting } from './setting.js';
import { type Statement, Unreadable } from './statement.js';

type CustomAction = (previous: unknown, value: unknown, context: ActionContext) => unknown;

/** The rank of the command line, which is stronger than any other source. */
export const LINE = 0;
/** The rank of a setting that no source has spoken of. */
export const DEFAULT = Infinity;

/** An occurrence that counts, on the line or made from a statement. */
export interface Use {
  readonly argument: ArgumentRecord;
  readonly occurrence: Occurrence;
  readonly statement: Statement | undefined;
  /** The value of this use alone. */
  readonly value: unknown;
  readonly isOff: boolean;
}

const NO_USES: readonly Use[] = [];

/** What one source makes of one setting: its value, where that came from, and what was given. */
export class Decision {
  readonly setting: Setting;
  rank = DEFAULT;
  /** The value for the result, once `finish` has run. */
  value: unknown;
  /** What changed it last. */
  last: Use | undefined;
  /** One for each argument that was given: its first use since it was last turned on or off. */
  uses = NO_USES;
  /** What decided it, if that was not the line. */
  statements: readonly Statement[] | undefined;
  /** The uses that name config files. */
  files: Use[] | undefined;
  /** Whether a word was refused. The program's own functions then see the default instead. */
  isSpoilt = false;
  /** What is wrong with it, apart from the words of the line. It goes when the decision does. */
  problems: Problems | undefined;
  /** The value before any transform. */
  collected: unknown;
  /** The decision that its property shows: itself, or a stronger one for its name further up. */
  prevailing: Decision = this;
  private readonly machine: Machine;
  private isFinished = false;

  constructor(setting: Setting, machine: Machine) {
    this.setting = setting;
    this.machine = machine;
  }

  get isSecret(): boolean {
    return this.setting.isSecret || this.last?.statement?.origin.isSecret === true;
  }

  /** Converts an occurrence's words and carries out its action. Returns its own value. */
  take(occurrence: Occurrence, statement?: Statement): unknown {
    const { argument, flag, texts } = occurrence;
    const isNegated = statement ? statement.says === 'off' : flag?.isNegation === true;
    // Too few words have been reported already, and after ten problems no value matters.
    const isMoot =
      (!isNegated && texts.length < argument.min) ||
      !this.problemsFor(statement).hasRoomAt(occurrence.position) ||
      this.machine.budget.left < 0;
    const read = isMoot
      ? REFUSED
      : !isNegated && readValue(occurrence, statement, this.machine, this);
    const value = read === REFUSED ? undefined : read;
    const isOff = isNegated || (argument.max === 0 && texts.length > 0 && value === false);
    const use = { argument, occurrence, statement, value, isOff };

    const next = read === REFUSED || isOff ? read : this.act(use);
    if (next === REFUSED) this.isSpoilt = true;
    else this.collected = next;
    this.record(use);
    this.rank = statement?.origin.rank ?? LINE;
    return value;
  }

  /** Takes what one source other than the line says. */
  hear(statements: readonly Statement[]): this {
    this.statements = statements;
    for (const statement of statements) {
      const { argument, origin, says, value } = statement;
      const bare = new Occurrence(argument, origin.rank);
      if (says === 'absent') {
        this.collected = value;
        this.last = { argument, occurrence: bare, statement, value, isOff: true };
      } else this.takeStatement(statement, bare);
      this.rank = origin.rank;
    }
    return this;
  }

  /** Starts from what `earlier` has, for an answer that comes on top of it. */
  continuing(earlier: Decision): this {
    this.uses = earlier.uses;
    this.collected = copyCollection(earlier.collected);
    this.last = earlier.last;
    return this;
  }

  /** Fills in the default, or applies the transform. */
  finish(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    const { last, setting } = this;
    const value = last && !this.isSpoilt ? this.collected : copyCollection(this.fallback);
    this.value = value;
    if (!setting.transformer || this.isSpoilt || this.machine.options.isTolerant) return;
    const isLeftAlone = last
      ? last.isOff && last.argument.options.negatable && value === false
      : setting.hasDefault || value === undefined;
    if (!isLeftAlone) {
      this.transform(last?.argument.options.transform ? last.argument : setting.transformer);
    }
  }

  /** The use that gives `argument` or an alias: on, off, or by its opposite flag. */
  given(argument: ArgumentRecord): Use | undefined {
    if (this.uses[0]?.argument === argument) return this.uses[0];
    return (
      this.find(argument, () => true) ??
      this.uses.find((use) => areOpposites(use.argument, argument))
    );
  }

  /**
   * The use that makes `relative` count in a relation or a group. Off is not given, and neither is
   * a flag that a later one has undone, unless `despiteUndoing` is set.
   */
  counting({ argument, negation }: Relative, despiteUndoing = false): Use | undefined {
    const { last } = this;
    if (negation) return last?.isOff ? this.find(argument, (use) => use.isOff) : undefined;
    const use = this.find(argument, ({ isOff }) => !isOff);
    if (!use || !last || despiteUndoing) return use;
    return last.isOff || areOpposites(last.argument, argument) ? undefined : use;
  }

  sourceOf({ statement, occurrence }: Use): ValueSource {
    return statement?.origin.source ?? this.machine.line.sourceAt(occurrence.position);
  }

  /** Reports a refused word of an occurrence: the one at `index`, or else all of them. */
  refuse(
    thrown: unknown,
    text: string,
    occurrence: Occurrence,
    statement: Statement | undefined,
    index?: number,
  ): typeof REFUSED {
    const { machine, setting } = this;
    const position =
      statement || index === undefined ? occurrence.position : occurrence.positionOfText(index);
    this.report(position, statement, () => {
      const isHidden =
        setting.isSecret ||
        (statement ? statement.origin.isSecret : isValueHidden(occurrence, position, machine));
      return problemFrom(thrown, occurrence.argument, isHidden ? undefined : text);
    });
    return REFUSED;
  }

  private get fallback(): unknown {
    const { fallback, arguments: all } = this.setting;
    if (fallback !== UNFIT_DEFAULT) return fallback;
    if (this.isSpoilt || this.machine.options.isTolerant) return undefined;
    throw (
      all.findLast((each) => each.defaultValue === fallback) as ArgumentRecord
    ).definitionError(
      'its default is not of the kind that a later setter gave it; call setDefault last, with a value of that kind',
    );
  }

  private find(argument: ArgumentRecord, fits: (use: Use) => boolean): Use | undefined {
    const uses = this.uses.filter(fits);
    return (
      uses.find((use) => areCopies(use.argument, argument)) ??
      uses.find((use) => areAliases(use.argument, argument))
    );
  }

  private record(use: Use): void {
    const { uses } = this;
    if (uses.length === 0) this.uses = [use];
    else if (
      !uses.some(({ argument, isOff }) => argument === use.argument && isOff === use.isOff)
    ) {
      this.uses = [...uses.filter(({ argument }) => argument !== use.argument), use];
    }
    this.last = use;
    if (use.argument.action !== 'config') return;
    if (use.isOff) this.files = undefined;
    else if ((this.files ??= []).length <= MAX_FILES) this.files.push(use);
  }

  private takeStatement(statement: Statement, bare: Occurrence): void {
    const { argument, says } = statement;
    try {
      for (const texts of statement.uses(this.machine.budget)) {
        const occurrence = new Occurrence(argument, bare.position, undefined, texts);
        const draft = says === 'on' && wrongCount(occurrence);
        if (draft) this.report(bare.position, statement, () => draft);
        this.take(occurrence, statement);
      }
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.refuse(thrown, thrown instanceof Unreadable ? thrown.text : '...', bare, statement);
      this.record({ argument, occurrence: bare, statement, value: undefined, isOff: false });
      this.isSpoilt = true;
    }
  }

  private problemsFor(statement: Statement | undefined): Problems {
    return statement ? (this.problems ??= new Problems()) : this.machine.problems;
  }

  private report(
    position: number,
    statement: Statement | undefined,
    describe: () => ProblemDraft,
  ): void {
    if (!statement) return this.machine.report(position, describe);
    const { origin } = statement;
    this.problemsFor(statement).add(position, () => ({
      ...describe(),
      source: origin.source,
      place: origin.place,
    }));
  }

  /** The next value of the setting. */
  private act(use: Use): unknown {
    const { argument, value, statement } = use;
    if (argument.buildsList) return this.grow(argument, value);
    if (argument.action === 'count') {
      // A variable or a config key states the count; only a flag adds to it.
      const previous = statement ? 0 : this.previous();
      return (typeof previous === 'number' ? previous : 0) + (value as number);
    }
    return argument.action === 'custom' && !this.machine.options.isTolerant
      ? this.runCustom(use)
      : value;
  }

  private grow({ action, takesList, options }: ArgumentRecord, value: unknown): unknown[] {
    const { collected, last } = this;
    // A list that another action stored may be one of the program's, so it is not added to.
    let list: unknown[] = [];
    if (Array.isArray(collected)) {
      list = last?.argument.buildsList ? collected : [...(collected as unknown[])];
    }
    const isSpread = takesList ? action === 'extend' : options.delimiter !== undefined;
    if (isSpread && Array.isArray(value)) for (const item of value) list.push(item);
    else if (value !== undefined || (action !== 'extend' && !isSpread) || options.nargs !== '?') {
      list.push(value);
    }
    return list;
  }

  private previous(): unknown {
    const { last } = this;
    const startsAfresh = !last || (last.isOff && last.argument.options.negatable);
    return startsAfresh ? copyData(this.fallback) : this.collected;
  }

  private runCustom(use: Use): unknown {
    const { argument, occurrence, statement, value } = use;
    const flag = occurrence.flag?.name;
    if (this.isSpoilt) return REFUSED;
    const previous = this.previous();
    const context = { argument: argument.handle, flag, source: this.sourceOf(use) };
    try {
      return (argument.options.action as CustomAction)(previous, value, context);
    } catch (thrown) {
      return this.refuse(thrown, occurrence.texts.join(' ') || (flag ?? ''), occurrence, statement);
    }
  }

  private transform(owner: ArgumentRecord): void {
    const { value, last } = this;
    try {
      this.value = (owner.options.transform as (value: unknown) => unknown)(copyCollection(value));
    } catch (thrown) {
      const text = Array.isArray(value)
        ? value.map((item) => formatValue(item, owner.converter)).join(' ')
        : (last?.occurrence.texts.join(' ') ?? '');
      this.isSpoilt = true;
      this.value = this.setting.hasDefault ? copyCollection(this.fallback) : undefined;
      if (last) this.refuse(thrown, text, last.occurrence, last.statement);
      else {
        (this.problems ??= new Problems()).add(Position.wholeLine, () =>
          problemFrom(thrown, owner, text),
        );
      }
    }
  }
}

/** An argument's name, or its `--no-` flag if the use turns it off. */
export function labelOf({ argument, isOff }: Use): string {
  return (isOff && argument.negations[0]) || argument.label;
}

/** An argument's name, with its source where that is not the command line. */
export function describeUse(use: Use, { line }: Machine): string {
  const source = use.statement?.origin.source ?? line.sourceAt(use.occurrence.position);
  return withSource(labelOf(use), source, use.argument.command.settings.messages);
}
