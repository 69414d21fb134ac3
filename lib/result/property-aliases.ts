// Other spellings of a result's properties: `args.dry_run` and `args['dry-run']` for `args.dryRun`.
// They are accessors on the prototype of a subclass, so they do not show among a result's own keys,
// and they are defined once instead of at every parse.
import type { Plan } from '../resolution/plan.js';
import { camelCase, kebabCase, withoutPrefix } from '../text/names.js';
import type { NamespaceBase } from './namespace-base.js';

type ResultClass = typeof NamespaceBase;
type Alias = readonly [alias: string, dest: string];

/** Kept so that a parser works out its aliases once, and not at every parse. */
const classByPlan = new WeakMap<Plan, ResultClass>();
/** Parsers with the same aliases share a class, because `deepStrictEqual` compares prototypes. */
const classByAliases = new Map<string, ResultClass>();

/** The kebab-case and snake_case spellings of each dest, except those that are dests themselves. */
function aliasesOf({ properties }: Plan): Alias[] {
  return [...properties.values()]
    .flatMap(({ dest, arguments: all }) => {
      // The spelling is taken from the flag where possible, because the dest `sha256` does not show
      // where `--sha-256` has its dash.
      const spellings = all
        .map(({ mainName, command }) => withoutPrefix(mainName, command.settings.prefixChars))
        .filter((name) => name !== dest && camelCase(name) === dest);
      if (spellings.length === 0 && dest !== dest.toLowerCase()) spellings.push(kebabCase(dest));
      return spellings
        .filter((name) => name.includes('-'))
        .flatMap((name) => [name, name.replaceAll('-', '_')])
        .map((alias): Alias => [alias, dest]);
    })
    .filter(([alias]) => !properties.has(alias));
}

function subclassWith(aliases: ReadonlyMap<string, string>, Base: ResultClass): ResultClass {
  const Subclass = class<Known> extends Base<Known> {};
  // Without a `constructor` of its own, the subclass's results still print and compare as a
  // `Namespace`.
  Reflect.deleteProperty(Subclass.prototype, 'constructor');
  for (const [alias, dest] of aliases) {
    Object.defineProperty(Subclass.prototype, alias, {
      get(this: Record<string, unknown>): unknown {
        return this[dest];
      },
      set(this: Record<string, unknown>, value: unknown): void {
        this[dest] = value;
      },
    });
  }
  return Subclass;
}

/** The class for the results of `plan`: `Base`, or a subclass of it that has their aliases. */
export function classWithAliases(plan: Plan, Base: ResultClass): ResultClass {
  let found = classByPlan.get(plan);
  if (found) return found;
  const aliases = new Map(aliasesOf(plan).sort());
  const key = JSON.stringify([...aliases]);
  found = aliases.size === 0 ? Base : (classByAliases.get(key) ?? subclassWith(aliases, Base));
  classByAliases.set(key, found);
  classByPlan.set(plan, found);
  return found;
}
