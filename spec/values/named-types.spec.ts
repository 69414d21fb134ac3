import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const convert = (options, text) => valuesOf(parserOf([['-x', options]]), [`-x=${text}`]).x;
const rejectionOf = (options, text) => errorOf(parserOf([['-x', options]]), [`-x=${text}`]);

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
  ])('%s rejects "%s": %s', (type, text, reason) => {
    const { code, message } = rejectionOf({ type }, text);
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
