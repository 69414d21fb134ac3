import { describe, expect, test } from '@jest/globals';
import { range } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const convert = (options, text) => valuesOf(parserOf([['-x', options]]), [`-x=${text}`]).x;
const rejectionOf = (options, text) => errorOf(parserOf([['-x', options]]), [`-x=${text}`]);

describe('choices, delimiter and transform', () => {
  test.each([
    [{ type: 'int', choices: [1, 2] }, '02', 2],
    [{ type: 'int', choices: range(1, 9) }, '9', 9],
    [{ type: 'date', choices: [new Date(0)] }, '1970-01-01', new Date(0)],
    [{ choices: ['Read', 'Write'], ignoreCase: true }, 'WRITE', 'Write'],
    [{ choices: new Set(['a']).values() }, 'a', 'a'],
    [{ type: 'int', delimiter: ',' }, '1,2', [1, 2]],
    [{ delimiter: ',' }, '', []],
    [
      { action: 'append', delimiter: ',', transform: (all) => new Set(all) },
      'a,b,a',
      new Set(['a', 'b']),
    ],
  ])('case %# converts', (options, text, value) => expect(convert(options, text)).toEqual(value));

  test('a wrong choice lists the first ten, and suggests', () => {
    const error = rejectionOf({ choices: [...'abcdefghijkl', 'fast'] }, 'fsat');
    expect(error).toMatchObject({
      code: 'invalid-choice',
      suggestions: ['fast'],
      message: expect.stringMatching(/'i', 'j' and 3 more\)$/),
    });
    expect(rejectionOf({ type: 'int', choices: range(1, 9) }, '10')).toMatchObject({
      code: 'invalid-choice',
      message: expect.stringContaining('from 1 to 9'),
    });
  });

  test('a transform sees an empty list, but neither a default, an absence nor a rejected word', () => {
    const seen: unknown[] = [];
    const transform = (value) => seen.push(value);
    const parser = parserOf([
      ['-a', { action: 'append', transform }],
      ['-b', { default: 'final', transform }],
      ['-c', { type: 'int', transform }],
    ]);
    expect(valuesOf(parser, '')).toEqual({ a: 1, b: 'final' });
    errorOf(parser, '-c x');
    expect(seen).toEqual([[], []]);
  });

  test('a transform rejects by throwing', () => {
    const transform = () => {
      throw new Error('has a repeat');
    };
    expect(errorOf(parserOf([['-x', { nargs: '+', transform }]]), '-x a a').message).toBe(
      "argument -x: invalid value 'a a': has a repeat",
    );
  });

  test('a secret is repeated nowhere', () => {
    const type = (text) => JSON.parse(text);
    const parser = parserOf([['--key', { type, default: 'hunter2', prompt: { secret: true } }]], {
      defaultHelp: true,
    });
    const { message, token } = errorOf(parser, '--key hunter2');
    expect([message, token, parser.formatHelp(), parser.parseArgs([])].join()).not.toContain(
      'hunter2',
    );
  });
});
