import { expect, test } from '@jest/globals';
import type { Context } from '../../../lib/app/index.js';
import { parserOf } from '../../support/parser.js';
import { runHandler } from '../programs.js';
const green = (text: string) => `\x1b[32m${text}\x1b[39m`;
const bold = (text: string) => `\x1b[1m${text}\x1b[22m`;
const onTerminal = (handler: (context: Context) => unknown, line = '', env = {}) =>
  runHandler(parserOf(), handler, line, { isTTY: true, env });

test.each<[string, (context: Context) => unknown, string]>([
  ['a value', ({ style, output }) => output.value(style.green(7)), green('7')],
  [
    'a message',
    ({ style, output }) => output.result({ message: style.bold('Done') }),
    bold('Done'),
  ],
  [
    'text',
    ({ style, output }) => output.data(1, { text: (n) => `${style.green(n)}!` }),
    `${green('1')}!`,
  ],
  ['several lines', ({ style }) => style.green('a\nb'), `${green('a')}\n${green('b')}`],
  ['nesting', ({ style }) => style.bold(`${style.green('a')}b`), bold(green('a')) + bold('b')],
  [
    'a table',
    ({ style }) => [{ abc: style.green('x'), d: 'y' }],
    `${bold('abc  d')}\n${green('x')}    y`,
  ],
  ['JSON in a cell', ({ style, output }) => output.value({ a: style.green('x') }), '{"a":"x"}'],
  ['controls in styled data', ({ style }) => style.green('\x1b[2J\r'), green('\\x1b[2J\\r')],
  [
    'the same style in data',
    ({ style }) => style.green('a') + green('b'),
    `${green('a')}\\x1b[32mb\\x1b[39m`,
  ],
  ['data around a style', ({ style }) => bold(style.green('a')), `\\x1b[1m${green('a')}\\x1b[22m`],
])('%s', async (_name, handler, text) => {
  expect((await onTerminal(handler)).stdout).toBe(`${text}\n`);
});

test.each([
  ['--no-color', {}, 'x\n'],
  ['', { NO_COLOR: '1' }, 'x\n'],
  ['--format json', {}, '"x"\n'],
])('it is plain for "%s" with %j', async (line, env, stdout) => {
  expect((await onTerminal(({ style }) => style.red('x'), line, env)).stdout).toBe(stdout);
});

test('a text log keeps it, and a JSON log drops it', async () => {
  const handler = ({ style, log }: Context) => log.warn(style.green('x'), { a: style.green('y') });
  expect((await onTerminal(handler)).stderr).toContain(` ${green('x')} a=y\n`);
  const { stderr } = await onTerminal(handler, '', { TOOL_LOG_FORMAT: 'json' });
  expect(JSON.parse(stderr)).toMatchObject({ message: 'x', a: 'y' });
});
