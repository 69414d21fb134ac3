// The rule `definition-error`, for mistakes that let a subcommand parse some of its command lines.
import {
  classAsAction,
  isClass,
  noPlaceForName,
  overwritesCommandName,
  requiredInGroup,
  unfitDefault,
} from '../definition/late-errors.js';
import type { ArgumentRecord, Command, Plan } from '../seam/index.js';
import { converterFunctionOf, type Finding, isAsync } from './finding.js';

/** Whether its group's policy lets a command line leave out this required positional. */
function isRequiredInGroup({ group, isPositional, min, options }: ArgumentRecord): boolean {
  if (!group || !isPositional || min === 0 || options.required) return false;
  return group.rule === 'allOrNone' || (group.rule === 'atLeastOne' && group.members.length > 1);
}

function errorsOf(argument: ArgumentRecord, plan: Plan): (Error | false)[] {
  const { options, action, defaultValue } = argument;
  // Only the symbol for an impossible default can differ from the default as it was written.
  const isUnfit = typeof defaultValue === 'symbol' && defaultValue !== options.default;
  return [
    isClass(options.action) && classAsAction(argument),
    isUnfit && plan.destinationOf(argument)?.fallback === defaultValue && unfitDefault(argument),
    isRequiredInGroup(argument) && requiredInGroup(argument),
    action.namesConfig &&
      isAsync(converterFunctionOf(argument)) &&
      argument.definitionError("the 'type' of a config option cannot be asynchronous; use 'load'"),
  ];
}

function messagesOf(command: Command): (string | false | undefined)[] {
  const { options, groups, prog } = command;
  const callbacks = [
    ['activeWhen', options.activeWhen],
    ['matches', options.matches],
    ['fromFileFormat', options.fromFileFormat],
    ...groups.map(({ activeWhen }) => ['activeWhen', activeWhen] as const),
  ] as const;
  return [
    options.matches && !options.allowUnknown && noPlaceForName(command),
    ...callbacks.map(
      ([name, callback]) =>
        isAsync(callback) && `'${name}' in '${prog}' cannot be asynchronous; remove 'async'`,
    ),
  ];
}

/** Finds the `DefinitionError`s that only some command lines of `command` would meet. */
export function findDefinitionErrors(command: Command, plan: Plan): Finding[] {
  const code = 'definition-error';
  const about = (argument: ArgumentRecord, error: Error | false): Finding[] =>
    error ? [{ code, argument, message: error.message }] : [];
  return [
    ...command.arguments.flatMap((argument) =>
      errorsOf(argument, plan).flatMap((error) => about(argument, error)),
    ),
    ...plan.overwrittenByCommandName
      .flatMap((destination) => destination.arguments)
      .flatMap((argument) => about(argument, overwritesCommandName(argument))),
    ...messagesOf(command).flatMap((message): Finding[] => (message ? [{ code, message }] : [])),
  ];
}
