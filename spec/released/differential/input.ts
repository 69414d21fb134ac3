// Turns a plan into what the user gives: a command line, files, environment variables and a config.
import { writeArgumentFile, type Written } from './argument-file.js';
import type { OptionPlan, Plan, Use } from './plans.js';
import { destOf, kindAt, levelsOf, SUBCOMMANDS, variableOf } from './tool.js';

/** One use of an option, as it was spelt. */
export interface Given {
  dest: string;
  source: Use['source'];
  level: number;
  /** The flag, environment variable or config key. */
  name: string;
  /** JSON in a config. */
  text: string;
}

export interface Input {
  argv: string[];
  env: Record<string, string>;
  files: Record<string, string>;
  config?: object;
}

const choose = <Item>(items: Item[], pick: number) => items[pick % items.length]!;

function spell(option: OptionPlan, use: Use, plan: Plan): Given & { args: string[] } {
  const { source, spelling } = use;
  const level = levelsOf(option, plan).at(use.isInner ? -1 : 0)!;
  const { options, values, json } = kindAt(option, level);
  const hasNegation =
    options.action === 'boolean' ||
    options.negatable ||
    (option.twin === 'opposite' && options.action === 'storeTrue');
  const isOld = option.twin === 'deprecated' && use.isNegated;
  const prefix = isOld ? 'old-' : hasNegation && use.isNegated ? 'no-' : '';
  const long = prefix + option.name;
  const value = prefix === 'no-' ? [] : choose(values, use.value);
  const common = { dest: destOf(option), source, level };

  if (source === 'env') {
    const name = isOld ? `TOOL_${long.toUpperCase().replaceAll('-', '_')}` : variableOf(option);
    const text = value[0] ?? choose(['1', '0', 'true', 'false'], spelling);
    return { ...common, name, text, args: [] };
  }
  if (source === 'configFile' || source === 'configObject') {
    const name = choose([long, long, `--${long}`, common.dest, long.replace('-', '_')], spelling);
    return { ...common, name, text: choose([...json, 'null'], use.value), args: [] };
  }
  const short = prefix ? `--${long}` : `-${option.name[0]}`;
  const name = choose([`--${long}`, `--${long}`, short, `--${long.slice(0, -1)}`], spelling);
  const isAttached = value.length === 1 && (options.attachedOnly || spelling % 3 === 0);
  const attached = name + (name.startsWith('--') ? '=' : '') + value[0];
  const args = isAttached ? [attached] : [name, ...value];
  return { ...common, name, text: value.join(' '), args };
}

/** The JSON text of a config, with a section for each subcommand that has keys. */
function configText(keys: Given[], level = 0): string {
  const own = new Map(keys.filter((key) => key.level === level).map((key) => [key.name, key.text]));
  if (keys.some((key) => key.level > level)) {
    own.set(SUBCOMMANDS[level]!, configText(keys, level + 1));
  }
  return `{${[...own].map(([name, text]) => `"${name}": ${text}`).join(', ')}}`;
}

export function inputOf(plan: Plan): { input: Input; given: Given[] } {
  const given = plan.options.flatMap((option) =>
    option.uses.map((use) => ({ ...spell(option, use, plan), writing: use.writing })),
  );
  const from = (source: Use['source']) => given.filter((each) => each.source === source);
  const env = Object.fromEntries(from('env').map(({ name, text }) => [name, text]));
  const input: Input = { argv: [], env, files: {} };

  if (from('configObject').length > 0) input.config = JSON.parse(configText(from('configObject')));
  if (from('configFile').length > 0) {
    input.files['tool.json'] = configText(from('configFile'));
    if (!plan.hasDefaultConfig) input.argv.push('--settings=tool.json');
  }
  for (let level = 0; level <= plan.depth; level++) {
    const argumentsAt = (isInFile: boolean): Written[] => {
      const positionals = (isFirst: boolean) =>
        plan.positionals
          .filter((each) => each.isInFile === isInFile && each.isFirst === isFirst)
          .flatMap(({ text, writing }) => (level < plan.depth ? [] : { args: [text], writing }));
      const options = from(isInFile ? 'argumentFile' : 'argv');
      const here = options.filter((each) => each.level === level);
      return [...positionals(true), ...here, ...positionals(false)];
    };
    if (level > 0 && plan.defaultSubcommand !== 'omitted') input.argv.push(SUBCOMMANDS[level - 1]!);
    if (argumentsAt(true).length > 0) {
      input.files[`${level}.args`] = writeArgumentFile(argumentsAt(true), plan);
      input.argv.push(`@${level}.args`);
    }
    input.argv.push(...argumentsAt(false).flatMap(({ args }) => args));
  }
  return { input, given };
}
