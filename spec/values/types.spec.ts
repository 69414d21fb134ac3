import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as valibot from 'valibot';
import { z } from 'zod';
import { DefinitionError, range, types } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';
import { scratch } from '../support/processes.js';

const convert = (options, text) => valuesOf(parserOf([['-x', options]]), [`-x=${text}`]).x;
const refuse = (options, text) => errorOf(parserOf([['-x', options]]), [`-x=${text}`]);

describe('named types', () => {
  test.each([
    ['string', '0x10', '0x10'],
    ['int', '010', 10],
    ['int', '+1_000', 1000],
    ['int', '-0xFF_FF', -65535],
    ['int', '0o17', 15],
    ['int', '0b101', 5],
    ['int', '-0', 0],
    ['int', '9007199254740991', Number.MAX_SAFE_INTEGER],
    ['float', '-.5e-1', -0.05],
    ['float', '1.', 1],
    ['boolean', 'YES', true],
    ['boolean', 'Off', false],
    ['duration', '1h30m', 5_400_000],
    ['duration', '1.1s', 1100],
    ['duration', '1w 2d 250ms', 777_600_250],
    ['duration', '0', 0],
    ['date', '2024-02-29', new Date(Date.UTC(2024, 1, 29))],
    ['date', '2024-02-29T12:30:15.25+02', new Date(Date.UTC(2024, 1, 29, 10, 30, 15, 250))],
    ['date', '2024-02-29 12:30', new Date(2024, 1, 29, 12, 30)],
    ['url', 'file:logo@2x.png', new URL('file:///logo@2x.png')],
    ['url', 'tag:a@b.com,2004:x', new URL('tag:a@b.com,2004:x')],
    ['url', 'com.example.app:cb', new URL('com.example.app:cb')],
    [Number, '10000000000000000', 1e16],
    ['url', 'https://example.com/a b', new URL('https://example.com/a%20b')],
    ['json', '{"a":[1]}', { a: [1] }],
    ['uuid', '123E4567-e89b-12d3-a456-426614174000', '123E4567-e89b-12d3-a456-426614174000'],
    ['ip', '192.0.2.1', '192.0.2.1'],
    ['ip', 'fe80::1%eth0', 'fe80::1%eth0'],
  ])('%s reads %s', (type, text, value) => expect(convert({ type }, text)).toEqual(value));

  test('bigint keeps every digit', () => {
    expect(convert({ type: 'bigint' }, '-12345678901234567890') === -12345678901234567890n).toBe(
      true,
    );
  });

  test.each([
    ['int', '1,000', 'write it as 1000'],
    ['int', '1.000.000', 'write it as 1000000'],
    ['int', '2.0', 'write it as 2'],
    ['int', '1.5', 'expected an integer'],
    ['int', '1__0', 'expected an integer'],
    ['int', '', 'expected an integer'],
    ['int', '9007199254740992', 'within ±9007199254740991'],
    ['float', '1,5', 'decimals or thousands\n  write it as 1.5'],
    ['float', '1,500', 'write it as 1500 or 1.500'],
    ['float', '1.234,5', 'write it as 1234.5'],
    ['float', 'Infinity', 'expected a number'],
    ['float', '0x10', 'expected a number'],
    ['float', '1e999', 'finite'],
    ['boolean', 'y', 'true or false'],
    ['duration', '30', 'write it as 30s or 30ms'],
    ['duration', '5 minutes', 'write it as 5m'],
    ['duration', '1h30', 'with a unit'],
    ['duration', '', 'with a unit'],
    ['date', '01/02/2024', 'write it as 2024-02-01 or 2024-01-02'],
    ['date', '31.12.2024', 'write it as 2024-12-31'],
    ['date', '2023-02-29', 'no such date'],
    ['date', '2024-01-01T25:00', 'no such date'],
    ['url', 'example.com/a', 'write it as https://example.com/a'],
    ['url', 'localhost:3000', 'write it as https://localhost:3000'],
    ['url', 'C:\\dir', 'with a scheme'],
    ['json', '{a}', 'expected JSON'],
    [
      'uuid',
      '123e4567e89b12d3a456426614174000',
      'write it as 123e4567-e89b-12d3-a456-426614174000',
    ],
    ['ip', '192.0.2.010', 'IPv4 or IPv6'],
    ['ip', '1::2::3', 'IPv4 or IPv6'],
  ])('%s refuses "%s": %s', (type, text, reason) => {
    const { code, message } = refuse({ type }, text);
    expect([code, message, message]).toEqual([
      'invalid-value',
      expect.stringContaining(`'${text}'`),
      expect.stringContaining(reason),
    ]);
  });

  test('converters replaces one for a parser and its commands', () => {
    const parser = parserOf([], {
      converters: { float: (text) => Number(text.replace(',', '.')) },
    });
    parser.addSubparsers().addParser('run').addArgument('x', { type: 'float' });
    expect(valuesOf(parser, 'run 1,5').x).toBe(1.5);
  });
});

