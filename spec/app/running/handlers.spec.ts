import { describe, expect, test } from '@jest/globals';
import { createApp, UsageError } from '../../../lib/app/index.js';
import { DefinitionError } from '../../../lib/index.js';
import { parserOf, recorder, words } from '../../support/parser.js';
import { run } from '../samples.js';

const fail = (error) => () => Promise.reject(error);

describe('handlers', () => {
  test('the three steps run in order, and only the last one gives data', async () => {
    const steps: string[] = [];
    const step = (name) => async () => steps.push(await Promise.resolve(name));
    const result = await run('do', {
      execute: step('execute'),
      interact: step('interact'),
      initialize: step('initialize'),
    });
    expect([steps, result]).toEqual([
      ['initialize', 'interact', 'execute'],
      { code: 0, stdout: '3\n', stderr: '' },
    ]);
  });

  test.each([
    ['do', fail(new Error('it broke')), 1, /^tool: error: it broke\n$/],
    ['do -v', fail(new Error('it broke', { cause: 'why' })), 1, /it broke\n[^]* at [^]*why\n$/],
    ['do', fail('a string'), 1, /a string/],
    [
      'do',
      fail(new UsageError('no such id')),
      2,
      /^usage: tool do [^]*tool do: error: no such id\n$/,
    ],
    ['do --bogus', fail(new Error('not run')), 2, /unrecognized option/],
    ['do --format xml', fail(new Error('not run')), 2, /invalid choice 'xml'/],
    ['od', undefined, 2, /did you mean 'do'/],
    ['remote', undefined, 2, /a command is required/],
    ['seed', undefined, 1, /'tool db:seed' has no handler/],
  ])('"%s", case %#', async (line, handler, code, stderr) => {
    expect(await run(line, handler)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });

  test("the program's usageExitCode is kept", async () => {
    expect((await run('od', undefined, { parserOptions: { usageExitCode: 64 } })).code).toBe(64);
  });

  test('an abort gives 130, quietly, and skips the later steps', async () => {
    const controller = new AbortController();
    const handler = { initialize: () => controller.abort(), execute: () => 'not run' };
    expect(await run('do', handler, { options: { signal: controller.signal } })).toEqual({
      code: 130,
      stdout: '',
      stderr: '',
    });
  });

  test('with a host of its own, a run leaves the process alone', async () => {
    const state = () => [process.exitCode, process.listenerCount('SIGINT')];
    const before = state();
    expect(JSON.parse((await run('do', () => ({ count: state()[1] }))).stdout).count).toBe(
      before[1],
    );
    await run('od', undefined);
    expect(state()).toEqual(before);
  });

  test('a host can be given to the application instead of its parser', async () => {
    const parser = parserOf();
    const command = parser.addSubparsers().addParser('do').withArgument('--x', { env: 'X' });
    for (const X of ['1', '2']) {
      const host = { argv: ['do'], env: { X }, stdout: recorder(), exit: () => {} };
      await createApp(parser, { host })
        .on(command, ({ args }) => args.x)
        .run();
      expect(host.stdout.text).toBe(`"${X}"\n`);
    }
  });

  test('a program without subcommands keeps its arguments and its own flags', async () => {
    const stdout = recorder();
    const parser = parserOf([['word'], ['-v', '--value']], { host: { stdout, exit: () => {} } });
    const app = createApp(parser).on(parser, ({ args, log }) => [args, log.level]);
    await app.run(words('list -v 1 --verbose'));
    expect(JSON.parse(stdout.text)).toEqual([{ word: 'list', value: '1' }, 'info']);
    expect(() => app.on(parserOf(), () => {})).toThrow(DefinitionError);
  });
});
