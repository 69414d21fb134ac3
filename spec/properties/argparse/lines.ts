// Command lines for a tool: written to be valid, and then perhaps damaged.
import fc from 'fast-check';
import {
  type Argument,
  type Command,
  commandsIn,
  SAMPLES,
  takesValues,
  type Tool,
} from './tools.js';

export interface Line {
  argv: string[];
  /** The arguments and spellings that were written into it. */
  features: Set<string>;
}

const COUNTS = { '?': [0, 1], '*': [0, 1, 2], '+': [1, 2, 3], '...': [0, 1, 3], command: [1, 3] };
const STRAYS = ['--', '--', '-z', '--zeta', '--zeta=1', '--al', '-az', '-z y', 'x', '1.5', '-2'];

/** A line is made from numbers, each of which settles one choice. Zero is the simplest choice. */
export const choices = fc.noBias(fc.array(fc.nat(5039), { minLength: 24, maxLength: 24 }));

export function lineFor(tool: Tool, numbers: number[]): Line {
  const features = new Set<string>();
  let drawn = 0;
  // Once all the numbers are used, their higher digits give more choices.
  const below = (limit: number) =>
    Math.floor(numbers[drawn % numbers.length]! / 7 ** (Math.floor(drawn++ / numbers.length) % 3)) %
    limit;
  const pick = <Item>(items: Item[]) => items[below(items.length)]!;
  const oneIn = (count: number) => below(count) === count - 1;
  const insert = <Item>(items: Item[], item: Item) =>
    items.splice(below(items.length + 1), 0, item);

  function valuesFor({ options: { nargs = 1, type = 'string', choices } }: Argument) {
    const count = typeof nargs === 'number' ? nargs : pick<number>(COUNTS[nargs]);
    if (count > 0) features.add(`type ${type}`);
    if (count > 0 && choices) features.add('choices');
    const samples = SAMPLES[type].slice(0, choices?.length);
    return Array.from({ length: count }, () => pick<string>(samples));
  }

  function optionWords(option: Argument, { options }: Command) {
    const { action, nargs } = option.options;
    features.add(`action ${action}`);
    if (nargs) features.add(`option with nargs ${nargs}`);
    let flag = pick(option.names);
    if (action === 'boolean' && flag.startsWith('--') && oneIn(2)) {
      flag = `--no-${flag.slice(2)}`;
      features.add('negation');
    }
    const isShort = flag.length === 2;
    const letters = options.filter((each) => !takesValues(each) && each.names[0]!.length === 2);
    if (isShort && letters.length > 0 && oneIn(2)) {
      flag = pick(letters).names[0] + flag.slice(1);
      features.add('combined short flags');
    } else if (flag.length > 3 && oneIn(4)) {
      flag = flag.slice(0, Math.max(3, flag.length - 1 - below(3)));
      features.add('abbreviation');
    }
    const values = takesValues(option) ? valuesFor(option) : [];
    if (values.length !== 1 || !oneIn(2)) return [flag, ...values];
    const separator = isShort && values[0] ? pick(['', '=']) : '=';
    features.add(separator ? 'value after =' : 'value after a short flag');
    return [flag + separator + values[0]];
  }

  function commandWords(command: Command): string[] {
    const { options, positionals, groups, commands } = command;
    const members = groups.map((_, index) => options.filter(({ group }) => group === index));
    const given = [
      ...options.filter((each) => each.group === undefined && (each.options.required || oneIn(2))),
      ...members.filter((each, index) => each.length > 0 && (groups[index] || oneIn(2))).map(pick),
    ];
    // One more option repeats an earlier one, or conflicts with it, or does neither.
    if (options.length > 0 && oneIn(3)) given.push(pick(options));

    const plain = positionals.flatMap(valuesFor);
    const endsOptions = commands.length === 0 && plain.length > 0 && oneIn(5);
    const parts = endsOptions ? [] : plain.map((word) => [word]);
    for (const option of given) insert(parts, optionWords(option, command));
    if (endsOptions) parts.push(['--', ...plain]);
    if (commands.length === 0 || (!command.needsCommand && oneIn(4))) return parts.flat();
    const chosen = pick(commands);
    return [...parts.flat(), pick(chosen.names), ...commandWords(chosen)];
  }

  const damages = pick([0, 0, 0, 1, 1, 2]);
  const argv = commandWords(tool.root);
  const declared = commandsIn(tool.root).flatMap(({ names, options }) => [
    ...names,
    ...options.flatMap((option) => option.names),
  ]);
  for (let count = 0; count < damages; count++) {
    const index = below(argv.length || 1);
    pick<() => unknown>([
      () => argv.splice(index, 1),
      () => insert(argv, pick(STRAYS)),
      () => insert(argv, pick(STRAYS)),
      () => insert(argv, pick(declared) + pick(['', '', '=x'])),
      () => argv.splice(index, 1, pick(STRAYS)),
      () => argv.push(...argv.splice(index, 1)),
    ])();
  }
  // The damage may have removed what was written.
  return { argv, features: damages > 0 ? new Set(['damage']) : features };
}
