// Turns a plan into the definition of a tool, as plain data that any build can be given.
import { KINDS, type Kind } from './kinds.js';
import type { OptionPlan, Plan } from './plans.js';

export const SUBCOMMANDS = ['run', 'go'];

export interface Declaration {
  /** The depth of its subcommand; `parent` is shared by the first two through `parents`. */
  level: number | 'parent';
  names: string[];
  options: Record<string, unknown>;
  group?: Plan['group'];
}

export const destOf = ({ name }: OptionPlan) => name.replace('-o', 'O');
export const variableOf = ({ name, hasOwnVariable }: OptionPlan) =>
  `${hasOwnVariable ? 'OWN' : 'TOOL'}_${name.toUpperCase().replace('-', '_')}`;

/** The levels at which the user can give an option, outermost first. */
export function levelsOf({ place }: OptionPlan, { depth }: Plan) {
  const levels = { root: [0], global: [0, 2], parent: [0, 1], twice: [0, 1], run: [1], go: [2] };
  return [...new Set(levels[place].map((level) => Math.min(level, depth)))];
}

export const kindAt = ({ place, kinds }: OptionPlan, level: number): Kind =>
  KINDS[kinds[place === 'twice' && level > 0 ? 1 : 0]];

function twinOf(option: OptionPlan, options: Declaration['options']) {
  const shared = { dest: destOf(option), global: option.place === 'global' };
  if (option.twin === 'deprecated' && options.action !== 'forward') {
    return [
      { names: [`--old-${option.name}`], options: { ...options, ...shared, deprecated: true } },
    ];
  }
  if (option.twin === 'opposite' && options.action === 'storeTrue') {
    return [{ names: [`--no-${option.name}`], options: { action: 'storeFalse', ...shared } }];
  }
  return [];
}

function declare(option: OptionPlan, plan: Plan): Declaration[] {
  const { name, place, relation } = option;
  const levels = levelsOf(option, plan).slice(0, place === 'twice' ? 2 : 1);
  const related = plan.options.find(
    (other) =>
      other !== option &&
      (place === 'parent' ? other.place === place : levelsOf(other, plan)[0]! <= levels[0]!),
  );
  return levels.flatMap((depth, index) => {
    const kind = kindAt(option, depth);
    const level = place === 'parent' ? place : depth;
    const options = {
      ...kind.options,
      ...(option.hasDefault[index] && { default: kind.usual }),
      ...(option.required && { required: true }),
      ...(option.hasOwnVariable && { env: variableOf(option) }),
      ...(place === 'global' && { global: true }),
      ...(relation && related && { [relation]: [`--${related.name}`] }),
    };
    const group = option.isGrouped ? plan.group : undefined;
    return [
      { level, names: [`-${name[0]}`, `--${name}`], options, group },
      ...twinOf(option, kind.options).map((twin) => ({ level, ...twin }) as Declaration),
    ];
  });
}

export function declarationsOf(plan: Plan): Declaration[] {
  const { nargs, depth: level } = plan;
  const positional = (name: string, nargs: string) => ({
    level,
    names: [name],
    options: { nargs },
  });
  return [
    ...plan.options.flatMap((option) => declare(option, plan)),
    ...(nargs === 'two'
      ? [positional('first', '?'), positional('files', '*')]
      : [positional('files', nargs)]),
    ...(plan.extra === 'rest' ? [positional('rest', '--')] : []),
  ];
}
