import { type MethodName, NamespaceBase } from './namespace-base.js';

/** As a mapped type, unlike a class, it lets any typed result pass for a plain `Namespace`. */
type Methods<Known> = Pick<NamespaceBase<Known>, MethodName>;

/** The result of a parse: each value as a property, and methods that say more about them. */
export type Namespace<Known = Record<string, unknown>> = Methods<Known> & Known;

/** The class of every result, for `instanceof`. */
export const Namespace = NamespaceBase;
