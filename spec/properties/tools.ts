// Generated tools that mix features, and what users could tell them by each source.
import fc from 'fast-check';
import { ArgumentParser } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';

export const SECRET = 'hunter2';

const isText = (value) => typeof value === 'string';
const isListOf = (isItem) => (value) => Array.isArray(value) && value.every(isItem);
const isBoolean = (value) => typeof value === 'boolean';

/** For each kind of destination: its options, a default, values good and bad, and what it promises. */
export const KINDS = {
  text: { options: {}, usual: 'usual', values: ['a', '-b', 'run', '1.10'], fits: isText },
  secret: { options: { secret: true }, usual: SECRET, values: [SECRET], fits: isText },
  pin: {
    options: { secret: true, type: 'int' },
    usual: 1,
    values: [7, SECRET],
    fits: Number.isInteger,
  },
  int: { options: { type: 'int' }, usual: 1, values: [0, -5, 'bad'], fits: Number.isInteger },
  choice: {
    options: { choices: ['a', 'b'] },
    usual: 'b',
    values: ['a', 'b', 'bad'],
    fits: (value) => value === 'a' || value === 'b',
  },
  limit: {
    options: { type: 'int', negatable: true },
    usual: 1,
    values: [0, 3, false],
    fits: (value) => value === false || Number.isInteger(value),
  },
  switch: { options: { action: 'storeTrue' }, usual: true, values: [true], fits: isBoolean },
  pair: { options: { action: 'storeTrue' }, usual: true, values: [true, false], fits: isBoolean },
  boolean: { options: { action: 'boolean' }, usual: true, values: [true, false], fits: isBoolean },
  count: { options: { action: 'count' }, usual: 0, values: [1, 2], fits: Number.isInteger },
  list: {
    options: { action: 'append', delimiter: ',' },
    usual: ['usual'],
    values: [['a'], ['a', '', 'b']],
    fits: isListOf(isText),
  },
  numbers: {
    options: { nargs: '+', type: 'int', delimiter: ',' },
    usual: [1],
    values: [[1], [2, 3], [4, 'bad']],
    fits: isListOf(Number.isInteger),
  },
  family: {
    options: { type: 'int' },
    usual: { usual: 1 },
    values: [{ a: 1 }, { 'b.c': -2, 'd-e': 3 }, { a: 'bad' }],
    fits: (value) => !!value && Object.values(value).every(Number.isInteger),
  },
};

/** The commands that declare a destination in each place. `shared` is through `parents`, at two levels. */
const PLACES = { root: [''], global: [''], shared: ['', 'run'], run: ['run'], go: ['go'] };
const NAMES = ['alpha', 'beta-two', 'gamma', 'delta', 'omega'];
const GROUPS = ['exclusive', 'exactlyOne', 'atLeastOne', 'allOrNone', 'conditional'];

const rarely = <Value>(...values: Value[]) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, fc.constantFrom(...values));

const destination = (name: string) =>
  fc.record({
    name: fc.constant(name),
    kind: fc.constantFrom(...(Object.keys(KINDS) as (keyof typeof KINDS)[])),
    place: fc.constantFrom(...(Object.keys(PLACES) as (keyof typeof PLACES)[])),
    hasDefault: fc.boolean(),
    required: fc.oneof({ weight: 7, arbitrary: fc.constant(false) }, fc.constant(true)),
    group: rarely(...GROUPS),
    requires: rarely(...NAMES),
    conflicts: rarely(...NAMES),
    namesNegation: rarely(true),
    oldName: fc.constantFrom('first', 'last'),
    // What the user says of it: which of its values, and where, if sources are mixed.
    pick: fc.option(fc.nat(11), { nil: undefined, freq: 3 }),
    source: fc.constantFrom('line', 'env', 'config'),
  });

/** `tool run go`, with up to five destinations spread over it. */
export const tools = fc.record({
  destinations: fc
    .tuple(...NAMES.map(destination))
    .chain((all) => fc.subarray(all, { minLength: 1 })),
  booleanValues: rarely(true),
  looseFlags: rarely(true),
  files: fc.constantFrom([], ['a.txt'], ['a.txt', 'b.txt']),
  rest: rarely([], ['--alpha', 'go']),
});

type Tool = typeof tools extends fc.Arbitrary<infer Value> ? Value : never;
type Destination = Tool['destinations'][number];

export const destOf = ({ name }: Destination) => name.replace('-t', 'T');
const endingOf = ({ kind }: Destination) => (kind === 'family' ? '.*' : '');
const hasNegation = ({ kind }: Destination) => ['limit', 'boolean', 'pair'].includes(kind);

/** Whether a relation of `owner` can name `other`. */
function sees(owner: Destination, other: Destination) {
  if (owner.place === 'shared') return other.place === 'shared';
  const depth = ({ place }: Destination) => ['', 'run', 'go'].indexOf(PLACES[place][0]!);
  return other !== owner && depth(other) <= depth(owner);
}

export const isPromised = ({ required, group }: Destination) => required && group === undefined;

