import type { Namespace } from '../result/namespace.js';
import type { TypeName } from '../values/named-types.js';
import type { ActionName, Nargs } from './argument-options.js';
import type { Shaped } from './argument.js';
import { checkOptions, unknownName } from '../errors/check-options.js';
import type { Command } from './command.js';
import type { GroupPolicy, GroupRecord } from './group-record.js';
import type {
  ArgumentOptions,
  Converted,
  InferredShape,
  Membership,
  NameOr,
  NamesOf,
  Observed,
} from './inference.js';

/** The options of `addArgumentGroup`. */
export interface GroupOptions<Values = Record<string, unknown>> {
  description?: string;
  /** How many members a line must give. */
  policy?: GroupPolicy;
  /** While this is false, members are refused and none is required. */
  activeWhen?: (args: Namespace<Values>) => boolean;
}

/** The options of `addMutuallyExclusiveGroup`. */
export interface ExclusiveGroupOptions {
  /** Gives the group a section of its own in help. */
  title?: string;
  description?: string;
  /** Demands exactly one member, not at most one. */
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

  // Each option has a type parameter of its own, so that callbacks are typed by their neighbours.
  // prettier-ignore
  /** Declares a positional (`'file'`) or an option (`'-o', '--out'`). The options come last. */
  addArgument<
    const Leading extends string[], const Last, Keys extends PropertyKey = never,
    Name extends TypeName = TypeName, Custom = unknown,
    const Choice extends Converted<Name, Custom, Keys> = never,
    const Count extends Nargs | undefined = undefined, const Const = undefined,
    Action extends ActionName = ActionName, Accumulated = unknown, Result = unknown,
    const Default = undefined, Required extends boolean = false,
  >(
    ...parameters: [...names: Leading, last: NameOr<Last, ArgumentOptions<
      InferredShape<Leading, Member, Keys, Converted<Name, Custom, Keys>, Choice, Count, Const,
        Action, Accumulated, unknown, unknown, boolean>,
      Keys, Name, Custom, Choice, Count, Const, Action, Accumulated, Result, Required, string
    > & Observed<Keys, Default>>]
  ): NoInfer<Shaped<
    InferredShape<NamesOf<Leading, Last>, Member, Keys, Converted<Name, Custom, Keys>, Choice,
      Count, Const, Action, Accumulated, Result, Default, Required>
  >> {
    return this.#command.addArgument(parameters, this.#group).handle as never;
  }
}

/** A section of help whose members may share a policy or a condition. */
export class ArgumentGroup<
  Member extends Membership = Membership,
> extends ArgumentContainer<Member> {
  /** Adds, inside this group, arguments of which a line may give at most one. */
  addMutuallyExclusiveGroup(options?: ExclusiveGroupOptions): ArgumentContainer<'conditional'> {
    return addExclusiveGroup(this.command, options, this.group);
  }
}

/** Carries out `addArgumentGroup`. */
export function addGroup(
  command: Command,
  title: string,
  options: GroupOptions = {},
): ArgumentGroup {
  checkOptions(`group '${title}'`, options, {
    description: 'string',
    policy: 'string',
    activeWhen: 'function',
  });
  const { description, policy, activeWhen } = options;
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

/** Carries out `addMutuallyExclusiveGroup`, inside `parent` if there is one. */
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
