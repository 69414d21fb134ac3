import { expect, test } from '@jest/globals';
import * as valibot from 'valibot';
import { z } from 'zod';
import { DefinitionError } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';
const convert = (type, text) => valuesOf(parserOf([['--x', { type }]]), [`--x=${text}`]).x;
const rejectionOf = (type, text) => errorOf(parserOf([['--x', { type }]]), [`--x=${text}`]);

test.each([
  ['url', 'localhost:3000#top', 'write it as https://localhost:3000#top'],
  ['url', ' db:5432', 'with a scheme'],
  ['url', 'example.com:80a', 'with a scheme'],
  ['url', 'user:password@example.com/a', 'with a scheme'],
  ['url', 'https://exam\tple.com', 'with a scheme'],
  ['json', '[9007199254740993]', '9007199254740993 cannot be held exactly'],
  ['json', '{"a":-12345678901234567890.0}', 'cannot be held exactly'],
  ['json', '1e999', 'cannot be held exactly'],
  [Boolean, 'maybe', 'true or false'],
  [Date, 'soon', 'ISO 8601'],
  [(text) => new Date(text), 'soon', 'no such date'],
  [Number, '', 'expected a number'],
  [BigInt, ' ', 'expected a number'],
  [Number, '9007199254740993', 'an integer within'],
])('%s rejects %j', (type, text, reason) =>
  expect(rejectionOf(type, text).message).toContain(reason),
);

test.each([
  'tel:123',
  'mailto:a@example.org',
  'urn:isbn:1',
  'com.example.app:/done',
  'com.example.app:done',
  'postgres://u:p@db:5432/a',
  'data:,a@b',
])('%s is a URL', (text) => expect(String(convert('url', text))).toBe(text));

test.each([
  [
    'json',
    '["9007199254740993 \\" 9007199254740993", 9007199254740992, 1e300, 0.12345678901234567890]',
    ['9007199254740993 " 9007199254740993', 2 ** 53, 1e300, 0.12345678901234568],
  ],
  [Boolean, 'false', false],
  [Date, '2024-03-31', new Date('2024-03-31')],
])('%s reads %s', (type, text, value) => expect(convert(type, text)).toEqual(value));

test("a schema whose transform throws rejects the word, and an issue's path is shown", () => {
  const parseJson = (text) => JSON.parse(text);
  const zod = z
    .string()
    .transform(parseJson)
    .pipe(z.object({ ports: z.array(z.number('no number')) }));
  const other = valibot.pipe(
    valibot.string(),
    valibot.transform(parseJson),
    valibot.object({ ports: valibot.array(valibot.number('no number')) }),
  );
  for (const schema of [zod, other]) {
    expect(rejectionOf(schema, '{')).toMatchObject({
      code: 'invalid-value',
      cause: { name: 'SyntaxError' },
    });
    expect(rejectionOf(schema, '{"ports":[1,"x"]}').message).toContain('ports.1: no number');
  }
  expect(() =>
    convert(
      z.string().transform(async (text) => text),
      'x',
    ),
  ).toThrow(DefinitionError);
});
