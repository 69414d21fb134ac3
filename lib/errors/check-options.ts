import { DefinitionError } from './definition-error.js';
import { suggest } from './suggest.js';

/** For each option key, the kinds of value it takes: `typeof` names, `array` or `any`. */
export type OptionKinds<Options> = { readonly [Key in keyof Options]-?: string };

/** The error for a name that is not among `known`, with the nearest or all of them. */
export function unknownName(
  what: string,
  name: string,
  known: readonly string[],
  subject?: string,
): DefinitionError {
  const [nearest] = suggest(name, known);
  const mend = nearest ? `did you mean '${nearest}'?` : `use one of ${known.join(', ')}`;
  return new DefinitionError(`${subject ? `${subject}: ` : ''}unknown ${what} '${name}'; ${mend}`);
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** Catches at run time what the compiler catches for TypeScript users. */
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
    const allowed: string = kinds[key];
    const kind = kindOf(options[key]);
    if (kind !== 'undefined' && allowed !== 'any' && !allowed.includes(kind)) {
      const wanted = allowed.replaceAll(' ', ' or ');
      throw new DefinitionError(`${subject}: '${key}' must be of type ${wanted}, not ${kind}`);
    }
  }
}
