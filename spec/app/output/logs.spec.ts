import { describe, expect, test } from '@jest/globals';
import { parserOf } from '../../support/parser.js';
import { runHandler } from '../programs.js';
const JSON_LOGS = { TOOL_LOG_FORMAT: 'json' };

describe('secrets', () => {
  test('a secret answer is masked, other text is left alone, and results are real', async () => {
    const handler = async ({ ask, log }) => {
      const key = await ask('Key?', { secret: true });
      log.warn('a bad key', { key, name: 'abba' });
      return key;
    };
    expect(
      await runHandler(parserOf(), handler, '', { typed: 'a\n', env: { NO_COLOR: '1' } }),
    ).toEqual({
      code: 0,
      stdout: '"a"\n',
      stderr: 'Key? \ntool: warning: a bad key key=*** name=abba\n',
    });
  });

  test('a secret flag is masked under its own name only, and a cycle does no harm', async () => {
    const parser = parserOf([['--admin', { action: 'storeTrue', secret: true }]]);
    const loop: unknown[] = [];
    loop.push(loop);
    const handler = ({ args, log }) => log.warn('x', { ...args, ok: true, loop });
    expect((await runHandler(parser, handler, '--admin')).stderr).toBe(
      'tool: warning: x admin=*** ok=true loop=[circular]\n',
    );
  });
});

test.each([
  ['info', '', {}, 'info'],
  ['info', '-v', {}, 'debug'],
  ['info', '-q', {}, 'error'],
  ['error', '-v', {}, 'warn'],
  ['silent', '-q', {}, 'silent'],
  ['info', '', { TOOL_LOG_LEVEL: 'warn' }, 'warn'],
] as const)('logLevel %s, "%s" and %j give %s', async (logLevel, line, env, level) => {
  const { stdout } = await runHandler(parserOf(), ({ log }) => log.level, line, {
    env,
    options: { logLevel },
  });
  expect(JSON.parse(stdout)).toBe(level);
});

describe('a JSON log has the stack', () => {
  test('of an error among the fields, with its cause', async () => {
    const error = new Error('outer', { cause: new Error('inner') });
    const handler = ({ log }) => log.warn('retrying', { error });
    const { stderr } = await runHandler(parserOf(), handler, '', { env: JSON_LOGS });
    expect(JSON.parse(stderr).error).toEqual({
      name: 'Error',
      message: 'outer',
      stack: expect.stringMatching(/^Error: outer\n +at [^]*Error: inner\n +at /),
    });
  });
});
