import { describe, expect, test } from '@jest/globals';
import { runNode, scratch } from '../../support/processes.js';
import { handling, program } from '../programs.js';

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
});

test('timestamps and a default level, which shows no stack by itself', () => {
  expect(runNode(['clock.js'], { cwd }).stderr).toMatch(
    /^\d\d:\d\d:\d\d tool: info: shown\n\d\d:\d\d:\d\d tool: error: broke\n$/,
  );
});

describe('a JSON log has the stack', () => {
  test('of a failure, without -v', () => {
    const { stderr } = runNode(['clock.js', '-q'], { cwd, env: JSON_LOGS });
    expect(JSON.parse(stderr)).toMatchObject({
      message: 'broke',
      stack: expect.stringMatching(/^Error: broke\n +at .*clock\.js/),
    });
  });
});
