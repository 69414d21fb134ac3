// Helpers for `activeWhen`, the condition under which a group or a subcommand may be used.
import type { Argument } from '../../definition/argument.js';
import type { Command } from '../../definition/command.js';
import type { GroupRecord } from '../../definition/group-record.js';
import { DefinitionError } from '../../errors/definition-error.js';
import type { Namespace } from '../../result/namespace.js';
import { isPromise } from '../../values/data.js';
import { COMMAND_LINE, DEFAULT, isStrongerSource, outranks, type Priority } from '../priority.js';
import type { Resolution } from '../resolution.js';
import type { ArgumentUse } from '../argument-use.js';

type Condition = (args: Namespace) => boolean;

/** Calls an `activeWhen` function. Throws a `DefinitionError` if it returns a promise. */
export function ask(condition: Condition, args: Namespace): boolean {
  const answer: unknown = condition(args);
  if (!isPromise(answer)) return !!answer;
  // Nobody awaits the promise, so its rejection would otherwise end the process.
  answer.then(undefined, () => undefined);
  throw new DefinitionError("'activeWhen' cannot be asynchronous; do that check in validate");
}

/**
 * The group whose `activeWhen` applies to the members of `group`: itself, or the group around it.
 */
export function conditionalGroup(group: GroupRecord | undefined): GroupRecord | undefined {
  return group?.activeWhen ? group : group?.parent?.activeWhen && group.parent;
}

/**
 * The uses that give a member of `group`. The use of an alias from outside the group counts too,
 * unless the alias is in a group with another `activeWhen`, which then decides about it.
 */
export function usesOfMembers(group: GroupRecord, resolution: Resolution): ArgumentUse[] {
  const uses = group.members.flatMap((argument) => resolution.counting({ argument }) ?? []);
  return [...new Set(uses)].filter(
    (use) => (conditionalGroup(use.argument.group) ?? group).activeWhen === group.activeWhen,
  );
}

/**
 * The priority of the strongest source among the values that `condition` reads. To learn which
 * values those are, the condition is called again with a proxy that records each read.
 */
function strongestRead(condition: Condition, args: Namespace, resolution: Resolution): Priority {
  const { plan, decisions } = resolution;
  let strongest = DEFAULT;
  const note = (key: Argument | string): void => {
    let destination = typeof key === 'string' ? plan.find(key) : plan.destinationOf(key.record);
    for (; destination; destination = destination.outer) {
      // A subcommand's name has no decision of its own, but can come only from the command line.
      const priority = destination.commandDepth
        ? COMMAND_LINE
        : decisions[destination.index]?.priority;
      if (priority && outranks(priority, strongest)) strongest = priority;
    }
  };
  const watched = new Proxy(args, {
    get(target, name): unknown {
      const member: unknown = Reflect.get(target, name);
      if (typeof name === 'string' && Object.hasOwn(target, name)) note(name);
      else if (typeof member === 'function') {
        return (key?: Argument | string): unknown => {
          // A method such as `get` reads the value that its key names, and `getAttrs` reads them
          // all. The other methods without a key, such as `getCommandPath`, count as reading the
          // command line.
          if (key !== undefined) note(key);
          else if (name === 'getAttrs') for (const dest of plan.properties.keys()) note(dest);
          else strongest = COMMAND_LINE;
          return member.call(target, key);
        };
      }
      return member;
    },
  });
  condition(watched);
  return strongest;
}

/**
 * Drops the values of an inactive group's members if they come from a weaker source than the value
 * that made the group inactive. So `--no-tls` on the command line overrides a config's `cert`,
 * which would otherwise be an error. Returns whether any value was dropped.
 */
export function withdrawOutranked(
  group: GroupRecord,
  args: Namespace,
  resolution: Resolution,
): boolean {
  const weaker = usesOfMembers(group, resolution).flatMap(({ sourceValue }) =>
    sourceValue && sourceValue.origin.source.kind !== 'prompt' ? sourceValue : [],
  );
  if (weaker.length === 0) return false;
  const strongest = strongestRead(group.activeWhen as Condition, args, resolution);
  const outranked = weaker.filter(({ origin }) => isStrongerSource(strongest, origin.priority));
  return outranked
    .map(({ argument, origin }) => resolution.sources.withdraw(argument, origin.priority))
    .includes(true);
}

/** Whether `command` is `ancestor` or one of the commands below it. */
export function isWithin(command: Command, ancestor: Command | undefined): boolean {
  return !!ancestor && command.lineage.includes(ancestor);
}
