import { expect, test } from '@jest/globals';
import { types } from '../../../../lib/index.js';
import { parserOf, problemsOf, valuesOf } from '../../../support/parser.js';

const tool = (text: string, ...definitions: unknown[][]) =>
  parserOf([['-c', { action: 'config', default: 'c' }], ...definitions], {
    host: { readFile: () => text },
  });
const read = (json: string, options) => valuesOf(tool(`{ "x": ${json} }`, ['--x', options]), '').x;

test.each([
  ['// a\n{ /* b */ "x" /* c */ : "a//b /* */", // d\n } // e', 'a//b /* */'],
  ['{ "x": [1, /* ] */ { "a": [2,], }, // ,\n ], }', [1, { a: [2] }]],
  ['{ "x": { "a": [1/**//**/,/**/], "b": 2 /*/ */ } }', { a: [1], b: 2 }],
  ['/* only\n comments */ // here', undefined],
])('comments and trailing commas: %j', (text, value) => {
  const type = typeof value === 'object' ? 'json' : undefined;
  expect(valuesOf(tool(text, ['--x', { type }]), '').x).toEqual(value);
});

test.each([
  ['{ "x": 1,, }', "line 1: unexpected ','"],
  ['{,}', "unexpected ','"],
  ['{\n# note\n}', "line 2: unexpected '#'"],
  ['{\n"x": "C:\\Users" }', "line 2: unexpected '\\Users'"],
  ["{ x: 'a' }", "unexpected 'x'"],
  ['{ 1: 2 }', "unexpected '1'"],
  ['{ "x": 1, "x": 2', 'it ends too soon'],
  ['{ "x": 010 }', "unexpected '10'"],
  ['{ "x": "a\nb" }', "unexpected '\\n'"],
  ['{ "x": 1 /* open', "unexpected '/'"],
  ['{ "x": 1', 'it ends too soon'],
  ['{} {}', "unexpected '{'"],
])('%j is rejected: %s', (text, reason) => {
  expect(problemsOf(tool(text, ['--x']), '')).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ['1.10', { type: (text) => `v${text}` }, 'v1.10'],
  ['2.0', { type: types.path() }, '2.0'],
  ['1e3', { type: types.keyValue() }, ['1e3', undefined]],
  ['2.0', { choices: ['2.0', '2'] }, '2.0'],
  ['[1.0, 2.50]', { nargs: 2, type: String }, ['1.0', '2.50']],
  ['1e3', { type: types.int() }, 1000],
  ['2.0', { type: 'int' }, 2],
  ['1e3', {}, '1e3'],
  ['1.5e0', { type: (text) => text }, '1.5e0'],
  ['1e3', { type: (text) => (text.includes('e') ? text : NaN) }, '1e3'],
  ['200e-2', { action: 'count' }, 2],
  ['12345678901234567890', { type: 'bigint' }, 12345678901234567890n],
  ['["a,b", ""]', { delimiter: ',' }, ['a,b', '']],
  ['["a,b", "c"]', { action: 'append', delimiter: ',' }, ['a,b', 'c']],
  ['["a,b"]', { nargs: '+', delimiter: ',' }, ['a,b']],
  ['"a,b"', { nargs: '+', delimiter: ',' }, ['a', 'b']],
  ['true', { nargs: '?', const: 'bare', default: 'usual' }, 'bare'],
  ['false', { nargs: '?', const: 'bare', default: 'usual' }, 'usual'],
  ['"true"', { nargs: '?', const: 'bare' }, 'true'],
  ['false', { nargs: '?', type: 'boolean', const: true, default: true }, false],
  ['false', { nargs: '?', type: (text) => text === 'true', const: true, default: true }, false],
  ['false', { nargs: '?', choices: ['true', 'false', 'auto'], default: 'auto' }, 'false'],
  ['false', { nargs: '?', type: 'json', const: 1, default: 2 }, false],
  ['false', { nargs: '?', type: (text) => `<${text}>`, const: 'a', default: 'b' }, 'b'],
  ['true', { nargs: '?', type: 'int', const: true }, true],
  ['false', { nargs: '?', type: 'string', const: 'true', default: 'true' }, 'false'],
  ['false', { nargs: '?', choices: ['true', 'auto'], const: 'true', default: 'auto' }, 'auto'],
  ['true', {}, 'true'],
  ['false', { type: 'int', negatable: true }, false],
  ['[]', { delimiter: ',', default: ['d'] }, []],
  ['[]', { action: 'append', nargs: 2, default: [['a', 'b']] }, []],
])('%s for %j', (json, options, value) => expect(read(json, options)).toEqual(value));

test.each([
  ['1.0000000000000000001', { type: 'int' }, 'expected an integer'],
  ['{ "id": 123456789012345678 }', { type: 'json' }, 'cannot be held exactly'],
])('%s is not rounded for %j', (json, options, reason) =>
  expect(() => read(json, options)).toThrow(reason),
);

test.each([
  ['{ "--no-cache": true }', { noCache: false }],
  ['{ "no-cache": true }', { noCache: false }],
  ['{ "noCache": false }', { noCache: false }],
  ['{ "--no-color": true }', { color: false }],
  ['{ "no-color": false }', { color: true }],
  ['{ "no-limit": true }', { limit: false }],
  ['{ "--limit": 5 }', { limit: '5' }],
  [
    '{ "cover": { "on": true, "min": { "lines_left": 5 } } }',
    { 'cover.on': true, 'cover.min.linesLeft': 5, cover: false },
  ],
  ['{ "cover": true, "cover.on": true }', { cover: true, 'cover.on': true }],
])('keys: %s', (text, values) => {
  const parser = tool(
    text,
    ['--no-cache', { action: 'storeFalse' }],
    ['--color', { action: 'boolean' }],
    ['--limit', { negatable: true }],
    ['--cover', { action: 'storeTrue' }],
    ['--cover.on', { action: 'storeTrue' }],
    ['--cover.min.lines-left', { type: 'int' }],
  );
  expect(valuesOf(parser, '')).toMatchObject(values);
});

test.each([
  ['{ "cover": {\n"no": 1 } }', "c:2: unknown key 'cover.no'"],
  ['{ "cover.on": 1, "cover": { "on": 2 } }', "the key 'cover.on' is set twice"],
])('nested keys are checked: %s', (text, message) => {
  expect(problemsOf(tool(text, ['--cover.on']), '')).toEqual([expect.stringContaining(message)]);
});

test('a boolean is a word for an optional positional', () => {
  expect(valuesOf(tool('{ "x": false }', ['x', { nargs: '?' }]), '').x).toBe('false');
});

test("a program's replacement for 'int' gets 2.0 as an integer", () => {
  const parser = parserOf(
    [
      ['-c', { action: 'config' }],
      ['-n', { type: 'int' }],
    ],
    {
      converters: { int: (text) => text.length },
      host: { readFile: () => '{ "n": 2.0 }' },
    },
  );
  expect(valuesOf(parser, '-c f').n).toBe(1);
});

test("an object under a command's name also reaches dotted flags", () => {
  const parser = tool('{ "db": { "host": "h", "steps": 2 } }', ['--db.host'])
    .withCommand('db', (db) => db.withArgument('--steps'))
    .withCommand('serve');
  expect(valuesOf(parser, 'serve')).toMatchObject({ 'db.host': 'h' });
  expect(valuesOf(parser, 'db')).toMatchObject({ 'db.host': 'h', steps: '2' });
});
