import { formatValue } from '../values/converter.js';
import { Range } from '../values/range.js';
import type { ArgumentRecord } from './argument-record.js';

/** The choices of an argument as a person would type them. */
export function choiceWords({ choices, converter }: ArgumentRecord): readonly string[] | undefined {
  if (choices instanceof Range) return undefined;
  return choices?.map((choice) => formatValue(choice, converter)) ?? converter?.names;
}
