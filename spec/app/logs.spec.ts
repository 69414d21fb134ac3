import { describe, expect, test } from '@jest/globals';
import { parserOf } from '../support/parser.js';
import { runNode, scratch } from '../support/processes.js';
import { handling, program, runHandler } from './programs.js';

const cwd = scratch({
  'secrets.js': program(`parser
      .withArgument('--token', { secret: true, env: 'TOKEN' })
      .withArgument('--pin', { secret: true, type: 'int' })
      .withArgument('--keys', { secret: true, nargs: '+' })
      .withArgument('--db', { secret: true, type: 'url' })
      .withArgument('--user');
    await createApp(parser).on(parser, ({ args, log }) => {
      log.warn('as the fields', args);
      log.warn('inside', { deep: [new Map([['args', args]])] });
      log.warn('copied', { ...args });
      log.warn('attrs', { all: args.getAttrs() });
      log.warn('renamed', { a: args.token, b: args.pin, c: args.keys[1], d: args.db.href, user: args.user });
      log.warn(args.token, { error: Object.assign(new Error('refused'), { input: args.token }), user: args.user });
      log.warn(\`in text \${args}\`);
      throw { args };
    }).run();`),
  'clock.js': handling(
    "({ log }) => { log.info('shown'); log.debug('hidden'); throw new Error('broke'); }",
    "{ timestamps: true, logLevel: 'info' }",
  ),
});
const JSON_LOGS = { TOOL_LOG_FORMAT: 'json' };

describe('secrets', () => {
  test.each(['text', 'json'])('no %s log shows a secret argument', (format) => {
    const line = 'secrets.js --pin 98765 --keys hunter3 hunter4 --db pg://u:hunter5@h --user ada';
    const env = { TOKEN: 'hunter2', TOOL_LOG_FORMAT: format };
    const { stderr } = runNode(line.split(' '), { cwd, env });
    expect(stderr).not.toMatch(/hunter|98765/);
    expect(stderr.trimEnd().split('\n')).toEqual(
      Array(8).fill(expect.stringMatching(/\*\*\*.*ada/)),
    );
  });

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

test('timestamps and a default level, which shows no stack by itself', () => {
  expect(runNode(['clock.js'], { cwd }).stderr).toMatch(
    /^\d\d:\d\d:\d\d tool: info: shown\n\d\d:\d\d:\d\d tool: error: broke\n$/,
  );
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
  test('of a failure, without -v', () => {
    const { stderr } = runNode(['clock.js', '-q'], { cwd, env: JSON_LOGS });
    expect(JSON.parse(stderr)).toMatchObject({
      message: 'broke',
      stack: expect.stringMatching(/^Error: broke\n +at .*clock\.js/),
    });
  });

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
