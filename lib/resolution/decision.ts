import type { ArgumentRecord } from '../definition/argument-record.js';
import { UNFIT_DEFAULT } from '../definition/defaults.js';
import { unfitDefault } from '../definition/late-errors.js';
import type { RelationTarget } from '../definition/relations.js';
import { hasSecrets } from '../definition/secrets.js';
import { withHomeDirectory } from '../definition/value-shape.js';
import { isExit } from '../errors/exit.js';
import { InputError } from '../errors/input-error.js';
import type { ValueSource } from '../errors/value-source.js';
import { MAX_FILES } from '../input/limits.js';
import type { ParseContext } from '../parsing/context.js';
import { isValueHidden } from '../parsing/diagnostics/redaction.js';
import { NOT_ON_LINE, Occurrence } from '../parsing/occurrence.js';
import { memberNamed } from '../parsing/option-families.js';
import type { LineView } from '../parsing/parsed-line.js';
import { WHOLE_LINE } from '../parsing/order.js';
import { type ProblemDetails, Problems } from '../parsing/problems.js';
import { formatValue } from '../values/converter.js';
import { copyCollection, copyData } from '../values/data.js';
import { runAction } from './actions.js';
import { type ArgumentUse, orderOfUse, reportAt } from './argument-use.js';
import { INVALID, problemFrom, readValue, wrongCount } from './convert.js';
import { areAliases, areCopies, areOpposites, type Destination } from './destination.js';
import { COMMAND_LINE, DEFAULT } from './priority.js';
import { type SourceValue, Unreadable } from './sources/source-value.js';

const NO_USES: readonly ArgumentUse[] = [];

/**
 * The value that one source, such as the command line or a config, gives one destination. It also
 * records which arguments were given, for constraints, warnings and `getSource`.
 */
export class Decision {
  readonly destination: Destination;
  priority = DEFAULT;
  /** The value for the result, once `finish` has run. */
  value: unknown = undefined;
  /** The use that changed the value last. */
  last: ArgumentUse | undefined = undefined;
  /**
   * One use for each argument that was given. Of repeated uses the first is kept, unless a later
   * one turns the argument on or off.
   */
  uses = NO_USES;
  /** What an environment variable, a config or a prompt gave, if the command line gave nothing. */
  sourceValues: readonly SourceValue[] | undefined;
  /**
   * The uses that name config files. At most one more than the limit is kept, which is enough to
   * report that there are too many.
   */
  files: ArgumentUse[] | undefined;
  /** Whether a value was rejected. An `activeWhen` function then sees the default in its place. */
  isInvalid = false;
  /**
   * The problems that are not about a word of the command line. They are kept here so that they
   * disappear if another source's decision replaces this one.
   */
  problems: Problems | undefined;
  /** The value that the actions have built so far, before any `transform`. */
  collected: unknown = undefined;
  /** The decision that the result's property shows: this one, or a parent command's for the same dest. */
  effective: Decision = this;
  readonly context: ParseContext;
  private readonly view: LineView;
  private isFinished = false;

  constructor(destination: Destination, view: LineView, context: ParseContext) {
    this.destination = destination;
    this.view = view;
    this.context = context;
  }

  get isSecret(): boolean {
    return this.destination.isSecret || this.last?.sourceValue?.origin.isSecret === true;
  }

  /** The default. One that does not fit the type is an error only if the result needs it. */
  get fallback(): unknown {
    const { fallback, arguments: all } = this.destination;
    if (fallback !== UNFIT_DEFAULT) return withHomeDirectory(fallback, all, this.context.env);
    if (this.isInvalid || this.context.isPartial) return undefined;
    throw unfitDefault(all.findLast((each) => each.defaultValue === fallback) as ArgumentRecord);
  }

