import { expect, test } from '@jest/globals';
import { types } from '../../../lib/index.js';
import { addAll, parserOf, problemsOf, valuesOf } from '../../support/parser.js';

function tool(outer, ...inner) {
  const parser = parserOf([['--x', outer]]);
  inner.reduce(
    (above, options) => addAll(above.addSubparsers().addParser('run'), [['--x', options]]),
    parser,
  );
  return parser;
}

test.each([
  [{ choices: ['a', 'b'] }, { choices: ['a', 'c'], default: 'c' }, 'a', 'a'],
  [{ choices: ['a', 'b'] }, { choices: ['a', 'c'], default: 'c' }, 'b', 'c'],
  [{}, { choices: ['a', 'c'], default: 'c' }, 'a', 'a'],
  [{ type: 'int' }, { type: 'float', default: 0.5 }, '2', 2],
  [{ type: 'float' }, { type: 'int', default: 1 }, '2', 2],
  [{ type: 'float' }, { type: 'int', default: 1 }, '2.5', 1],
  [{ type: 'float' }, { type: types.int({ max: 5 }), default: 1 }, '9', 1],
  [{ type: 'duration' }, { type: 'int', default: 1 }, '2s', 1],
  [{}, { type: 'int', default: 1 }, '2', 1],
  [{ type: 'int', delimiter: ',' }, { type: 'float', delimiter: ',', default: [] }, '1,2', [1, 2]],
  [{ type: 'int' }, { type: 'float', delimiter: ',', default: [] }, '1', []],
])('outer %j, inner %j: --x %s gives %j', (outer, inner, text, value) => {
  expect(valuesOf(tool(outer, inner), `--x ${text} run`).x).toEqual(value);
});

test('a value passes a level that could not have had it, and is overridden to a later one', () => {
  const parser = tool(
    { choices: ['a', 'b'] },
    { choices: ['c'] },
    { choices: ['a', 'c'], default: 'c' },
  );
  expect(valuesOf(parser, '--x a run run').x).toBe('a');
  expect(valuesOf(parser, '--x a run run --x c').x).toBe('c');
});

test.each([
  ['all', '--no-tls --port 1', 0],
  ['all', '--no-tls', 1],
  ['allOrNone', '--no-tls --port 1', 0],
  ['allOrNone', '--no-tls', 0],
  ['allOrNone', '--tls', 1],
] as const)('under the policy %s, %j has %i problems', (policy, line, count) => {
  const parser = parserOf();
  addAll(parser.addArgumentGroup('server', { policy }), [
    ['--tls', { action: 'boolean' }],
    ['--port'],
  ]);
  expect(problemsOf(parser, line)).toHaveLength(count);
});
