import { unknownName } from '../errors/check-options.js';
import type { Argument } from './argument.js';
import type { ArgumentRecord } from './argument-record.js';
import type { Grammar } from './grammar.js';

/** An argument that `requires`, `conflicts` or an exclusive group refers to. */
export interface RelationTarget {
  readonly argument: ArgumentRecord;
  /** The argument's `--no-` flag, if the relation names that, as in `requires: ['--no-tls']`. */
  readonly negation?: string;
}

type Targets = Map<string | Argument, RelationTarget>;

/** Kept for each grammar, so that many arguments with relations do not take quadratic time. */
const targetsByGrammar = new WeakMap<Grammar, Targets>();

/**
 * Every key by which `requires` and `conflicts` can refer to an argument of this command or of
 * those above it. If a key could mean several arguments, a flag or a positional's name beats a
 * dest, which beats a `--no-` flag. After that, the nearest command wins.
 */
function targetsIn(grammar: Grammar): Targets {
  const targets: Targets = new Map();
  const add = (key: string | Argument, target: RelationTarget): void => {
    if (!targets.has(key)) targets.set(key, target);
  };
  const known = grammar.command.lineage.reverse().flatMap((command) => command.arguments);
  for (const argument of known) for (const name of argument.names) add(name, { argument });
  for (const argument of known) add(argument.dest, { argument });
  for (const argument of known) {
    for (const negation of argument.negations) add(negation, { argument, negation });
    // The key that `addArgument` returned also stands for the copies that `parents` makes.
    for (let each: ArgumentRecord | undefined = argument; each; each = each.original) {
      add(each.handle, { argument });
    }
  }
  return targets;
}

/** The arguments that `owner` lists under `requires` or `conflicts`. Throws for an unknown one. */
export function relationTargets(
  owner: ArgumentRecord,
  relation: 'requires' | 'conflicts',
): RelationTarget[] {
  const listed = owner.options[relation];
  if (!listed) return [];
  const { grammar, lineage } = owner.command;
  const targets = targetsByGrammar.get(grammar) ?? targetsIn(grammar);
  targetsByGrammar.set(grammar, targets);
  return listed.map((key) => {
    const target = targets.get(key);
    if (target) return target;
    const names = lineage.reverse().flatMap((each) => each.arguments.flatMap((it) => it.names));
    throw unknownName(`argument in '${relation}':`, String(key), names, owner.label);
  });
}