describe('factories', () => {
  enum Level {
    Low,
    High,
  }

  test.each([
    [types.int({ min: 1, max: 5 }), '5', 5],
    [types.float({ max: 1 }), '-2.5', -2.5],
    [types.enum(Level), 'hIGH', Level.High],
    [types.enum({ a: 'A', A: 'other' }), 'A', 'other'],
    [types.keyValue(), 'A=b=c', ['A', 'b=c']],
    [types.keyValue(), 'A', ['A', undefined]],
    [types.keyValue({ separator: ['=', '->'], value: 'int' }), 'a->1', ['a', 1]],
  ])('case %# converts', (type, text, value) => expect(convert({ type }, text)).toEqual(value));

  test.each([
    [types.int({ min: 1, max: 5 }), '6', 'from 1 to 5'],
    [types.float({ min: 0 }), '-1', '0 or more'],
    [types.enum(Level), '1', "one of 'Low', 'High'"],
    [types.keyValue(), '=b', 'expected KEY=VALUE'],
    [types.keyValue({ value: 'int' }), 'a=b', 'expected an integer'],
  ])('case %# refuses', (type, text, reason) =>
    expect(refuse({ type }, text).message).toContain(reason),
  );

  test('an enum suggests its nearest name', () =>
    expect(refuse({ type: types.enum(Level) }, 'hihg').suggestions).toEqual(['High']));
});

describe('paths', () => {
  const folder = scratch({ file: '', plain: '' });
  const at = (name) => join(folder, name);
  chmodSync(at('plain'), 0o644);

  test.each([
    [{}, at('none')],
    [
      {
        exists: true,
        kind: 'file',
        readable: true,
        writable: true,
        executable: true,
        absolute: true,
      },
      at('file'),
    ],
    [{ kind: 'directory' }, folder],
    [{ exists: false, creatable: true }, at('none')],
    [{ kind: 'file', creatable: true }, at('file')],
    [{ exists: true, allowDash: true }, '-'],
  ])('%j accepts case %#', (options, path) =>
    expect(convert({ type: types.path(options as never) }, path)).toBe(path),
  );

  test.each([
    [{}, '', 'expected a path'],
    [{ exists: true }, '-', 'no such file'],
    [{ readable: true }, at('file/below'), 'no such file'],
    [{ exists: false }, at('file'), 'exists already'],
    [{ kind: 'file' }, folder, 'this is a directory'],
    [{ kind: 'directory' }, at('file'), 'expected a directory'],
    [{ executable: true }, at('plain'), 'cannot be executed'],
    [{ creatable: true }, at('none/file'), 'cannot be created'],
    [{ absolute: true }, 'here', 'absolute'],
  ])('%j refuses case %#', (options, path, reason) =>
    expect(refuse({ type: types.path(options as never) }, path).message).toContain(reason),
  );
});

describe("the program's own types", () => {
  test('a thrown error gives its message and becomes the cause', () => {
    const cause = new Error('not \x1b today');
    const type = () => {
      throw cause;
    };
    expect(refuse({ type }, 'a')).toMatchObject({
      code: 'invalid-value',
      cause,
      message: "argument -x: invalid value 'a': not \\x1b today",
    });
  });

  test('a function gets only the text, and NaN is a refusal', () => {
    expect([convert({ type: parseInt }, '11'), refuse({ type: Number }, 'abc').code]).toEqual([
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
    expect([convert({ type }, '7'), refuse({ type }, '10').message]).toEqual([
      7,
      "argument -x: invalid value '10': too big",
    ]);
    expect(() => convert({ type: asynchronous }, 'a')).toThrow(DefinitionError);
  });
});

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
    const error = refuse({ choices: [...'abcdefghijkl', 'fast'] }, 'fsat');
    expect(error).toMatchObject({
      code: 'invalid-choice',
      suggestions: ['fast'],
      message: expect.stringMatching(/'i', 'j' and 3 more\)$/),
    });
    expect(refuse({ type: 'int', choices: range(1, 9) }, '10')).toMatchObject({
      code: 'invalid-choice',
      message: expect.stringContaining('from 1 to 9'),
    });
  });

  test('a transform sees an empty list, but neither a default, an absence nor a refused word', () => {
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

  test('a transform refuses by throwing', () => {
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
