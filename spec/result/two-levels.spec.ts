// A program and its subcommand declare one dest with different types, and only the program's is given.
import { describe, expect, test } from '@jest/globals';
import { parserOf, valuesOf } from '../support/parser.js';

const INT = { type: 'int' };
const FLOAT = { type: 'float' };
const COUNT = { action: 'count' };
const ON = { action: 'storeTrue' };
const quoted = (text) => `<${text}>`;
const constant = (value) => ({ action: 'storeConst', const: value });

function valueFor(outer, inner, line, flag = '--x') {
  const parser = parserOf([[flag, outer]]).withCommand('run', (run) =>
    run.withArgument(flag, inner),
  );
  return valuesOf(parser, line).x;
}

describe("the property has the program's value if the subcommand's argument could give it", () => {
  test.each([
    [INT, COUNT, '--x=2', 2],
    [INT, COUNT, '--x=0', 0],
    [FLOAT, { ...COUNT, default: 5 }, '--x=2', 2],
    [FLOAT, { ...COUNT, default: 5 }, '--x=0', 0],
    [{ type: 'json' }, ON, '--x=true', true],
    [FLOAT, constant(2), '--x=2', 2],
    [{}, { ...INT, nargs: '?', const: 'auto' }, '--x=auto', 'auto'],
    [{ negatable: true }, { ...INT, negatable: true }, '--no-x', false],
    [constant(2), FLOAT, '--x', 2],
    [{ type: quoted, negatable: true }, { type: quoted }, '--x=a', '<a>'],
  ])('%j above %j, for %s', (outer, inner, line, value) => {
    expect(valueFor(outer, inner, `${line} run`)).toBe(value);
  });
});

describe("the property has the subcommand's value if its argument could not give the program's", () => {
  test.each([
    [FLOAT, COUNT, '--x=1.5', 0],
    [FLOAT, COUNT, '--x=-1', 0],
    [{}, ON, '--x=yes', false],
    [{}, constant(2), '--x=a', undefined],
    [{}, { ...INT, const: 'auto' }, '--x=auto', undefined],
    [{ nargs: '?' }, { ...INT, nargs: '?', default: 1 }, '--x --', 1],
    [{ negatable: true }, INT, '--no-x', undefined],
    [{ ...INT, nargs: '?', const: 'auto', negatable: true }, INT, '--x --', undefined],
    [{}, { ...INT, negatable: true }, '--x=a', undefined],
    [{}, { choices: ['a'] }, '--x=b', undefined],
    [{ choices: ['a', 'b'] }, { choices: ['a'] }, '--x=b', undefined],
  ])('%j above %j, for %s', (outer, inner, line, value) => {
    expect(valueFor(outer, inner, `${line} run`)).toBe(value);
  });
});

test('an option family is judged by the value of each key', () => {
  expect(valueFor(FLOAT, INT, '--x.a=1 --x.b=2 run', '--x.*')).toEqual({ a: 1, b: 2 });
  expect(valueFor(FLOAT, INT, '--x.a=1 --x.b=2.5 run', '--x.*')).toEqual({});
});

test.each([
  [{ action: 'boolean' }, ON, '--x', true],
  [COUNT, INT, '--x', 1],
  [constant(2), INT, '--x', 2],
  [constant('a'), { choices: ['a', 'b'] }, '--x', 'a'],
  [{ choices: ['a'] }, { choices: ['a'] }, '--x=a', 'a'],
])('%j and %j are of one type, and so are one value', (outer, inner, line, value) => {
  const parser = parserOf([['--x', outer]]);
  const key = parser
    .addSubparsers()
    .addParser('run')
    .addArgument('--x', inner as never);
  expect(parser.parseArgs([line, 'run']).get(key)).toBe(value);
});
