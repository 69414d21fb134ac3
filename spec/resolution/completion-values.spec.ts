import { expect, jest, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { parserOf } from '../support/parser.js';

/** The values that a completer is given after these words. */
function valuesSoFar(parser, ...line) {
  let values;
  parser.addArgument('--last', {
    complete: (_prefix, args) => {
      values = args.getAttrs();
      return [];
    },
  });
  complete(parser, [...line, '--last', '']);
  return values;
}

test('a completer gets text that is not among the choices', () => {
  const parser = parserOf([['--level', { type: 'int', choices: [1, 2] }]]);
  expect(valuesSoFar(parser, '--level', '3')).toEqual({ level: '3' });
});

test('a default that does not fit its type is left out', () => {
  const parser = parserOf();
  parser.addArgument('--jobs').setDefault('auto').type('int');
  expect(valuesSoFar(parser)).toEqual({});
});

test('no config file is read', () => {
  const readFile = jest.fn(() => '{ "name": "a" }');
  const parser = parserOf([['-c', { action: 'config' }], ['--name']], { host: { readFile } });
  expect(valuesSoFar(parser, '-c', 'a.json')).toEqual({ c: 'a.json' });
  expect(readFile).not.toHaveBeenCalled();
});
