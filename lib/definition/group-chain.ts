import { DefinitionError } from '../errors/definition-error.js';
import { isPromise } from '../errors/pending.js';
import type { TypeName } from '../values/named-types.js';
import type { ActionName, Nargs } from './argument-options.js';
import type { Empty, Grow } from './chain-types.js';
import { type ArgumentContainer, ArgumentGroup, type ExclusiveGroupOptions } from './container.js';
import type {
  ArgumentOptions,
  Converted,
  DestOf,
  Entry,
  InferredShape,
  Membership,
  NameOr,
  NamesOf,
  Observed,
  Option,
  StoredAs,
  ValueOf,
} from './inference.js';

/** What a group with these options does to its members. */
export type MembershipOf<Options> = [Option<Options, 'activeWhen'>] extends [undefined]
  ? [Option<Options, 'policy'>] extends ['all']
    ? 'required'
    : 'free'
  : 'conditional';

/** Declares the members of a group: it is given the group, and returns its chain. */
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
  /** Like `addArgument`, but returns the group, with the value added to its type. */
  withArgument<
    const Leading extends string[], const Last, Keys extends PropertyKey = never,
    Name extends TypeName = TypeName, Custom = unknown,
    const Choice extends Converted<Name, Custom, Keys> = never,
    const Count extends Nargs | undefined = undefined, const Const = undefined,
    Action extends ActionName = ActionName, Accumulated = unknown, Result = unknown,
    const Default = undefined, Required extends boolean = false,
    Dest extends string = DestOf<NamesOf<Leading, Last>>,
  >(
    ...parameters: [...names: Leading, last: NameOr<Last, ArgumentOptions<
      InferredShape<Leading, 'free', Keys, Converted<Name, Custom, Keys>, Choice, Count, Const,
        Action, Accumulated, unknown, unknown, boolean>,
      Keys, Name, Custom, Choice, Count, Const, Action, Accumulated, Result, Required, Dest
    > & Observed<Keys, Default>>]
  ): GroupChain<Grow<Values, Entry<StoredAs<Action, Dest>, ValueOf<
    InferredShape<NamesOf<Leading, Last>, Member, Keys, Converted<Name, Custom, Keys>, Choice,
      Count, Const, Action, Accumulated, Result, Default, Required>
  >>>, Member> {
    this.command.addArgument(parameters, this.group);
    return this as never;
  }

  /** Like `addMutuallyExclusiveGroup`, but returns this group, with the members in its type. */
  withMutuallyExclusiveGroup<Defined>(
    ...parameters: ExclusiveGroupParameters<Defined>
  ): GroupChain<Grow<Values, MembersOf<Defined>>, Member> {
    defineGroup(parameters, (options) => this.addMutuallyExclusiveGroup(options));
    return this as never;
  }
}

/** The parameters of `withMutuallyExclusiveGroup`. */
export type ExclusiveGroupParameters<Defined> = OptionsAnd<
  ExclusiveGroupOptions,
  GroupDefinition<'conditional', Defined>
>;

/** Options that may be left out, and then a function. */
export type OptionsAnd<Options, Define> =
  [define: Define] | [options: Options | undefined, define: Define];

/** Adds a group, and has the function that ends `parameters` declare its members. */
export function defineGroup<Options>(
  parameters: OptionsAnd<Options, (group: never) => unknown>,
  add: (options?: Options) => ArgumentContainer,
): void {
  const [options, define] = parameters.length === 1 ? [undefined, ...parameters] : parameters;
  if (typeof define !== 'function') {
    throw new DefinitionError(
      'a group needs a function that declares its members: (group) => group.withArgument(…)',
    );
  }
  const { command, group } = add(options);
  if (isPromise(define(new GroupChain(command, group) as never))) {
    throw new DefinitionError("a group's members are declared at once; remove 'async'");
  }
}
