import { DefinitionError } from '../errors/definition-error.js';
import { isPromise } from '../values/data.js';
import {
  type ArgumentContainer,
  ArgumentGroup,
  type ExclusiveGroupOptions,
} from './argument-container.js';
import type { Empty, Grow } from './types/chain.js';
import type { ArgumentParameters, EntryOf, Option, WordOf } from './types/parameters.js';
import type { Membership } from './types/value.js';

/** Whether a group with these options makes its members required, conditional or neither. */
export type MembershipOf<Options> =
  Option<Options, 'activeWhen'> extends undefined
    ? [Options] extends [{ policy: 'all' }]
      ? 'required'
      : 'free'
    : 'conditional';

/**
 * A function that declares the members of a group. It is given the group, and returns its chain.
 */
export type GroupDefinition<Member extends Membership, Defined> = (
  group: GroupChain<Empty, Member>,
) => Defined;

/** The values of the chain that a group's definition returned. */
export type MembersOf<Defined> = [Defined] extends [GroupChain<infer Values>] ? Values : Empty;

/** The group that `withArgumentGroup` or `withMutuallyExclusiveGroup` hands to its function. */
export class GroupChain<
  out Values = unknown,
  Member extends Membership = Membership,
> extends ArgumentGroup<Member> {
  // prettier-ignore
  /**
   * Declares a positional argument or an option in this group, with its options last. Returns the
   * group, with the value added to its type.
   */
  withArgument<
    const Leading extends string[], const Last, const Written = Empty, Keys extends PropertyKey = never,
    Custom = unknown, const Choice extends WordOf<Written, Keys, Custom> = never,
    Accumulated = unknown, Result = unknown,
  >(
    ...parameters: ArgumentParameters<Leading, Last, Written, Keys, Custom, Choice, Accumulated, Result>
  ): GroupChain<Grow<Values, EntryOf<Leading, Last, Member, Custom, Choice, Accumulated, Result>>, Member> {
    this.command.addArgument(parameters, this.group);
    return this as never;
  }

  /**
   * Adds, inside this group, arguments of which at most one may be given. `define` declares them
   * and returns its chain. Returns this group, with their values in its type.
   */
  withMutuallyExclusiveGroup<Defined>(
    define: GroupDefinition<'conditional', Defined>,
  ): GroupChain<Grow<Values, MembersOf<Defined>>, Member>;
  /**
   * Adds, inside this group, arguments of which at most one may be given, or exactly one if
   * `required`. `define` declares them and returns its chain. Returns this group, with their values
   * in its type.
   */
  withMutuallyExclusiveGroup<Defined>(
    options: ExclusiveGroupOptions,
    define: GroupDefinition<'conditional', Defined>,
  ): GroupChain<Grow<Values, MembersOf<Defined>>, Member>;
  withMutuallyExclusiveGroup(...parameters: GroupParameters<ExclusiveGroupOptions>): unknown {
    defineGroup(parameters, (options) => this.addMutuallyExclusiveGroup(options));
    return this;
  }
}

type Define = (group: never) => unknown;

/**
 * The parameters of a `with…Group` method: perhaps options, then the function that declares the
 * members.
 */
export type GroupParameters<Options> = [define: Define] | [options: Options, define: Define];

/**
 * Adds a group by calling `add`, then calls the last of `parameters` to declare the group's
 * members.
 */
export function defineGroup<Options>(
  parameters: GroupParameters<Options>,
  add: (options?: Options) => ArgumentContainer,
): void {
  const [options, define] = parameters.length === 1 ? [undefined, ...parameters] : parameters;
  if (typeof define !== 'function') {
    throw new DefinitionError(
      'a group needs a function that declares its members: (group) => group.withArgument(…)',
    );
  }
  const { command, group } = add(options);
  const chain = new GroupChain(command, group) as never;
  let result = define(chain);
  // A function without parameters may return the real definition, as
  // `() => require('./options.js')` does.
  if (define.length === 0 && typeof result === 'function') result = (result as Define)(chain);
  if (isPromise(result)) {
    throw new DefinitionError("a group's members are declared at once; remove 'async'");
  }
}
