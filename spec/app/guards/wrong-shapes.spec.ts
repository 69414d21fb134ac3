// What JavaScript lets a program pass where the types would stop it.
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { createApp, ExitError } from '../../../lib/app/index.js';
import { parserOf } from '../../support/parser.js';
import { runApp, runHandler } from '../programs.js';

const failsWith = (message: string) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringContaining(message),
});
const prints = (stdout: string) => expect.objectContaining({ code: 0, stdout });
const cases = (rows: [unknown, string][]) => rows.map(([given, text]) => [text, given] as const);

describe('ask', () => {
  const asking = (...parameters) =>
    runHandler(parserOf(), ({ ask }) => ask(...parameters), '', { typed: 'x\nAda\n' });

  test.each([
    ['a promise', async (name) => (name === 'x' ? 'too short' : undefined)],
    ['an Error', (name) => (name === 'x' ? new Error('too short') : null)],
    ['a message or false', (name) => name === 'x' && 'too short'],
  ])('validate may return %s', async (_name, validate) => {
    expect(await asking('Name', { validate })).toEqual({
      code: 0,
      stdout: '"Ada"\n',
      stderr: expect.stringContaining('too short'),
    });
  });

  test.each(
    cases([
      [{ validate: () => true }, 'or undefined to accept it, not true'],
      [{ validate: () => ['short'] }, 'or undefined to accept it, not an array'],
      [{ validate: /a/ }, "'validate' must be a function, not a RegExp"],
      [{ default: () => 'a' }, "'default' must be a string, not a function"],
    ]),
  )('%s', async (message, options) => {
    expect(await asking('Name', options)).toEqual(failsWith(message));
  });

  test('the question is a string', async () => {
    expect(await asking({ message: 'Name' })).toEqual(failsWith('must be a string, not an object'));
  });

  test.each([{ text: 'Name', value: 'a' }, { default: 80 }, { secert: true }, 'Ada', 1, null])(
    '%j will do as the options',
    async (options) => expect(await asking('Name', options)).toEqual(prints('"x"\n')),
  );
});

describe('a prompt function', () => {
  const prompting = (prompt) =>
    runHandler(parserOf([['name', { prompt }]]), ({ args }) => args.name, '', { typed: 'Ada\n' });

  test('it may be asynchronous', async () => {
    expect(await prompting(async () => 'Who?')).toEqual({
      code: 0,
      stdout: '"Ada"\n',
      stderr: 'Who? ',
    });
    expect((await prompting(async () => false)).code).toBe(2);
  });

  test.each([[['Who?']], [{ mesage: 'Who?' }], [{ message: () => 'Who?' }], [1]])(
    '%j asks the usual question',
    async (returned) => expect((await prompting(() => returned)).stderr).toBe('name: '),
  );
});

describe('handlers', () => {
  const execute = () => 1;

  test.each(
    cases([
      [Promise.resolve(execute), "have an 'execute' step; it is a promise"],
      [{ default: execute }, "have an 'execute' step; it has none"],
      [{ interact: 'Sure?', execute }, "'interact' must be a function, not a string"],
      [async function* () {}, "the 'execute' step returned a generator"],
      [{ *initialize() {}, execute }, "the 'initialize' step returned a generator"],
    ]),
  )('%s', async (message, handler) => {
    expect(await runHandler(parserOf(), handler)).toEqual(failsWith(message));
  });

  test('data that a handler returns without awaiting it gets a warning', async () => {
    expect(await runHandler(parserOf(), () => [1, Promise.resolve(2)])).toEqual({
      code: 0,
      stdout: '[1,{}]\n',
      stderr: expect.stringContaining('warning: the handler returned data that it has not awaited'),
    });
  });

  test('a handler may have members of its own', async () => {
    const handler = {
      initialized: false,
      load: () => 7,
      execute() {
        return this.load();
      },
    };
    expect(await runHandler(parserOf(), handler)).toEqual(prints('7\n'));
  });

  test.each(['before', 'after'] as const)('an ExitError that %s returns counts', async (name) => {
    const wire = (app) => app.on('', () => {})[name](() => new ExitError('', 4));
    expect((await runApp(parserOf(), wire)).code).toBe(4);
  });
});

