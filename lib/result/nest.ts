import { checkKind } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import { defineValue, entriesOf } from '../values/data.js';
import { NamespaceBase } from './namespace-base.js';

type Head<Key> = Key extends `${infer First}.${string}` ? First : never;

/** The values whose keys start with `Prefix` and a dot, by the rest of their keys. */
type Below<Values, Prefix extends string> = {
  [Key in keyof Values as Key extends `${Prefix}.${infer Rest}` ? Rest : never]: Values[Key];
};

/** `Values`, with an object for each part of its dotted keys. */
export type Nested<Values> = Values extends unknown
  ? { [Key in keyof Values as Key extends `${string}.${string}` ? never : Key]: Values[Key] } & {
      [First in Head<keyof Values>]: Nested<Below<Values, First>>;
    } extends infer Both
    ? { [Key in keyof Both]: Both[Key] }
    : never
  : never;

type ValuesOf<Args> = Args extends { getAttrs(): infer Values } ? Values : Args;

/**
 * The values of a result as a plain object in which dotted dests are nested. Throws a
 * `DefinitionError` if one dest is the start of another, as `coverage` is of `coverage.enabled`.
 *
 * @example
 * ```ts
 * import { ArgumentParser, nest } from 'argsmith';
 *
 * const args = new ArgumentParser()
 *   .withArgument('--coverage.enabled', { action: 'storeTrue' })
 *   .parseArgs(['--coverage.enabled']);
 * console.log(nest(args).coverage.enabled); // => true
 * ```
 */
export function nest<Args extends object>(args: Args): Nested<ValuesOf<Args>> {
  checkKind('nest', 'the result', args, 'object Map');
  const values = new Map(
    entriesOf(args instanceof NamespaceBase ? (args.getAttrs() as object) : args),
  );
  const nested = {};
  for (const [dest, value] of values) {
    const parts = dest.split('.');
    let holder: Record<string, unknown> = nested;
    for (const [index, part] of parts.slice(0, -1).entries()) {
      const prefix = parts.slice(0, index + 1).join('.');
      if (values.has(prefix)) {
        throw new DefinitionError(
          `nest: '${prefix}' has a value, and so cannot hold '${dest}'; give one of them another 'dest'`,
        );
      }
      if (!Object.hasOwn(holder, part)) defineValue(holder, part, {});
      holder = holder[part] as Record<string, unknown>;
    }
    defineValue(holder, parts.at(-1) as string, value);
  }
  return nested as Nested<ValuesOf<Args>>;
}
