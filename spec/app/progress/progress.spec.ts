import { expect, test } from '@jest/globals';
import { parserOf } from '../../support/parser.js';
import { runHandler } from '../programs.js';

const fillBar = ({ progress }) => {
  const bar = progress('Copy\x1b[2J', { total: 2 });
  bar.advance(2);
  bar.done();
};

test('on a terminal it shows the label as text, a bar and the figures', async () => {
  const { stdout, stderr } = await runHandler(parserOf(), fillBar, '', { isTTY: true });
  expect([stdout, stderr]).toEqual(['', expect.stringMatching(/Copy\\x1b\[2J \[#+\] 100% 2\/2/)]);
});

test.each([
  ['-q', {}],
  ['--no-progress', {}],
  ['', { TERM: 'dumb' }],
  ['', { TOOL_LOG_FORMAT: 'json' }],
])('it is off for "%s" with %j', async (line, env) => {
  const surroundings = { env, isTTY: true, options: { progress: true } };
  expect(await runHandler(parserOf(), fillBar, line, surroundings)).toEqual({
    code: 0,
    stdout: '',
    stderr: '',
  });
});

test('--no-progress is added only on request', async () => {
  expect((await runHandler(parserOf(), fillBar, '--no-progress')).code).toBe(2);
});

test.each([
  [
    ({ progress }) => progress('x', { total: NaN }),
    "'total' must be a finite number from 0, not NaN",
  ],
  [({ progress }) => progress('x', { totl: 1 }), "did you mean 'total'?"],
  [({ progress }) => progress('x').advance('1'), 'must be a finite number'],
])('a mistake is named even where nothing is shown, case %#', async (handler, message) => {
  expect((await runHandler(parserOf(), handler)).stderr).toContain(message);
});
