// What the machine does with a word that is an option, or that looks like one.
import type { Flag } from '../definition/grammar.js';
import { isShort } from '../text/names.js';
import { isForDefaultCommand } from './default-subcommand.js';
import { checkKey } from './diagnostics/likely-typos.js';
import * as syntaxErrors from './diagnostics/syntax-errors.js';
import { forwardedParts } from './forwarded-words.js';
import type { Machine } from './machine.js';
import { Occurrence } from './occurrence.js';
import { type Compound, type Reading, startsLikeBundle } from './read-word.js';

/** Reads a word that is not plain. `reading` is what the word means to the current command. */
export function readOption(
  reading: Exclude<Reading, { kind: 'plain' }>,
  word: string,
  position: number,
  machine: Machine,
): void {
  if (isForDefaultCommand(word, reading, machine)) return machine.passToDefault(word, position);
  if (reading.kind === 'unknown') return readUnknownOption(word, position, machine);
  if (reading.kind !== 'ambiguous') return startOptions(reading, word, position, machine);
  const names = reading.matches.map(({ name }) => name);
  machine.report(position, () => syntaxErrors.ambiguous('option', names, position, machine));
}

/** Starts each option in `word`. There are several in combined short flags, such as `-vx`. */
export function startOptions(
  reading: Flag | Compound,
  word: string,
  position: number,
  machine: Machine,
): void {
  const { current, forwarded } = machine;
  if (current.grammar.defaultCommand) current.options.push(position);
  if (reading.kind === 'flag') {
    if (reading.argument.action.forwards) forwarded.add(word);
    return startOption(reading, undefined, position, machine);
  }
  if (!machine.spend(reading.leading.length, position)) return;
  if (!reading.isExact && isShort(reading.last.name)) machine.bundles.push(position);
  for (const part of forwardedParts(reading, word)) forwarded.add(part);
  for (const flag of reading.leading) {
    startOption(flag, undefined, position, machine);
    // Only the last of combined short flags can take a `true` or `false` that follows.
    machine.close();
  }
  startOption(reading.last, reading.attached, position, machine);
}

/** Records one use of `flag`, and leaves the option open if the next words may be its values. */
function startOption(
  flag: Flag,
  attached: string | undefined,
  position: number,
  machine: Machine,
): void {
  const { argument, isNegation, key } = flag;
  const { action } = argument;
  const { grammar } = machine.current;
  const takesWords = argument.max > 0 && !isNegation;
  const takesBoolean = !takesWords && !isNegation && argument.takesBoolean;
  const takesAttached = takesWords || takesBoolean || (action.hasNegation && !isNegation);
  if (key) checkKey(flag, position, machine);
  if (attached !== undefined && !takesAttached) {
    return machine.report(position, () => syntaxErrors.unexpectedValue(flag, attached, grammar));
  }
  if (key === '') {
    // In `--define. x`, the missing key is the only mistake: `x` was meant as the value.
    if (attached === undefined && argument.min > 0) machine.explainedAt = position + 1;
    return machine.report(position, () => syntaxErrors.missingKey(flag, grammar));
  }
  if (key !== undefined && !machine.spend(1, position)) return;
  if (action.request && !machine.context.isPartial) return machine.stopFor(flag);

  const occurrence = new Occurrence(argument, position, flag);
  if (attached !== undefined) occurrence.add(attached, position);
  if (!takesWords) machine.lastFlag = occurrence;
  if (!takesWords && !takesBoolean) return machine.occurrences.add(occurrence);
  machine.open = occurrence;
  if (attached !== undefined || argument.options.attachedOnly) machine.close();
}

function readUnknownOption(word: string, position: number, machine: Machine): void {
  const { grammar } = machine.current;
  const { remainder } = grammar;
  // If `nargs: '...'` is the first positional, it starts at the first word that is no known option.
  if (remainder && !remainder.takesCommand && grammar.maxWords === 0) {
    return machine.takeValue(machine.openPositional(remainder, position), word, position);
  }
  if (machine.isForwarding) return machine.keepUnknown(word);
  if (position === machine.explainedAt) return;
  // A word that starts like combined short flags has been read letter by letter, so its letters
  // count towards the limit of a parse.
  if (startsLikeBundle(word, grammar) && !machine.spend(word.length, position)) return;
  machine.report(position, () => {
    const { problem, tookNextWord } = syntaxErrors.unknownOption(position, machine);
    if (tookNextWord) machine.explainedAt = position + 1;
    return problem;
  });
}
