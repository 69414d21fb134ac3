import { type MethodName, NamespaceBase } from './namespace-base.js';

/** The same for every result, and so the one typed `get` by name that a union of results has. */
type GetShared = {
  /** Reads a value by the name of its property, such as `'dryRun'`. */
  get<Self, Name extends Exclude<keyof Self, MethodName>>(this: Self, name: Name): Self[Name];
};

/** As a mapped type, unlike a class, it lets any typed result pass for a plain `Namespace`. */
type Methods<Known> = GetShared & Pick<NamespaceBase<Known>, MethodName>;

/** The result of a parse: each value as a property, and methods that say more about them. */
export type Namespace<Known = Record<string, unknown>> = Methods<Known> & Known;

/** What a parser returns: with commands, a `Namespace` for each, so that its methods narrow too. */
export type Parsed<Values, At> = At extends object
  ? Values extends unknown
    ? Namespace<Values>
    : never
  : Namespace<Values>;

/** The class of every parse result, for `instanceof`. */
export const Namespace = NamespaceBase;
