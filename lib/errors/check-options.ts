import { DefinitionError } from './definition-error.js';
import { suggest } from './suggest.js';

/** The name that `kindOf` returns at run time for a value of the type `Value`. */
type KindOf<Value> = Value extends string
  ? 'string'
  : Value extends number
    ? 'number'
    : Value extends boolean
      ? 'boolean'
      : Value extends readonly unknown[]
        ? 'array'
        : Value extends ((...all: never) => unknown) | (abstract new (...all: never) => unknown)
          ? 'function'
          : 'object';

/** All of `Words` in any order, with spaces between them. */
type Joined<Words extends string, First extends string = Words> = First extends unknown
  ? [Exclude<Words, First>] extends [never]
    ? First
    : `${First} ${Joined<Exclude<Words, First>>}`
  : never;

/**
 * The kinds of value that an option accepts at run time, as in `'string array'`. The list must
 * start with all the kinds that the option's TypeScript type allows. So if that type is widened,
 * the compiler reports the list that has to be updated.
 */
export type KindsOf<Value> = unknown extends Value
  ? 'any'
  : `${Joined<KindOf<NonNullable<Value>>>}${'' | ` ${string}`}`;

/** The kinds of value that each key of `Options` accepts. */
export type OptionKinds<Options> = {
  readonly [Key in keyof Options]-?:
    KindsOf<Options[Key]> | { readonly kinds: KindsOf<Options[Key]> };
};

/**
 * The error for a name that is not among `known`. Its message suggests the nearest known name, or
 * lists all of them if none is near.
 */
export function unknownName(
  what: string,
  name: string,
  known: readonly string[],
  subject?: string,
): DefinitionError {
  const [nearest] = suggest(name, known);
  const fix = nearest ? `did you mean '${nearest}'?` : `use one of ${known.join(', ')}`;
  return new DefinitionError(`${subject ? `${subject}: ` : ''}unknown ${what} '${name}'; ${fix}`);
}

/**
 * Like `typeof`, but tells `null`, arrays, promises, Maps and Sets apart from other objects, since
 * none of those can serve as an object of options.
 */
export function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return tag === 'Promise' || tag === 'Map' || tag === 'Set' ? tag : 'object';
}

/** The error for a callback that has returned something other than `wanted`. */
export function wrongResult(callback: string, wanted: string, result: unknown): DefinitionError {
  // Nothing waits for this promise. If it rejected, the process would end and hide this error.
  if (result instanceof Promise) result.catch(() => undefined);
  return new DefinitionError(`${callback} must return ${wanted}, not ${kindOf(result)}`);
}

/** Throws unless `value`, which messages call `name`, is of one of the `allowed` kinds. */
export function checkKind(subject: string, name: string, value: unknown, allowed: string): void {
  const kind = kindOf(value);
  if (allowed.includes(kind)) return;
  const wanted = allowed.replaceAll(' ', ' or ');
  throw new DefinitionError(`${subject}: ${name} must be of type ${wanted}, not ${kind}`);
}

/**
 * Throws a `DefinitionError` if `options` has an unknown key or a value of the wrong kind. This
 * gives JavaScript users the checks that TypeScript users get from the compiler.
 */
export function checkOptions<Options extends object>(
  subject: string,
  options: Options,
  kinds: OptionKinds<Options>,
): void {
  if (kindOf(options) !== 'object') {
    throw new DefinitionError(`${subject}: the options must be an object, not ${kindOf(options)}`);
  }
  for (const key of Object.keys(options) as (keyof Options & string)[]) {
    if (!Object.hasOwn(kinds, key)) throw unknownName('option', key, Object.keys(kinds), subject);
    const rule = kinds[key] as string | { kinds: string };
    const allowed = typeof rule === 'string' ? rule : rule.kinds;
    if (options[key] !== undefined && allowed !== 'any') {
      checkKind(subject, `'${key}'`, options[key], allowed);
    }
  }
}
