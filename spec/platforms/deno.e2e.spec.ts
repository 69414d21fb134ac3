import { chmodSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { handling, program } from '../app/programs.js';
import { example, run, scratch } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';
import { describeWith } from './runtimes.js';

const cwd = scratch({
  'abc.txt': 'abc',
  'folder/script': '',
  'words.args': '--name\nfiled',
  'settings.json': '{ "name": "configured" }',
  'path.js': program(`import { types } from 'argsmith';
    parser.withArgument('path', { type: types.path({ [Deno.args[0]]: true }) }).parseArgsOrFail(Deno.args.slice(1));`),
  'sources.js': program(`console.log(new ArgumentParser({ prog: 'tool', fromFilePrefix: '@' })
    .withArgument('--config', { action: 'config' })
    .withArgument('--name', { env: 'NAME', required: true })
    .withArgument('--anonymous', { action: 'storeTrue' })
    .parseArgsOrFail().name);`),
  'conflicts.js': program(`console.log(parser
    .withMutuallyExclusiveGroup((group) => group.withArgument('--name', { env: 'NAME' }).withArgument('--id'))
    .parseArgsOrFail().id);`),
  'app.js': program(`parser
    .withArgument('--config', { action: 'config', default: 'absent.json' })
    .withArgument('--name', { env: 'NAME' })
    .withCommand('greet');
    await createApp(parser).on('greet', ({ args }) => args.name).run();`),
  'ask.js': handling(`async ({ ask, progress, log }) => {
    progress('working', { total: 2 }).advance();
    log.warn('日本語');
    return 'got ' + (await ask('Name?')) + (await ask('Key?', { secret: true }));
  }`),
});
chmodSync(join(cwd, 'abc.txt'), 0o644);
chmodSync(join(cwd, 'folder/script'), 0o755);
symlinkSync('abc.txt', join(cwd, 'link'));

const DENO_ENV = { DENO_DIR: join(cwd, '.deno'), DENO_NO_UPDATE_CHECK: '1' };
const deno = (line: string, env = {}) =>
  run('deno', ['run', ...line.split(' ')], { cwd, env: { ...DENO_ENV, ...env } });
const printed = (stdout: unknown) => ({ status: 0, stdout, stderr: '' });
/** The usage, and this one problem. */
const failed = (problem: string, status = 1) => ({
  status,
  stdout: '',
  stderr: expect.stringMatching(`^usage: .*\n(?: .*\n)*[^:]+: error: .*${problem}\n$`),
});

describeWith('deno')('paths', () => {
  test('an example runs with no more than it needs', () => {
    expect(deno(`-R ${example('checksum')} -a md5 -l 4 abc.txt`)).toEqual(
      printed('9001  abc.txt\n'),
    );
  });

  test.each([
    '-R path.js readable abc.txt',
    '--allow-read=abc.txt path.js readable abc.txt',
    '-R path.js readable folder',
    '-R path.js readable /dev/null',
    '-R path.js executable folder/script',
    '-RW path.js writable abc.txt',
    'path.js allowDash anything',
  ])('%s passes', (line) => expect(deno(line)).toEqual(printed('')));

  test('finding a folder writable leaves nothing in it', () => {
    expect(deno('-RW path.js creatable folder/new')).toEqual(printed(''));
    expect(readdirSync(join(cwd, 'folder'))).toEqual(['script']);
  });

  test.each([
    ['path.js readable abc.txt', 'Deno needs the permission --allow-read'],
    ['path.js exists none', 'Deno needs the permission --allow-read'],
    ['-R path.js writable abc.txt', 'Deno needs the permission --allow-write'],
    ['-R path.js creatable folder/new', 'Deno needs the permission --allow-write'],
    ['-R path.js readable none', 'no such file or directory'],
    ['-A path.js executable link', 'it cannot be executed'],
  ])('%s fails: %s', (line, problem) => expect(deno(line)).toEqual(failed(problem)));
});

describeWith('deno')('sources', () => {
  test.each([
    ['sources.js --name typed', 'typed\n'],
    ['--allow-env=NAME sources.js', 'set\n'],
    ['-R sources.js @words.args', 'filed\n'],
    ['-R --ignore-env sources.js --config settings.json', 'configured\n'],
    ['conflicts.js --id 7', '7\n'],
    ['app.js --help', expect.stringMatching(/^usage: tool/)],
    ['app.js help greet', expect.stringMatching(/^usage: tool greet/)],
    ['-R app.js list', expect.stringContaining('"greet"')],
    ['-R app.js --name typed greet', '"typed"\n'],
  ])('%s works', (line, stdout) => expect(deno(line, { NAME: 'set' })).toEqual(printed(stdout)));

  test.each([
    ['sources.js', 'Deno needs the permission --allow-env=NAME', 1],
    ['--deny-env=NAME -E sources.js', 'Deno needs the permission --allow-env=NAME', 1],
    ['sources.js --anonymous=1', "takes no value, but was given '1'(?:\n .*)*", 1],
    ['-E sources.js @words.args', "'words.args': Deno needs the permission --allow-read", 1],
    [
      '-E sources.js --config settings.json',
      "'settings.json': Deno needs the permission --allow-read",
      1,
    ],
    ['-E app.js greet', "'absent.json': Deno needs the permission --allow-read", 2],
    ['-R app.js greet', 'Deno needs the permission --allow-env=NAME', 2],
  ])('%s fails: %s', (line, problem, status) => {
    expect(deno(line, { NAME: 'set' })).toEqual(failed(problem, status));
  });

  test('a variable that only affects looks counts once it is granted', () => {
    const help = (flag: string, env: object) => deno(`${flag} sources.js -h`, env).stdout;
    expect(help('--allow-env=COLUMNS', { COLUMNS: '30' })).toMatch(/^usage: tool \[-h\]\n/);
    expect(help('-R', { COLUMNS: '30' })).toMatch(/^usage: tool \[-h\] \[/);
    expect(help('-R', { FORCE_COLOR: '1' })).toContain('\x1b[');
  });
});

describeWith('deno', 'tmux')('on a terminal, without any permission', () => {
  let terminal: ReturnType<typeof openTerminal>;
  afterEach(() => terminal.close());
  function start(line: string, env = {}) {
    const script = `trap : INT; deno run ${line}; echo "exit $?"; sleep 100`;
    terminal = openTerminal(cwd, ['bash', '--norc', '-c', script], { ...DENO_ENV, ...env });
  }
  /** The screen, once the program has ended or Deno prompts. */
  const outcome = () => terminal.waitFor(/exit \d+|Allow\?/);

  test.each([
    ['sources.js --help', 0],
    ['sources.js --name typed', 0],
    ['sources.js --mistake', 1],
    ['app.js --help', 0],
    ['app.js', 0],
    ['app.js about', 0],
  ])('%s raises no prompt', async (line, status) => {
    start(line);
    expect(await outcome()).toMatch(new RegExp(`exit ${status}$`));
  });

  test.each([
    [{}, true],
    [{ NO_COLOR: '1' }, false],
  ])('with %j, colour is %s', async (env, hasColor) => {
    start('sources.js --help', env);
    await outcome();
    expect(terminal.screen('-e').includes('\x1b[36m')).toBe(hasColor);
  });

  test('progress and questions raise no prompt', async () => {
    start('ask.js');
    await terminal.waitFor(/Name\?/);
    terminal.type('Adx\x7fa\r');
    await terminal.waitFor(/Key\?/);
    terminal.type('7\r');
    expect(await outcome()).toBe('tool: warning: 日本語\nName? Ada\nKey?\ngot Ada7\nexit 0');
  });

  test('nor does Ctrl-C at a question', async () => {
    start('ask.js');
    await terminal.waitFor(/Name\?/);
    terminal.press('C-c');
    expect(await outcome()).toMatch(/exit 130$/);
  });

  test('a variable that is needed is asked for, and then read', async () => {
    start('sources.js', { NAME: 'set' });
    expect(await outcome()).toContain('env access to "NAME"');
    // Deno drops what is typed until the keyboard has been still for a moment.
    let typedAt = Date.now();
    const answer = () => {
      if (Date.now() - typedAt < 1000) return;
      terminal.type('y\r');
      typedAt = Date.now();
    };
    expect(await terminal.waitFor(/exit \d/, answer)).toMatch(/^set\n(?:y\n)*exit 0/m);
  });
});