describe('output, logs and progress', () => {
  const asText = (handler) => runHandler(parserOf(), handler, '--format text');

  test.each(
    cases([
      [({ output }) => output.data(Promise.resolve(1)), 'output.data: a promise cannot be written'],
      [({ output }) => output.list([1].map(async (n) => n)), 'output.list: a promise cannot be'],
      [({ output }) => output.list({ a: 1 }), 'an array or another iterable, not an object'],
      [({ output }) => output.list([{ a: 1 }], { columns: 'a' }), 'names, not a string'],
      [({ output }) => output.list([{ a: 1 }], { columns: [{}] }), 'a string, not an object'],
      [({ output }) => output.value(1, { text: 'one' }), "'text' must be a function"],
      [({ output }) => output.value(1, { text() {} }), 'return a string, not undefined'],
      [({ output }) => output.value(1, { text: async () => '' }), 'a string, not a promise'],
      [({ output }) => output.result('Saved'), "an object with a 'message', not a string"],
      [({ output }) => output.result({ id: 1 }), "'message' must be a string, not undefined"],
      [({ output }) => output.raw(1), 'output.raw: the text must be a string, not a number'],
    ]),
  )('%s', async (message, handler) => {
    expect(await asText(handler)).toEqual(failsWith(message));
  });

  test.each([
    ['an iterator', () => new Set([1, 2]).values()],
    [
      'a generator',
      function* () {
        yield* [1, 2];
      },
    ],
    ['a method given to forEach', ({ output }) => [1, 2].forEach(output.value)],
  ])('%s is written', async (_name, handler) => {
    expect(await asText(handler)).toEqual(prints('1\n2\n'));
  });

  test("data in place of a log's message is shown, without its secrets", async () => {
    const parser = parserOf([['key', { secret: true }]]);
    const handler = ({ args, log }) => log.warn({ sent: args.key, n: 1 });
    expect((await runHandler(parser, handler, 'hunter2')).stderr).toBe(
      'tool: warning: {"sent":"***","n":1}\n',
    );
  });

  test('data of another realm is written as text', async () => {
    const data = '({ s: new Set([1, 2]), m: new Map([["k", 3]]), at: new Date(0) })';
    expect(await asText(() => runInNewContext(data))).toEqual(
      prints('s:  1, 2\nm:\n  k: 3\nat: 1970-01-01T00:00:00.000Z\n'),
    );
  });

  test('a Set or Map of another realm is logged, without its secrets', async () => {
    const type = (text) => runInNewContext('new Set([text])', { text });
    const handler = ({ log }) =>
      log.warn('x', runInNewContext('({ a: new Set([1]), b: new Map([["k", "hunter2!"]]) })'));
    const parser = parserOf([['key', { secret: true, type: (text) => type(`${text}!`) }]]);
    expect((await runHandler(parser, handler, 'hunter2')).stderr).toBe(
      'tool: warning: x a=1 b={"k":"***"}\n',
    );
  });
});

describe('createApp', () => {
  test.each(
    cases([
      [
        { signal: new AbortController() },
        "'signal' must be an AbortSignal, not an AbortController",
      ],
      [{ host: { env: new Map() } }, "'host.env' must be an object, not a Map"],
      [{ host: { readFile: {} } }, "'host.readFile' must be a function"],
    ]),
  )('%s', (message, options) => {
    expect(() => createApp(parserOf(), options as never)).toThrow(message);
  });

  test('it needs a parser', () => {
    expect(() => createApp(Promise.resolve(parserOf()) as never)).toThrow(
      'the parser must be an ArgumentParser, not a promise',
    );
  });

  test.each([
    ['a promise', Promise.resolve({ commit: 'abc' })],
    ['a Map', new Map([['commit', 'abc']])],
  ])('metadata may be %s', async (_name, metadata) => {
    const parser = parserOf().withCommand('go');
    const { stdout } = await runApp(parser, () => {}, 'about', { options: { metadata } });
    expect(JSON.parse(stdout).commit).toBe('abc');
  });
});
