import type { ArgumentRecord } from '../definition/argument-record.js';
import { withSource } from '../errors/value-source.js';
import { locate } from '../parsing/diagnostics/hints.js';
import type { Occurrence } from '../parsing/occurrence.js';
import type { Order } from '../parsing/order.js';
import type { LineView } from '../parsing/parsed-line.js';
import type { ProblemDetails, Problems } from '../parsing/problems.js';
import { orderOf } from './priority.js';
import type { SourceValue } from './sources/source-value.js';

/** An occurrence that counts, on the line or made from a source value. */
export interface ArgumentUse {
  readonly argument: ArgumentRecord;
  readonly occurrence: Occurrence;
  readonly sourceValue: SourceValue | undefined;
  /** The value of this use alone. */
  readonly value: unknown;
  readonly isOff: boolean;
}

/** Where the problems and warnings of a use stand among the others. */
export function orderOfUse({
  occurrence,
  sourceValue,
}: Pick<ArgumentUse, 'occurrence' | 'sourceValue'>): Order {
  return sourceValue ? orderOf(sourceValue.origin.priority) : occurrence.position;
}

/** Adds a problem with the word at `position`, or else with what `sourceValue` says. */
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
