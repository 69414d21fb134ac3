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
