import { checkKind, checkOptions, unknownName } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { Namespace } from '../result/namespace.js';
import type { Shaped } from './argument.js';
import type { Command } from './command.js';
import type { GroupPolicy, GroupRecord } from './group-record.js';
import type { Empty } from './types/chain.js';
import type { NamesOf } from './types/dest.js';
import type { ArgumentParameters, ShapeOf, WordOf } from './types/parameters.js';
import type { Membership } from './types/value.js';

/** The options of `addArgumentGroup` and `withArgumentGroup`. */
export interface GroupOptions<Values = Record<string, unknown>> {
  /** Shown in help under the group's heading. */
  description?: string;
  /** How many members must be given: `'all'`, `'atLeastOne'` or `'allOrNone'`. */
  policy?: GroupPolicy;
  /** While this returns false, the group's members are rejected and none is required. */
  activeWhen?: (args: Namespace<Values>) => boolean;
}

/** The options of `addMutuallyExclusiveGroup` and `withMutuallyExclusiveGroup`. */
export interface ExclusiveGroupOptions {
  /** Gives the group a section of its own in help. */
  title?: string;
  /** Shown in help under the group's `title`. */
  description?: string;
  /** Requires exactly one member, instead of at most one. */
  required?: boolean;
}

const POLICIES = ['all', 'atLeastOne', 'allOrNone'];

/** Anything that arguments can be added to: a parser or a group. */
export class ArgumentContainer<Member extends Membership = Membership> {
  readonly #command: Command;
  readonly #group: GroupRecord | undefined;

  /** @internal */
  constructor(command: Command, group?: GroupRecord) {
    this.#command = command;
    this.#group = group;
  }

  /** @internal */
  get command(): Command {
    return this.#command;
  }

  /** @internal */
  get group(): GroupRecord | undefined {
    return this.#group;
  }

  // prettier-ignore
  /**
   * Declares a positional argument (`'file'`) or an option (`'-o', '--out'`), with its options
   * last. Returns the `Argument`, which is the typed key for `args.get`.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser();
   * const file = parser.addArgument('file', { help: 'the file to read' });
   * const lines = parser.addArgument('-n', '--lines', { type: 'int', default: 10 });
   *
   * const args = parser.parseArgs(['log.txt', '-n', '3']);
   * console.log(args.get(file), args.get(lines)); // => log.txt 3
   * ```
   */
  addArgument<
    const Leading extends string[], const Last, const Written = Empty, Keys extends PropertyKey = never,
    Custom = unknown, const Choice extends WordOf<Written, Keys, Custom> = never,
    Accumulated = unknown, Result = unknown,
  >(
    ...parameters: ArgumentParameters<Leading, Last, Written, Keys, Custom, Choice, Accumulated, Result>
  ): NoInfer<Shaped<ShapeOf<NamesOf<Leading, Last>, Member, Last, Custom, Choice, Accumulated, Result>>> {
    return this.#command.addArgument(parameters, this.#group).handle as never;
  }
}

/** A group of arguments under a heading in help, which may share a policy or a condition. */
export class ArgumentGroup<
  Member extends Membership = Membership,
> extends ArgumentContainer<Member> {
  /**
   * Adds, inside this group, arguments of which at most one may be given, or exactly one if
   * `required`. They count as one member.
   */
  addMutuallyExclusiveGroup(options?: ExclusiveGroupOptions): ArgumentContainer<'conditional'> {
    return addExclusiveGroup(this.command, options, this.group);
  }
}

/**
 * Gathers the parameters of `addArgumentGroup` in one object, whichever form they were given in.
 */
function groupOptionsOf(
  heading: unknown,
  details: GroupOptions | string,
): GroupOptions & { title?: string } {
  // From JavaScript, the title may be missing, or come in npm argparse's `{ title, description }`.
  const { title, description, ...misplaced } = (
    heading && typeof heading === 'object' ? heading : { title: heading ?? undefined }
  ) as GroupOptions & { title?: string };
  // A rule in the first parameter would be ignored, so that form is rejected.
  if (misplaced.policy ?? misplaced.activeWhen) {
    checkKind('addArgumentGroup', 'the title', heading, 'string');
  }
  const options = typeof details === 'string' ? { description: details } : details;
  checkOptions(`group '${title}'`, options, {
    description: 'string',
    policy: 'string',
    activeWhen: 'function',
  });
  const { policy, activeWhen } = options;
  return { title, description: options.description ?? description, policy, activeWhen };
}

/** Checks the parameters of `addArgumentGroup`, and adds the group to `command`. */
export function addGroup(
  command: Command,
  heading: unknown,
  details: GroupOptions | string = {},
): ArgumentGroup {
  const { title, description, policy, activeWhen } = groupOptionsOf(heading, details);
  if (policy && !POLICIES.includes(policy)) throw unknownName('policy', policy, POLICIES);
  const group = {
    title,
    description,
    isExclusive: false,
    rule: policy,
    activeWhen,
    parent: undefined,
    members: [],
  };
  return new ArgumentGroup(command, command.addGroup(group));
}

/** Adds a mutually exclusive group to `command`, inside the group `parent` if there is one. */
export function addExclusiveGroup(
  command: Command,
  options: ExclusiveGroupOptions = {},
  parent?: GroupRecord,
): ArgumentContainer<'conditional'> {
  checkOptions('exclusive group', options, {
    title: 'string',
    description: 'string',
    required: 'boolean',
  });
  if (parent?.isExclusive) {
    throw new DefinitionError('an exclusive group cannot hold another; add its members directly');
  }
  const { title, description, required } = options;
  const rule = required ? 'exactlyOne' : 'atMostOne';
  const group: GroupRecord = {
    title,
    description,
    isExclusive: true,
    rule,
    activeWhen: undefined,
    parent,
    members: [],
  };
  return new ArgumentContainer(command, command.addGroup(group));
}
