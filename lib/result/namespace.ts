import { type MethodName, NamespaceBase } from './namespace-base.js';

/**
 * An overload of `get` that does not depend on the result's values. The compiler can call a method
 * on a union only through a signature that all members share, so this keeps `args.get('name')`
 * typed for a parser with subcommands.
 */
type GetShared = {
  /** Reads a value by the name of its property, such as `'dryRun'`. */
  get<Self, Name extends Exclude<keyof Self, MethodName>>(this: Self, name: Name): Self[Name];
};

/**
 * The methods of a result. This is a mapped type and not the class itself, so that a result with
 * typed values can be passed where a plain `Namespace` is expected.
 */
type Methods<Known> = GetShared & Pick<NamespaceBase<Known>, MethodName>;

/** The result of a parse: each value as a property, and methods that say more about them. */
export type Namespace<Known = Record<string, unknown>> = Methods<Known> & Known;

/**
 * What a parse returns. With subcommands it is a union with one `Namespace` for each, so that a
 * test of `args.command` also narrows methods such as `getAttrs`.
 */
export type Parsed<Values, At> = At extends object
  ? Values extends unknown
    ? Namespace<Values>
    : never
  : Namespace<Values>;

/** The class of every parse result, for `instanceof`. */
export const Namespace = NamespaceBase;
