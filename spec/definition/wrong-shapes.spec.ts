// What JavaScript lets a program pass, although the types do not: it works, or the error says why.
import { expect, test } from '@jest/globals';
import { nest, types } from '../../lib/index.js';
import { errorOf, parserOf, problemsOf, valuesOf } from '../support/parser.js';

const port = (options = {}) => parserOf([['--port', { type: 'int' }]], options);
const loose = (value) => value;

test('a promise as the config is awaited, or is rejected', async () => {
  const config = Promise.resolve({ port: 4 });
  expect((await port().parseArgsAsync([], { config })).port).toBe(4);
  expect(() => port().parseArgs([], { config })).toThrow(/'config' is a promise; await it/);
});

test.each([
  [() => port().parseArgs([], { env: loose(new Map()) }), "'env' must be of type object, not Map"],
  [() => port().parseArgs([], { config: new Set() }), 'not Set'],
  [() => port().addArgument('-x', loose(Promise.resolve({}))), 'must be an object, not Promise'],
  [() => port().validate(loose('no')), 'validate: the check must be of type function'],
  [() => port().setDefaults(loose(Promise.resolve({}))), 'not Promise'],
  [() => port().setDefault(loose({ port: 1 }), 1), 'the dest must be of type string'],
  [() => port().addArgumentGroup(loose({ policy: 'all' })), 'the title must be of type string'],
  [() => loose(port()).setDefaults('port', 1), 'the defaults must be of type object'],
  [
    () =>
      port()
        .withCommand('a', () => ({ define() {} }))
        .parseArgs(['a']),
    'its default export must be a function',
  ],
  [() => port({ parents: [{}] }), 'parents: pass another ArgumentParser'],
  [() => port({ formatter: () => '' }), "'formatter' must be a class"],
  [() => port({ host: { stdout: {} } }).printHelp(), "a writer needs a 'write' method"],
  [
    () => port({ fromFilePrefix: '@', host: { readFile: async () => '' } }).parseArgs(['@f']),
    "'readFile' must return text or bytes, not Promise",
  ],
  [() => port().unparse(loose(['--port'])), 'not array'],
  [() => port().parseArgs([]).get(loose(5)), 'must be of type object or array, not number'],
  [() => nest(loose('a.b')), 'nest: the result must be of type object or Map, not string'],
])('mistake %# is explained', (work, message) => expect(work).toThrow(message));

test('a definition may be what a function without parameters returns', () => {
  const parser = parserOf()
    .withArgumentGroup('g', () => (group) => group.withArgument('-g'))
    .withCommand('a', () => (a) => a.withArgument('-x'));
  expect(valuesOf(parser, '-g 1 a -x 2')).toEqual({ command: 'a', g: '1', x: '2' });
});

test.each([
  [['network', 'how to connect'], /^network:\n {2}how to connect\n\n {2}-x X/m],
  [
    [{ title: 'network', description: 'how to connect' }],
    /^network:\n {2}how to connect\n\n {2}-x X/m,
  ],
  [[null], /^options:\n.*\n {2}-x X/m],
])('a group may be added with %j', (parameters, help) => {
  const parser = parserOf();
  loose(parser)
    .addArgumentGroup(...parameters)
    .addArgument('-x');
  expect(parser.formatHelp()).toMatch(help);
});

test('a check may return an Error, or a list of messages', async () => {
  const cause = new RangeError('too high');
  expect(
    errorOf(
      port().validate(() => cause),
      '',
    ),
  ).toMatchObject({ code: 'validation', message: 'too high', cause });
  await expect(
    port()
      .validate(async () => cause)
      .parseArgsAsync([]),
  ).rejects.toThrow('too high');
  expect(
    problemsOf(
      port().validate(() => ['a', 'b']),
      '',
    ),
  ).toEqual(['a', 'b']);
  expect(
    problemsOf(
      port().validate((args) => loose((args.files = ['a']))),
      '',
    ),
  ).toEqual([]);
});

test('a Map stands for an object, and a number for its text', () => {
  expect(valuesOf(port().setDefaults(loose(new Map([['port', 1]]))), '')).toEqual({ port: 1 });
  expect(port().unparse(loose(new Map([['port', 1]])))).toEqual(['--port=1']);
  expect(valuesOf(parserOf([['x', { type: types.enum(new Map([['a', 1]])) }]]), 'a')).toEqual({
    x: 1,
  });
  expect(valuesOf(port({ envPrefix: 'A' }), '', { env: { A_PORT: 2 } })).toEqual({ port: 2 });
});
