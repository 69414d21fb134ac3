import { expect, test } from '@jest/globals';
import { codesOf, parserOf, valuesOf } from '../../support/parser.js';

const tool = () =>
  parserOf([['--format', { choices: ['json', 'text'] }]], { envPrefix: 'T' }).withCommand(
    'run',
    (run) => run.withArgument('--format', { choices: ['json', 'csv'] }),
  );

test.each([
  ['csv', 'run', 'csv'],
  ['csv', 'run --format json', 'json'],
  ['text', '--format json run', 'json'],
])('T_FORMAT=%s need only suit the level that prevails in %j', (T_FORMAT, line, format) => {
  expect(valuesOf(tool(), line, { env: { T_FORMAT } }).format).toBe(format);
});

test('it is rejected where it does not', () => {
  expect(codesOf(tool(), 'run', { env: { T_FORMAT: 'text' } })).toEqual(['invalid-choice']);
});

test('each level keeps a value that suits it', () => {
  const parser = tool();
  const [outer] = parser.getArguments();
  expect(parser.parseArgs(['run'], { env: { T_FORMAT: 'json' } }).get(outer)).toBe('json');
});

test("a variable that only the parent reads has to suit the parent's option", () => {
  const parser = parserOf([['--size', { type: 'int', env: 'SIZE' }]]);
  parser.addSubparsers().addParser('run').addArgument('--size', { type: 'float' });
  expect(codesOf(parser, 'run', { env: { SIZE: '1.5' } })).toEqual(['invalid-value']);
});
