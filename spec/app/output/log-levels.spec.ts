import { describe, expect, test } from '@jest/globals';
import { run } from '../samples.js';

describe('logging', () => {
  const levels = ['error', 'warn', 'info', 'debug', 'trace'];
  const logAll = ({ log }) => levels.forEach((level) => log[level](level));

  test.each([
    ['', {}, 2],
    ['-q', {}, 1],
    ['-v', {}, 3],
    ['-vv', {}, 4],
    ['-vvvv', {}, 5],
    ['', { TOOL_LOG_LEVEL: 'DEBUG' }, 4],
    ['', { TOOL_LOG_LEVEL: 'silent' }, 0],
    ['-q', { TOOL_LOG_LEVEL: 'trace' }, 1],
  ])('"%s" with %j shows %i levels', async (flags, env, count) => {
    const { stdout, stderr } = await run(`do ${flags}`, logAll, { env });
    expect([stdout, stderr.match(/\w+$/gm) ?? []]).toEqual(['', levels.slice(0, count)]);
  });

  test('lines are readable, or JSON, under the prefix of the parser', async () => {
    const handler = ({ log }) =>
      log.warn('slow\ntool: error: \x1b', { ms: 5n, file: 'a b', level: 'mine' });
    expect((await run('do', handler)).stderr).toBe(
      'tool: warning: slow\n  tool: error: \\x1b ms=5 file="a b" level=mine\n',
    );
    const asJson = { env: { APP_LOG_FORMAT: 'json' }, parserOptions: { envPrefix: 'APP' } };
    expect(JSON.parse((await run('do', handler, asJson)).stderr)).toEqual({
      time: expect.stringMatching(/Z$/),
      level: 'warn',
      message: 'slow\ntool: error: \x1b',
      ms: '5',
      file: 'a b',
    });
    expect(JSON.parse((await run('od', handler, asJson)).stderr)).toMatchObject({
      level: 'error',
      code: 'unknown-command',
    });
  });

  test("the program's own use of the environment variable wins", async () => {
    const settings = {
      definitions: [['--level', { env: 'TOOL_LOG_LEVEL' }]],
      env: { TOOL_LOG_LEVEL: 'loud' },
    };
    expect((await run('do', ({ args }) => args.level, settings)).stdout).toBe('"loud"\n');
  });

  test('a level that does not exist is bad input, and a deprecation is a warning', async () => {
    expect(await run('do', logAll, { env: { TOOL_LOG_LEVEL: 'loud' } })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("TOOL_LOG_LEVEL: invalid choice 'loud'"),
    });
    expect(
      (await run('do -x 1', () => {}, { definitions: [['-x', { deprecated: true }]] })).stderr,
    ).toBe('tool: warning: argument -x is deprecated\n');
  });
});
