import { expect, test } from '@jest/globals';
import { parserOf, valuesOf, withFiles } from '../../support/parser.js';

const tool = (f: string, definitions: unknown[][], options = {}) =>
  parserOf(definitions, { fromFilePrefix: '@', host: withFiles({ f }), ...options });
const FLAG_AND_WORDS = [
  ['-v', { action: 'storeTrue' }],
  ['words', { nargs: '*' }],
];

test.each([
  ['-v false', true, { v: false, words: [] }],
  ['-v is verbose', true, { v: false, words: ['-v is verbose'] }],
  ['-v true', false, { v: false, words: ['-v true'] }],
])('the line %j, with booleanValues: %s', (line, booleanValues, values) => {
  expect(valuesOf(tool(line, FLAG_AND_WORDS, { booleanValues }), '@f')).toEqual(values);
});

const withDefault = (f: string) =>
  tool(f, [['--name'], ['target']])
    .withSubparsers({ default: 'serve' })
    .withCommand('serve', (serve) => serve.withArgument('--port'));

test("a line with the default subcommand's option starts that subcommand", () => {
  expect(valuesOf(withDefault('a\n--port 80'), '@f')).toMatchObject({ target: 'a', port: '80' });
});

test('such a line is a value where the program still needs one', () => {
  expect(valuesOf(withDefault('a\n--name\n--port 80'), '@f').name).toBe('--port 80');
});
