// Following a hint for a config key removes that problem, and adds none.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addAll, parserOf, withFiles } from '../support/parser.js';
import { runs } from './generators.js';

/** Each option with a value that suits it. */
const OPTIONS: [flag: string, options: object, key: string, value: unknown][] = [
  ['--keep', { type: 'int' }, 'keep', 2],
  ['--dry-run', { action: 'storeTrue' }, 'dry-run', true],
  ['--tags', { action: 'append' }, 'tags', ['a']],
  ['--data', { type: 'json' }, 'data', { a: 1 }],
  ['--env.*', {}, 'env', { A: 'b' }],
  ['--cover.on', { action: 'boolean' }, 'cover.on', true],
  ['--cover.min', { type: 'int' }, 'cover.min', 80],
  ['--cover.tags.*', {}, 'cover.tags', { a: 'b' }],
  ['--db.host', {}, 'db.host', 'h'],
];
const SECTIONS = [[], ['prune'], ['db'], ['db', 'dump']];

const declarations = fc.uniqueArray(
  fc.record({
    option: fc.nat(OPTIONS.length - 1),
    section: fc.nat(SECTIONS.length - 1),
    isGlobal: fc.boolean(),
  }),
  { minLength: 2, maxLength: 9, selector: ({ option, section }) => `${option} ${section}` },
);
const entries = fc.array(
  fc.record({
    option: fc.nat(OPTIONS.length - 1),
    section: fc.nat(SECTIONS.length - 1),
    form: fc.constantFrom('right', 'right', 'typo', 'stem', 'nested'),
  }),
  { minLength: 1, maxLength: 4 },
);

function sectionOf(config, path: string[]) {
  return path.reduce((object, name) => (object[name] ??= {}), config);
}

function configOf(list) {
  const config = {};
  for (const { option, section, form } of list) {
    const [, , key, value] = OPTIONS[option]!;
    const [stem, rest] = key.split('.');
    const object = sectionOf(config, SECTIONS[section]!);
    if (form === 'typo') object[`${key}x`] = value;
    else if (form === 'right' || !rest || stem === 'db') object[key] = value;
    else object[stem!] = form === 'stem' ? value : { [rest]: value };
  }
  return structuredClone(config);
}

function problemsFor(declared, config, line: string[]) {
  const root = parserOf([['-c', { action: 'config', default: 'f' }]], {
    host: withFiles({ f: JSON.stringify(config) }),
  });
  const commands = root.addSubparsers({ required: false });
  const db = commands.addParser('db');
  const parsers = [
    root,
    commands.addParser('prune'),
    db,
    db.addSubparsers({ required: false }).addParser('dump'),
  ];
  for (const { option, section, isGlobal } of declared) {
    const [flag, options] = OPTIONS[option]!;
    const isAlone = declared.filter((each) => each.option === option).length === 1;
    addAll(parsers[section], [[flag, { ...options, global: isGlobal && isAlone }]]);
  }
  const result = root.tryParseArgs(line);
  return (result.ok ? [] : result.error.problems).map((each) => ({
    ...each,
    from: SECTIONS[parsers.indexOf(each.parser as never)]!,
  }));
}

/** The configs that the hint and each suggestion of `problem` lead to. */
function* edits(config, problem) {
  const { from } = problem;
  const moved = (path: string[], key: string) => {
    const copy = structuredClone(config);
    // The token of a nested key is dotted.
    const steps =
      problem.token in sectionOf(copy, from) ? [problem.token] : problem.token.split('.');
    const holder = sectionOf(copy, [...from, ...steps.slice(0, -1)]);
    const value = holder[steps.at(-1)];
    delete holder[steps.at(-1)];
    const target = sectionOf(copy, path);
    // An object joins one that is there already.
    const isMerged =
      typeof target[key] === 'object' && !Array.isArray(value) && typeof value === 'object';
    if (isMerged) Object.assign(target[key], value);
    else if (key in target) return undefined;
    else target[key] = value;
    return copy;
  };
  const [, hint] = problem.message.split('\n');
  if (hint) {
    yield moved(
      [...hint.matchAll(/'(\w+)'/g)].map(([, name]) => name),
      problem.token,
    );
  }
  for (const key of problem.suggestions) yield moved(from, key);
}

test('following a hint for a key leaves one problem fewer', () => {
  let followed = 0;
  const property = fc.property(
    declarations,
    entries,
    fc.constantFrom(...SECTIONS),
    (declared, list, line) => {
      const config = configOf(list);
      const before = problemsFor(declared, config, line);
      for (const problem of before.filter(({ code }) => code === 'config-file')) {
        for (const edited of edits(config, problem)) {
          followed++;
          const after = edited ? problemsFor(declared, edited, line).length : 'the key is taken';
          expect({ config, edited, after }).toEqual({ config, edited, after: before.length - 1 });
        }
      }
    },
  );
  fc.assert(property, runs(400));
  expect(followed).toBeGreaterThan(0);
});
