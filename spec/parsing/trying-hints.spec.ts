// A hint is tried on a changed command line before it is given. That must have no side effects.
import { expect, jest, test } from '@jest/globals';
import { errorOf, parserOf } from '../support/parser.js';

const HINT = 'write --size=-x';

test.each([['int'], [Number]])(
  'no hint proposes a value that the built-in type %p rejects',
  (type) => {
    expect(errorOf(parserOf([['--size', { type }]]), '--size -x').message).not.toContain(HINT);
  },
);

test("the program's own converter is not run for a hint", () => {
  const type = jest.fn();
  expect(errorOf(parserOf([['--size', { type }]]), '--size -x').message).toContain(HINT);
  expect(type).not.toHaveBeenCalled();
});

test('an escaped @word is not opened as a file for a hint', () => {
  const readFile = jest.fn(() => '');
  const parser = parserOf([['--size'], ['name']], { fromFilePrefix: '@', host: { readFile } });
  expect(errorOf(parser, '@@me --size -x').message).toContain(HINT);
  expect(readFile).not.toHaveBeenCalled();
});

test('a subcommand that only the changed line would choose is not defined for a hint', () => {
  const define = jest.fn();
  const parser = parserOf([['--size'], ['-x']]);
  parser.addSubparsers({ required: false }).addParser('build', {}, define);
  expect(errorOf(parser, '--size -x build').message).toContain(HINT);
  expect(define).not.toHaveBeenCalled();
});
