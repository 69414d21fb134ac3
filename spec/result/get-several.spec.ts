import { expect, test } from '@jest/globals';
import { parserOf } from '../support/parser.js';

const parser = parserOf();
const record = parser.addArgument('--record');
const files = parser.addArgument('paths', { nargs: '*' });
const args = parser.parseArgs(['--record', 'r', 'a']);

test('an object of arguments gives a plain object with its keys', () => {
  expect(args.get({ record, files })).toStrictEqual({ record: 'r', files: ['a'] });
  expect(args.get({})).toStrictEqual({});
});

test('a list of arguments gives a list', () => {
  expect(args.get([files, record])).toEqual([['a'], 'r']);
});

test.each([['paths'], [undefined], [{ files }]])('%j in place of an argument is named', (wrong) => {
  expect(() => args.get({ files, wrong } as never)).toThrow(
    "get: 'wrong' must be what addArgument returned",
  );
});
