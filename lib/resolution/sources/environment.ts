// Environment variables as a source.
import { isGranted } from '../../host/deno.js';
import type { Environment } from '../../host/host.js';
import { environmentOf, isWithheld } from '../../host/variables.js';
import { isShort } from '../../text/names.js';
import type { Destination } from '../destination.js';
import type { Plan } from '../plan.js';
import { ENVIRONMENT, orderOf } from '../priority.js';
import type { Resolution } from '../resolution.js';
import { fromUserText, given, type SourceValue } from './source-value.js';

/**
 * The values of the environment variables that are set and not empty. A variable that several
 * arguments of one destination share gives only one value, so that a list does not get it twice.
 */
function readEnvironment(plan: Plan, env: Environment): SourceValue[] {
  return plan.withVariable.flatMap((argument) => {
    const variable = argument.variable as string;
    const value: unknown = env[variable] ?? '';
    // An `env` object from a test may hold numbers or booleans. They are read as text, as they
    // would be in `process.env`.
    const text = typeof value === 'object' ? '' : `${value as string}`;
    if (text === '') return [];
    const destination = plan.destinationOf(argument) as Destination;
    const readers = destination.arguments.filter((each) => each.variable === variable);
    // Of the arguments that share the variable, one with a current, long flag is the best to name.
    const reader =
      readers.findLast(({ mainName, options }) => !isShort(mainName) && !options.deprecated) ??
      readers.at(-1);
    const origin = { priority: ENVIRONMENT, source: { kind: 'env', variable } } as const;
    if (reader !== argument) return [];
    // If that one cannot read the text, as a flag cannot read `fast`, another of them may.
    const sourceValues = [argument, ...readers].map((each) =>
      fromUserText(each, destination, text, origin),
    );
    return sourceValues.find(({ isUnreadable }) => !isUnreadable) ?? sourceValues.slice(0, 1);
  });
}

/**
 * Under Deno, reports the environment variables that the program needs but has no permission to
 * read. A variable is not needed if the command line has already decided its value.
 */
export function reportWithheld(resolution: Resolution): void {
  if (isGranted('env')) return;
  const { problems } = resolution.context;
  const { command, settings } = resolution.parsed.current.grammar;
  // Reading a variable may make Deno ask the user for permission, which is pointless if the command
  // line is already wrong.
  resolution.isIncomplete ||= problems.count > 0;
  if (resolution.isIncomplete) return;
  const origin = { priority: ENVIRONMENT, source: { kind: 'default' } } as const;
  const open = resolution.plan.withVariable.filter((each) =>
    resolution.sources.wouldApply(given(each, origin)),
  );
  const names = new Set(open.map(({ variable }) => variable as string));
  const withheld = [...names].filter((name) => isWithheld(settings.host, name));
  if (withheld.length === 0) return;
  resolution.isIncomplete = true;
  const message = settings.messages.needsPermission(`--allow-env=${withheld.join()}`);
  problems.add(orderOf(ENVIRONMENT), () => ({ code: 'validation', message, command }));
}

/** Takes values from the `env` parse option, or else from the host's environment variables. */
export function applyEnvironment({ parsed, plan, sources, context }: Resolution): void {
  const { host } = parsed.current.grammar.settings;
  sources.apply(readEnvironment(plan, context.env ?? environmentOf(host)));
}
