// `activeWhen`: which groups and commands apply to a line.
import type { Argument } from '../definition/argument.js';
import type { Command } from '../definition/command.js';
import type { GroupRecord } from '../definition/group-record.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { Namespace } from '../result/namespace.js';
import { isPromise } from '../values/data.js';
import { DEFAULT, LINE, type Use } from './decision.js';
import type { Resolution } from './resolution.js';
import { isStrongerSource } from './statement.js';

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
export function usesOfMembers(group: GroupRecord, resolution: Resolution): Use[] {
  const uses = group.members.flatMap((argument) => resolution.counting({ argument }) ?? []);
  return [...new Set(uses)].filter(
    (use) => (conditionalGroup(use.argument.group) ?? group).activeWhen === group.activeWhen,
  );
}

/** The rank of the strongest source among the values that `condition` looks at. */
function strongestRead(condition: Condition, args: Namespace, resolution: Resolution): number {
  const { plan, decisions } = resolution;
  let strongest = DEFAULT;
  const note = (key: Argument | string): void => {
    let setting = typeof key === 'string' ? plan.find(key) : plan.settingOf(key.record);
    for (; setting; setting = setting.outer) {
      const rank = setting.commandDepth ? LINE : (decisions[setting.index]?.rank ?? DEFAULT);
      strongest = Math.min(strongest, rank);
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
          else strongest = LINE;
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
  const weaker = usesOfMembers(group, resolution).filter(
    ({ statement }) => statement && statement.origin.source.kind !== 'prompt',
  );
  if (weaker.length === 0) return false;
  const rank = strongestRead(group.activeWhen as Condition, args, resolution);
  const outranked = weaker.filter(({ occurrence }) => isStrongerSource(rank, occurrence.position));
  for (const { argument, occurrence } of outranked) {
    resolution.withdraw(argument, occurrence.position);
  }
  return outranked.length > 0;
}

/** Whether `command` is `ancestor` or one of the commands below it. */
export function isWithin(command: Command, ancestor: Command | undefined): boolean {
  return !!ancestor && command.lineage.includes(ancestor);
}