  /** Converts an occurrence's words and carries out its action. Returns the value of those words. */
  take(occurrence: Occurrence, sourceValue?: SourceValue): unknown {
    const { argument, flag, texts } = occurrence;
    const isNegated = sourceValue ? sourceValue.says === 'off' : flag?.isNegation === true;
    // Converting is skipped if there are too few words, which has been reported already. It is also
    // skipped if the input is too large, or has already caused as many problems as can be shown.
    const isSkipped =
      (!isNegated && texts.length < argument.min) ||
      !this.problemsFor(sourceValue).hasRoomAt(orderOfUse({ occurrence, sourceValue })) ||
      this.context.budget.left < 0;
    const read = isSkipped
      ? INVALID
      : !isNegated && readValue(occurrence, sourceValue, this.context, this);
    const value = read === INVALID ? undefined : read;
    // A flag with an attached no, as in `--color=false`, is turned off just as by `--no-color`.
    const isFalse = argument.max === 0 && texts.length > 0 && value === false;
    const isOff = isNegated || (isFalse && !argument.isFamily);
    const use = {
      argument,
      occurrence,
      sourceValue,
      value,
      isOff: sourceValue?.countsAsOff ?? isOff,
    };

    const next = read === INVALID || isOff ? read : runAction(use, this);
    if (next === INVALID) this.isInvalid = true;
    else this.collected = next;
    this.record(use);
    this.priority = sourceValue?.origin.priority ?? COMMAND_LINE;
    return value;
  }

  /** Takes the values from one source other than the command line. */
  apply(sourceValues: readonly SourceValue[]): this {
    this.sourceValues = sourceValues;
    for (const sourceValue of sourceValues) {
      const { argument, origin, says, value } = sourceValue;
      const bare = new Occurrence(argument, NOT_ON_LINE);
      if (says === 'absent') {
        this.collected = value;
        this.last = { argument, occurrence: bare, sourceValue, value, isOff: true };
      } else this.takeSourceValue(sourceValue, bare);
      this.priority = origin.priority;
    }
    return this;
  }

