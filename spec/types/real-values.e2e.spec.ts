// Runs generated definitions, and has the compiler check each real value against the inferred type.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ArgumentParser, ArgumentParserError, DefinitionError } from '../../lib/index.js';
import { scratch, writeFiles } from '../support/processes.js';
import { compile } from './compiler.js';

/** The source text of each option's values. */
const OPTIONS = {
  action: [
    ...'store storeTrue storeConst append appendConst extend count boolean'
      .split(' ')
      .map((name) => `'${name}'`),
    "() => 'custom'",
  ],
  nargs: ["'?'", "'?'", "'*'", "'+'", "'...'", "'--'", "'command'", '1', '2', '{ min: 0, max: 2 }'],
  type: ["'int'", "'bigint'", 'Number', 'Boolean', 'Date', 'wrap'],
  choices: ["['1', '2']", '[1, 2]'],
  delimiter: ["','"],
  const: ['null', '7', "'c'", "['c']"],
  default: ['null', "'1'", '1', '[]', 'false'],
  required: ['true'],
  negatable: ['true'],
  transform: ['(value) => ({ value })'],
};
const WRAP = "const wrap = (text = '') => ({ text });";
const SETTERS = { const: 'setConst', default: 'setDefault' };
const GROUPS = [
  "{ policy: 'all' }",
  "{ policy: ci ? 'all' : undefined }",
  '{ activeWhen: () => ci }',
];

const LINES = ['', '1', '1,2', '1 2', '2024-01-31', '-- 1']
  .flatMap((words) => [words, `--xy ${words}`, `--xy ${words} --xy ${words}`])
  .concat('--no-xy', '--xy 1 --no-xy', '--no-xy --xy 1', '--no-xy --xy')
  .concat('--xy.a', '--xy.a 1')
  .concat('--zz', '--zz 1', '--zz 1 --xy', '--xy 1 --zz', '--xy 1 --zz 1', '--xy --zz')
  .map((line) => line.split(' ').filter(Boolean));
const FALLBACKS = [
  ...['', '1', 'false'].map((XY) => ({ env: { T_XY: XY } })),
  ...[1, '1', true, false, null, [], [1, 2], [[1, 2]], { a: 1 }].map((xy) => ({ config: { xy } })),
];

const option = fc
  .constantFrom(...Object.entries(OPTIONS))
  .chain(([key, values]) =>
    fc.record({ key: fc.constant(key), value: fc.constantFrom(...values), isSure: fc.boolean() }),
  );

const options = (maxLength: number) =>
  fc.uniqueArray(option, { minLength: 1, maxLength, selector: ({ key }) => key });
const name = fc.constantFrom("'--xy'", "'--xy'", "'--xy'", "'xy'", "'xy'", "'--xy.*'");

/** A call of `withArgument`. */
const call = (names: fc.Arbitrary<string>, maxLength: number, fixed: string[] = []) =>
  fc.tuple(names, options(maxLength)).map(([name, chosen]) => {
    const entries = chosen.map(
      ({ key, value, isSure }) => `${key}: ${isSure ? value : `ci ? ${value} : undefined`}`,
    );
    return `withArgument(${name}, { ${[...entries, ...fixed].join(', ')} })`;
  });

/** `line` is the source of the argv to parse, made from the one that is given. */
const reading = (chain: string, line = 'argv') =>
  `const chain = parser.${chain}; return (argv = [''], options = {}) => chain.parseArgs(${line}, options).xy;`;

/** The body of a function of `parser` and `ci` that returns a function from a line to the value. */
const definition = fc.oneof(
  call(name, 4).map((only) => reading(only)),
  fc
    .tuple(fc.constantFrom(...GROUPS), call(name, 4))
    .map(([group, member]) =>
      reading(`withArgumentGroup('g', ${group}, (group) => group.${member})`),
    ),
  // A transform would be given the other argument's value too, which docs/types.md warns of.
  fc
    .tuple(call(name, 2), call(fc.constant("'--zz'"), 2, ["dest: 'xy'"]))
    .filter((calls) => !calls.join().includes('transform'))
    .map(([first, second]) => reading(`${first}.${second}`)),
  fc
    .tuple(
      call(name, 2),
      call(name, 2),
      fc.constantFrom("[...argv, 'go']", "['go', ...argv]", "[...argv, 'go', ...argv]"),
    )
    .map(([outer, inner, line]) =>
      reading(`${outer}.withCommand('go', (go) => go.${inner})`, line),
    ),
  fc.tuple(name, options(4)).map(([name, chosen]) => {
    // A transform is typed by the setters before it, so it goes after those that change its input.
    const isLate = ({ key }) => Number(key === 'transform');
    const calls = chosen
      .toSorted((left, right) => isLate(left) - isLate(right))
      .map(({ key, value }) => `.${SETTERS[key] ?? key}(${value})`);
    return `const key = parser.addArgument(${name})${calls.join('')}; return (argv = [''], options = {}) => parser.parseArgs(argv, options).get(key);`;
  }),
);

function sourceOf(value: unknown): string {
  if (value instanceof Date) return 'new Date()';
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value));
  return `{ ${Object.entries(value).map(([key, each]) => `${key}: ${sourceOf(each)}`)} }`;
}

/** Nothing for a line or a definition that is rejected. */
function unlessRejected(work: () => string): string[] {
  try {
    return [work()];
  } catch (error) {
    if (error instanceof ArgumentParserError || error instanceof DefinitionError) return [];
    throw error;
  }
}

function valuesOf(body: string): string[] {
  const define = new Function('parser', 'ci', `${WRAP} ${body}`);
  const runs = [...LINES.map((line) => [line]), ...FALLBACKS.map((options) => [[], options])];
  const values = [true, false].flatMap((ci) =>
    runs.flatMap((run) =>
      unlessRejected(() =>
        sourceOf(define(new ArgumentParser({ envPrefix: 'T', host: { env: {} } }), ci)(...run)),
      ),
    ),
  );
  return [...new Set(values)];
}

const folder = scratch({}, ['@types']);

test('every value that a run gives has the type that the compiler inferred', () => {
  const numRuns = Number(process.env.FUZZ_RUNS ?? 600);
  const cases = fc
    .sample(definition, { numRuns, seed: Number(process.env.FUZZ_SEED ?? 1) })
    .map((body) => ({ body, values: valuesOf(body) }))
    .filter(({ values }) => values.length > 0);
  // Two lines to a case: the definition, which the compiler may reject, and then its values.
  const lines = cases.flatMap(({ body, values }, index) => [
    `const define${index} = (parser: ArgumentParser, ci: boolean) => { ${body} };`,
    `const values${index}: ReturnType<ReturnType<typeof define${index}>>[] = [${values.join(', ')}];`,
  ]);
  writeFiles(folder, {
    'cases.ts': [...lines, WRAP, "import { ArgumentParser } from 'argsmith';"].join('\n'),
  });

  const messages = compile('typescript', folder, ['--noEmit', 'cases.ts']);
  const faults = new Map(
    messages.map((text) => [Number(/^cases\.ts\((\d+)/.exec(text)![1]) - 1, text]),
  );
  const accepted = cases
    .map(({ body }, index) => ({ body, lie: faults.get(2 * index + 1) }))
    .filter((_, index) => !faults.has(2 * index));
  expect(accepted.length).toBeGreaterThan(numRuns / 2);
  expect(accepted.filter(({ lie }) => lie)).toEqual([]);
});