function declare(parser, tool: Tool, places: string[], { hasOldNames = false }) {
  const groups = {};
  const makeGroup = (name: string) => {
    if (name === 'conditional') {
      return parser.addArgumentGroup(name, { activeWhen: (args) => !!args.get('alpha') });
    }
    return name.startsWith('ex')
      ? parser.addMutuallyExclusiveGroup({ required: name === 'exactlyOne' })
      : parser.addArgumentGroup(name, { policy: name });
  };
  for (const each of tool.destinations.filter(({ place }) => places.includes(place))) {
    const { name, kind, group } = each;
    const related = (target?: string) =>
      tool.destinations
        .filter((other) => other.name === target && other !== each && sees(each, other))
        .map(
          (other) =>
            `--${each.namesNegation && hasNegation(other) ? 'no-' : ''}${other.name}${endingOf(other)}`,
        );
    const common = { dest: destOf(each), global: each.place === 'global' };
    const old = { ...KINDS[kind].options, ...common, deprecated: true, secret: undefined };
    const addOld = () => hasOldNames && parser.addArgument(`--old-${name}${endingOf(each)}`, old);

    if (each.oldName === 'first') addOld();
    const container = group ? (groups[group] ??= makeGroup(group)) : parser;
    container.addArgument(`--${name}${endingOf(each)}`, {
      ...KINDS[kind].options,
      ...common,
      default: each.hasDefault ? KINDS[kind].usual : undefined,
      required: each.required && !group?.startsWith('ex'),
      requires: related(each.requires),
      conflicts: related(each.conflicts),
    });
    if (kind === 'pair') parser.addArgument(`--no-${name}`, { ...common, action: 'storeFalse' });
    if (each.oldName === 'last') addOld();
  }
  return parser;
}

/** The ways to build one tool, none of which should matter. */
export interface Style {
  /** Each flag has a deprecated alias. */
  hasOldNames?: boolean;
  timing?: 'at once' | 'lazy' | 'module';
  hasDefaults?: boolean;
  files?: Record<string, string>;
  /** More options for `--config`. */
  config?: object;
}

export function buildTool(tool: Tool, style: Style = {}) {
  const { timing = 'at once', hasDefaults, files = {} } = style;
  const { booleanValues, looseFlags } = tool;
  const shared = declare(new ArgumentParser(), tool, ['shared'], style);
  const addCommand = (parser, name, options, define) => {
    const commands = parser.addSubparsers(hasDefaults ? { default: name } : {});
    commands.addParser('stop');
    if (timing === 'at once') return define(commands.addParser(name, options));
    commands.addParser(
      name,
      options,
      timing === 'lazy' ? define : async () => ({ default: define }),
    );
  };

  const parser = parserOf([['--config', { action: 'config', global: true, ...style.config }]], {
    envPrefix: 'T',
    fromFilePrefix: '@',
    defaultHelp: true,
    parents: [shared],
    booleanValues,
    looseFlags,
    host: { readFile: (path) => files[path] },
  });
  declare(parser, tool, ['root', 'global'], style);
  addCommand(parser, 'run', { parents: [shared] }, (run) => {
    declare(run, tool, ['run'], style);
    addCommand(run, 'go', {}, (go) => {
      declare(go, tool, ['go'], style).addArgument('files', { nargs: '*' });
      if (tool.rest) addAll(go, [['rest', { nargs: '--' }]]);
    });
  });
  return parser;
}

function wordsFor(flag: string, { kind, name }: Destination, value, tool: Tool) {
  if (kind === 'family') {
    return Object.entries(value).map(([key, item]) => `${flag}.${key}=${item}`);
  }
  if (kind === 'count') return Array(value).fill(flag);
  if (kind === 'boolean' && tool.booleanValues) return [flag, String(value)];
  if (value === false) return [kind === 'pair' ? `--no-${name}` : flag.replace('--', '--no-')];
  return [value === true ? flag : `${flag}=${value}`];
}

/** What the user says, each value by the source that `sourceOf` picks. */
export function inputFor(
  tool: Tool,
  sourceOf: (destination: Destination) => string,
  { usesOldNames = false, namesCommands = true } = {},
) {
  const words = { '': [] as string[], run: [] as string[], go: [] as string[] };
  const env = {};
  const go = {};
  const run = { go };
  const config = { run };
  for (const each of tool.destinations) {
    if (each.pick === undefined) continue;
    const { values } = KINDS[each.kind];
    const value = values[each.pick % values.length];
    const name = usesOldNames ? `old-${each.name}` : each.name;
    // Odd picks use the innermost command that accepts it. Not so in a config's exclusive group,
    // where a section is meant to beat the keys around it.
    // A family has no environment variable, and no other spelling.
    const isFamily = each.kind === 'family';
    const source = isFamily && sourceOf(each) === 'env' ? 'line' : sourceOf(each);
    const isInner = each.pick % 2 === 1 && !(source === 'config' && each.group?.startsWith('ex'));
    const levels = each.place === 'global' ? ['', 'go'] : PLACES[each.place];
    const level = levels.at(isInner ? -1 : 0)!;
    if (source === 'env') env[`T_${name.toUpperCase().replaceAll('-', '_')}`] = String(value);
    else if (source === 'config') ({ '': config, run, go })[level]![name] = value;
    else {
      const flag = `--${tool.looseFlags && !isFamily ? name.replace('-t', 'T') : name}`;
      words[level].push(...wordsFor(flag, each, value, tool));
    }
  }
  const named = (name: string) => (namesCommands ? [name] : []);
  const rest = tool.rest?.length ? ['--', ...tool.rest] : [];
  const argv = [words[''], named('run'), words.run, named('go'), words.go, tool.files, rest].flat();
  return { argv, env, config };
}