  /**
   * Starts from the value of `earlier`, so that the answer to a prompt can add to a shared list.
   */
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
    const { last, destination } = this;
    const copy = destination.isFamily ? copyData : copyCollection;
    const value = last && !this.isInvalid ? this.collected : copy(this.fallback);
    this.value = value;
    if (!destination.transformer || this.isInvalid || this.context.isPartial) return;
    // A `transform` is not applied to a default, to `undefined`, or to the `false` of `--no-flag`.
    const isLeftAlone = last
      ? last.isOff && last.argument.options.negatable && value === false
      : destination.hasDefault || value === undefined;
    if (!isLeftAlone) {
      this.transform(last?.argument.options.transform ? last.argument : destination.transformer);
    }
  }

  /**
   * The use by which `argument` got a value: its own, an alias's or its opposite flag's. Unlike in
   * `counting`, a use that turns the argument off is returned too.
   */
  given(argument: ArgumentRecord): ArgumentUse | undefined {
    // This is by far the most common case, and needs no search.
    if (this.uses[0]?.argument === argument) return this.uses[0];
    return (
      this.find(argument, () => true) ??
      this.uses.find((use) => areOpposites(use.argument, argument)) ??
      // Where a parser and its subcommand declare one flag, an environment variable or a config
      // key is recorded for only one of them, but gives both.
      this.uses.find((use) => use.sourceValue && argument.names.includes(use.argument.mainName))
    );
  }

  /**
   * The use by which `target` counts as given in a relation or a group. A flag that is turned off
   * does not count. Nor does one that a later flag has undone, as in `--tls --no-tls`, unless
   * `despiteUndoing` is set.
   */
  counting(
    { argument, negation }: RelationTarget,
    { despiteUndoing = false } = {},
  ): ArgumentUse | undefined {
    const { last } = this;
    if (negation) return last?.isOff ? this.find(argument, (use) => use.isOff) : undefined;
    const isUndone = last && (last.isOff || areOpposites(last.argument, argument));
    return isUndone && !despiteUndoing ? undefined : this.find(argument, ({ isOff }) => !isOff);
  }

  sourceOf({ sourceValue, occurrence }: ArgumentUse): ValueSource {
    return sourceValue?.origin.source ?? this.view.line.sourceAt(occurrence.position);
  }

  /**
   * Reports that `text` was rejected with `thrown`. The problem points to the occurrence's word at
   * `index`, or without an index to the whole occurrence.
   */
  reject(
    thrown: unknown,
    text: string,
    occurrence: Occurrence,
    sourceValue: SourceValue | undefined,
    index?: number,
  ): typeof INVALID {
    if (isExit(thrown)) throw thrown;
    const { view, destination } = this;
    const position = index === undefined ? occurrence.position : occurrence.positionOfText(index);
    this.report(position, sourceValue, () => {
      const isHidden =
        destination.isSecret ||
        (sourceValue ? sourceValue.origin.isSecret : isValueHidden(occurrence, position, view));
      const { argument, flag } = occurrence;
      if (isHidden) return problemFrom(thrown, argument);
      if (flag?.key === undefined) return problemFrom(thrown, argument, text);
      // An option family accepts any key, so a mistyped secret flag may be read as one of its
      // members. The message therefore leaves out the value if the program has any secret.
      return problemFrom(thrown, argument, hasSecrets(argument.command) ? undefined : text, flag);
    });
    return INVALID;
  }

  /** Among the uses that `fits` accepts, that of `argument` itself, or else that of an alias. */
  private find(
    argument: ArgumentRecord,
    fits: (use: ArgumentUse) => boolean,
  ): ArgumentUse | undefined {
    const uses = this.uses.filter(fits);
    return (
      uses.find((use) => areCopies(use.argument, argument)) ??
      uses.find((use) => areAliases(use.argument, argument))
    );
  }

  private record(use: ArgumentUse): void {
    const { uses } = this;
    if (uses.length === 0) this.uses = [use];
    else if (
      !uses.some(({ argument, isOff }) => argument === use.argument && isOff === use.isOff)
    ) {
      this.uses = [...uses.filter(({ argument }) => argument !== use.argument), use];
    }
    this.last = use;
    if (!use.argument.action.namesConfig) return;
    if (use.isOff) this.files = undefined;
    else if ((this.files ??= []).length <= MAX_FILES) this.files.push(use);
  }

  private takeSourceValue(sourceValue: SourceValue, bare: Occurrence): void {
    const { argument, says } = sourceValue;
    try {
      for (const texts of sourceValue.uses(this.context.budget)) {
        const flag = argument.isFamily ? memberNamed(argument, texts.shift() as string) : undefined;
        const occurrence = new Occurrence(argument, NOT_ON_LINE, flag, texts);
        const problem = says === 'on' && wrongCount(occurrence);
        if (problem) this.report(NOT_ON_LINE, sourceValue, () => problem);
        this.take(occurrence, sourceValue);
      }
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.reject(thrown, thrown instanceof Unreadable ? thrown.text : '...', bare, sourceValue);
      this.record({ argument, occurrence: bare, sourceValue, value: undefined, isOff: false });
      this.isInvalid = true;
    }
  }

  private problemsFor(sourceValue: SourceValue | undefined): Problems {
    return sourceValue ? (this.problems ??= new Problems()) : this.context.problems;
  }

  private report(
    position: number,
    sourceValue: SourceValue | undefined,
    describe: () => ProblemDetails,
  ): void {
    reportAt(position, sourceValue, this.view, this.problemsFor(sourceValue), describe);
  }

  private transform(owner: ArgumentRecord): void {
    const { value, last } = this;
    try {
      this.value = (owner.options.transform as (value: unknown) => unknown)(copyCollection(value));
    } catch (thrown) {
      if (isExit(thrown)) throw thrown;
      const text = Array.isArray(value)
        ? value.map((item) => formatValue(item, owner.converter)).join(' ')
        : (last?.occurrence.texts.join(' ') ?? '');
      this.isInvalid = true;
      this.value = this.destination.hasDefault ? copyCollection(this.fallback) : undefined;
      if (last) this.reject(thrown, text, last.occurrence, last.sourceValue);
      else {
        (this.problems ??= new Problems()).add(WHOLE_LINE, () => problemFrom(thrown, owner, text));
      }
    }
  }
}
