// The rules `unused-default` and `unconverted-default`.
import type { ArgumentRecord, Command, Plan } from '../seam/index.js';
import { quote } from '../text/quoting.js';
import { isPlainObject, isPromise, isSame } from '../values/data.js';
import { converterFunctionOf, type Finding, findingAbout, isAsync } from './finding.js';

/** Why the default of `argument` can never apply, with the fix; nothing if it can. */
function whyUnused(argument: ArgumentRecord, first: ArgumentRecord): string | undefined {
  const { options, action, group, isPositional, min } = argument;
  if (!argument.storesValue) return "its action stores nothing; remove 'default'";
  if (!isSame(options.default ?? first.options.default, first.options.default)) {
    return `that of ${first.mainName} comes first for '${argument.dest}'; remove one of them`;
  }
  // A count and a custom action start from the default, even when the argument is given.
  if (action.counts || action.isCustom || group?.activeWhen) return undefined;
  if (isPositional && min > 0) {
    const nargs = argument.takesList ? "'*'" : "'?'";
    return `this positional is required; give it nargs ${nargs}, or remove the default`;
  }
  if (options.required) return "it is required; remove 'required' or the default";
  if (group?.rule === 'all') return "its group has the policy 'all'; remove that or the default";
  return undefined;
}

/** Finds the defaults of `command` that no command line can lead to. */
export function findUnusedDefaults(command: Command): Finding[] {
  const firstByDest = new Map<string, ArgumentRecord>();
  return command.arguments.flatMap((argument) => {
    const { dest, options } = argument;
    if (options.default !== undefined && !firstByDest.has(dest)) firstByDest.set(dest, argument);
    // `default: null` only says that there is none, as argparse's `default=None` does.
    const hasDefault = (options.default ?? command.defaults.get(dest) ?? null) !== null;
    const reason = hasDefault && whyUnused(argument, firstByDest.get(dest) ?? argument);
    if (!reason) return [];
    return findingAbout(argument, 'unused-default', `its default can never apply, as ${reason}`);
  });
}

/** What the argument's own functions would do to `text`, if they would not leave it as it is. */
function effectOn(text: string, argument: ArgumentRecord): 'change' | 'reject' | undefined {
  const { converter, options, listDepth, isFamily } = argument;
  // A `transform` maps the whole value, so it cannot be tried on one item of a list.
  if (options.transform && (listDepth > 0 || isFamily)) return undefined;
  let value: unknown = text;
  try {
    // A converter with `format` may give text that differs from its input, as an enum of strings does.
    if (converter?.format && isValueOf(converter, text)) return undefined;
    if (converter) value = converter.convert(text);
  } catch {
    // With a `transform`, such a default is written as what the transform returns, as it should be.
    return options.transform ? undefined : 'reject';
  }
  try {
    if (options.transform) value = options.transform(value as never);
  } catch {
    return 'reject';
  }
  // Its rejection would otherwise end the process.
  if (isPromise(value)) value.then(undefined, () => undefined);
  return value === text ? undefined : 'change';
}

function isValueOf(converter: NonNullable<ArgumentRecord['converter']>, text: string): boolean {
  try {
    return converter.convert(converter.format?.(text) ?? text) === text;
  } catch {
    return false;
  }
}

/** Whether the argument's default should be what its `type` or `transform` gives. */
function hasFunctionToTry(argument: ArgumentRecord): boolean {
  const { converter, options, action, max } = argument;
  // Whether a path exists depends on the machine, and the `type` of a config option reads the file.
  if (max === 0 || action.isCustom || action.namesConfig || converter?.isPath) return false;
  if (isAsync(converterFunctionOf(argument)) || isAsync(options.transform)) return false;
  return !!(converter ?? options.transform);
}

/** The texts in a default, which may be a list or the object of an option family. */
function textsIn(value: unknown, { isFamily, listDepth }: ArgumentRecord): string[] {
  const items: unknown[] =
    isFamily && isPlainObject(value) ? Object.values(value) : [value].flat(listDepth);
  return items.filter((item) => typeof item === 'string');
}

/** Finds the text defaults that argparse would have converted, but that argsmith uses as they are. */
export function findUnconvertedDefaults(command: Command, plan: Plan): Finding[] {
  // `setDefaults` can give a new default to an argument of a command above.
  const candidates = command.defaults.size > 0 ? plan.arguments : command.arguments;
  return candidates.filter(hasFunctionToTry).flatMap((argument) => {
    const destination = plan.destinationOf(argument);
    // Of the arguments that share a dest, only one needs to be able to give the default.
    const givers = destination?.arguments ?? [];
    if (!destination?.hasDefault || givers.find(hasFunctionToTry) !== argument) return [];
    for (const text of textsIn(destination.fallback, argument)) {
      const mayGive = (giver: ArgumentRecord): boolean =>
        hasFunctionToTry(giver) ? !effectOn(text, giver) : giver.options.const === text;
      const isNamed = givers.some(({ options }) => options.const === text);
      const effect = !isNamed && effectOn(text, argument);
      if (!effect || givers.some((giver) => giver !== argument && mayGive(giver))) continue;
      const shown = destination.isSecret ? 'its default' : `the default ${quote(text)}`;
      const problem = `${shown} is used as it is, although the same text on a command line would be ${effect === 'change' ? 'changed' : 'rejected'}; write the default as the converted value`;
      return findingAbout(argument, 'unconverted-default', problem);
    }
    return [];
  });
}
