import { describe, expect, test } from '@jest/globals';
import * as valibot from 'valibot';
import { z } from 'zod';
import { DefinitionError } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const convert = (options, text) => valuesOf(parserOf([['-x', options]]), [`-x=${text}`]).x;
const rejectionOf = (options, text) => errorOf(parserOf([['-x', options]]), [`-x=${text}`]);

describe("the program's own types", () => {
  test('a thrown error gives its message and becomes the cause', () => {
    const cause = new Error('not \x1b today');
    const type = () => {
      throw cause;
    };
    expect(rejectionOf({ type }, 'a')).toMatchObject({
      code: 'invalid-value',
      cause,
      message: "argument -x: invalid value 'a': not \\x1b today",
    });
  });

  test('a function gets only the text, and NaN is an error', () => {
    expect([convert({ type: parseInt }, '11'), rejectionOf({ type: Number }, 'abc').code]).toEqual([
      11,
      'invalid-value',
    ]);
  });

  test('an object converts, formats and names its placeholder', () => {
    const type = {
      convert: (text) => new RegExp(text),
      format: (pattern) => pattern.source,
      metavar: 'REGEX',
    };
    const parser = parserOf([['-x', { type, default: /a+/ }]], { defaultHelp: true });
    expect([valuesOf(parser, '-x b*').x, parser.unparse({ x: /c/ })]).toEqual([/b*/, ['-x=c']]);
    expect(parser.formatHelp()).toMatch(/-x REGEX +\(default: a\+\)/);
  });

  test.each([
    ['zod', z.coerce.number().max(9, 'too big'), z.string().refine(async () => true)],
    [
      'valibot',
      valibot.pipe(valibot.string(), valibot.transform(Number), valibot.maxValue(9, 'too big')),
      valibot.pipeAsync(
        valibot.string(),
        valibot.checkAsync(async () => true),
      ),
    ],
  ])('%s schemas work, unless asynchronous', (_name, type, asynchronous) => {
    expect([convert({ type }, '7'), rejectionOf({ type }, '10').message]).toEqual([
      7,
      "argument -x: invalid value '10': too big",
    ]);
    expect(() => convert({ type: asynchronous }, 'a')).toThrow(DefinitionError);
  });
});
