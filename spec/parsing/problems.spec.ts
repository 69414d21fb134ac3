import { expect, jest, test } from '@jest/globals';
import { compareOrders, MISSING, orderAmongSources, WHOLE_LINE } from '../../lib/parsing/order.js';
import { type ProblemDetails, Problems } from '../../lib/parsing/problems.js';
import { errorOf, parserOf, warningsOf } from '../support/parser.js';

test('problems are listed by word, then by source and section, then for the whole line', () => {
  const orders = [
    0,
    7,
    orderAmongSources(1, 2),
    orderAmongSources(1, 3),
    orderAmongSources(2, 1),
    WHOLE_LINE,
    MISSING,
  ];
  const signs = orders.map((left) => orders.map((right) => Math.sign(compareOrders(left, right))));
  expect(signs).toEqual(orders.map((_, left) => orders.map((_, right) => Math.sign(left - right))));
});

test('an error has the first ten problems of the line, whichever stage finds them', () => {
  const unknown = Array.from({ length: 12 }, (_, index) => `--bogus${index}=1`);
  const { problems } = errorOf(parserOf([['-n', { type: 'int' }]]), ['-n', 'x', ...unknown]);
  expect(problems.map(({ source }) => source)).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((index) => ({ kind: 'argv', index })),
  );
});

test('no message is built for a problem after the tenth', () => {
  const problems = new Problems();
  const describe = jest.fn(() => ({}) as ProblemDetails);
  for (let count = 0; count < 12; count++) problems.add(MISSING, describe);
  expect(describe).toHaveBeenCalledTimes(10);
});

test('an earlier problem pushes out the tenth', () => {
  const problems = new Problems();
  for (let position = 10; position >= 0; position--) {
    problems.add(position, () => ({ message: String(position) }) as ProblemDetails);
  }
  expect(problems.list.map(({ message }) => message).join('')).toBe('0123456789');
});

test('a line gets at most ten warnings of typos', () => {
  const parser = parserOf([['--out'], ['files', { nargs: '*' }]]);
  const line = Array.from({ length: 12 }, (_, index) => `--out ${index}`);
  expect(warningsOf(parser, line)).toHaveLength(10);
});
