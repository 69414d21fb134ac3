// `activeWhen`: which groups and commands apply to a line.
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

/** What `condition` says of these values. */
export function ask(condition: Condition, args: Namespace): boolean {
  const answer: unknown = condition(args);
  if (!isPromise(answer)) return !!answer;
  answer.then(undefined, () => undefined);
  throw new DefinitionError("'activeWhen' cannot be asynchronous; do that check in validate");
}

/** The innermost group with a condition that `group` is, or stands in. */
export function conditionalGroup(group: GroupRecord | undefined): GroupRecord | undefined {
  return group?.activeWhen ? group : group?.parent?.activeWhen && group.parent;
}

/** The uses of a group's members, and of those aliases that have no condition of their own. */
export function usesOfMembers(group: GroupRecord, resolution: Resolution): ArgumentUse[] {
  const uses = group.members.flatMap((argument) => resolution.counting({ argument }) ?? []);
  return [...new Set(uses)].filter(
    (use) => (conditionalGroup(use.argument.group) ?? group).activeWhen === group.activeWhen,
  );
}

/** The priority of the strongest source among the values that `condition` looks at. */
function strongestRead(condition: Condition, args: Namespace, resolution: Resolution): Priority {
  const { plan, decisions } = resolution;
  let strongest = DEFAULT;
  const note = (key: Argument | string): void => {
    let destination = typeof key === 'string' ? plan.find(key) : plan.destinationOf(key.record);
    for (; destination; destination = destination.outer) {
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

/** Withdraws the members of an inactive group that a stronger source has made so. True if any. */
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
