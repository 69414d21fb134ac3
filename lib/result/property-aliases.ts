// `args.dry_run` and `args['dry-run']` for `args.dryRun`. They are accessors of the prototype that all
// results share, so no parse pays for them, and results keep their keys and compare equal as before.
import type { Plan } from '../resolution/plan.js';
import { camelCase, canonical, kebabCase, withoutPrefix } from '../text/names.js';
import { defineValue } from '../values/data.js';

const seenPlans = new WeakSet<Plan>();

function destFor(alias: string, args: object): string | undefined {
  const dest = canonical(alias, '');
  if (Object.hasOwn(args, dest)) return dest;
  return Object.keys(args).find((key) => canonical(key, '') === dest);
}

function addAlias(prototype: object, alias: string, taken: Set<string>): void {
  if (alias in prototype) return;
  taken.add(alias);
  Object.defineProperty(prototype, alias, {
    configurable: true,
    get(this: Record<string, unknown>): unknown {
      const dest = destFor(alias, this);
      return dest === undefined ? undefined : this[dest];
    },
    set(this: Record<string, unknown>, value: unknown): void {
      const dest = destFor(alias, this);
      if (dest === undefined) defineValue(this, alias, value);
      else this[dest] = value;
    },
  });
}

/** Adds the snake_case and kebab-case spellings of the dests of `plan` to `prototype`, and to `taken`. */
export function addAliases(prototype: object, plan: Plan, taken: Set<string>): void {
  if (seenPlans.has(plan)) return;
  seenPlans.add(plan);
  for (const { dest, arguments: all } of plan.properties.values()) {
    // Only the flag shows where the words of `--sha-256` part.
    const spellings = all
      .map(({ mainName, command }) => withoutPrefix(mainName, command.settings.prefixChars))
      .filter((name) => name !== dest && camelCase(name) === dest);
    if (spellings.length === 0 && dest !== dest.toLowerCase()) spellings.push(kebabCase(dest));
    for (const name of spellings.filter((each) => each.includes('-'))) {
      addAlias(prototype, name, taken);
      addAlias(prototype, name.replaceAll('-', '_'), taken);
    }
  }
}
