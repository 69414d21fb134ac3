import type { ArgumentRecord } from '../definition/argument-record.js';
import { withSource } from '../errors/value-source.js';
import { locate } from '../parsing/diagnostics/hints.js';
import type { Occurrence } from '../parsing/occurrence.js';
import type { Order } from '../parsing/order.js';
import type { LineView } from '../parsing/parsed-line.js';
import type { ProblemDetails, Problems } from '../parsing/problems.js';
import { orderOf } from './priority.js';
import type { SourceValue } from './sources/source-value.js';

/**
 * One time that an argument was given, with its converted value. A value from an environment
 * variable, a config or a prompt gets an occurrence too, so that every source is treated alike.
 */
export interface ArgumentUse {
  readonly argument: ArgumentRecord;
  readonly occurrence: Occurrence;
  /** Set if the use comes from a source other than the command line. */
  readonly sourceValue: SourceValue | undefined;
  /** The value of this use alone, before an action such as `append` combines it with others. */
  readonly value: unknown;
  /** Whether the use turns the argument off, as `--no-color` and `--color=false` do. */
  readonly isOff: boolean;
}

/** The key by which the problems and warnings about a use are sorted among all the others. */
export function orderOfUse({
  occurrence,
  sourceValue,
}: Pick<ArgumentUse, 'occurrence' | 'sourceValue'>): Order {
  return sourceValue ? orderOf(sourceValue.origin.priority) : occurrence.position;
}

/**
 * Adds a problem to `problems`, and says where the user has to look: in the source of `sourceValue`
 * if there is one, and otherwise at the word of the command line at `position`.
 */
export function reportAt(
  position: number,
  sourceValue: SourceValue | undefined,
  view: LineView,
  problems: Problems,
  describe: () => ProblemDetails,
): void {
  if (!sourceValue) return problems.add(position, () => locate(describe(), position, view));
  const { origin } = sourceValue;
  problems.add(orderOf(origin.priority), () => ({
    ...describe(),
    source: origin.source,
    place: origin.place,
  }));
}

/** An argument's name, or its `--no-` flag if the use turns it off. */
export function labelOf({ argument, isOff }: ArgumentUse): string {
  return (isOff && argument.negations[0]) || argument.label;
}

/** An argument's name, with its source where that is not the command line. */
export function describeUse(use: ArgumentUse, { line }: LineView): string {
  const source = use.sourceValue?.origin.source ?? line.sourceAt(use.occurrence.position);
  return withSource(labelOf(use), source, use.argument.command.settings.messages);
}
