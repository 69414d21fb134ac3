// Node for Windows, under Wine. It is all in one file, so that one server does for it.
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { handling, program } from '../app/programs.js';
import { example, ROOT, runNode, scratch, writeFiles } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';
import { FEW_CASES, PIPE_PROGRAMS, testPipes } from './pipes.js';
import { describeWith, runOnFiles, startOnFiles } from './runtimes.js';

const NODES = ['node20-windows', 'node22-windows'];
const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;
const windowsExample = (name: string) => windowsPath(example(name));

const PATHS = [
  [{ absolute: true }, 'C:\\tmp', 'accepted'],
  [{ absolute: true }, '\\\\server\\share', 'accepted'],
  [{ absolute: true }, 'C:tmp', 'expected an absolute path'],
  [{ readable: true, writable: true, executable: true }, 'ABC.TXT', 'accepted'],
  [{ kind: 'directory' }, 'photos\\', 'accepted'],
  [{ kind: 'file' }, 'C:\\', 'this is a directory'],
  [{ exists: true }, 'abc.txt\\more', 'no such file'],
  [{ creatable: true }, 'photos\\new\\', 'accepted'],
  [{ creatable: true }, 'C:new', 'accepted'],
  [{ creatable: true }, 'none\\new', 'cannot be created'],
  [{ creatable: true }, 'Q:new', 'cannot be created'],
  [{ creatable: true }, 'Q:\\', 'cannot be created'],
  [{ creatable: true }, 'photos\\what?.txt', 'expected a path'],
] as const;

const cwd = scratch(
  {
    ...PIPE_PROGRAMS,
    'abc.txt': 'abc',
    'names.txt': 'Cy\r\nAda\r\n',
    'args/sort.args': '# the usual\r\nlines sort\r\n@more\\order.args\r\n',
    'args/more/order.args': Buffer.from('\ufeff--reverse\r\n', 'utf16le'),
    'settings.json': '\ufeff{\r\n"port": 0, "greeting": "Grüß dich"\r\n}\r\n',
    'photos/a': 'same',
    'photos/old/b': 'same',
    'fail.cmd': '@echo tried\r\n@exit /b 4\r\n',
    'paths.js': program(`import { types } from 'argsmith';
      for (const [options, path] of ${JSON.stringify(PATHS)}) {
        const { error } = new ArgumentParser().withArgument('path', { type: types.path(options) }).tryParseArgs([path]);
        console.log(error?.message ?? 'accepted');
      }`),
    // Holds a file open while it adds a task to it, and lets go once that has had to wait.
    'holds.js': `import { spawn } from 'node:child_process';
      import { closeSync, existsSync, openSync } from 'node:fs';
      import { setTimeout } from 'node:timers/promises';
      const [tasks, file] = process.argv.slice(2);
      const fd = openSync(file, 'r');
      const child = spawn(process.execPath, [tasks, '-f', file, 'add', 'held'], { stdio: 'inherit' });
      while (child.exitCode === null && !existsSync(file + '.lock')) await setTimeout(10);
      await setTimeout(300);
      closeSync(fd);`,
    'exits.js': handling(`({ log }) => { log.info('told'); throw new ExitError('no tea', 4); }`),
    'waits.js': program(`await createApp(parser)
      .on(parser, ({ signal }) => (say('waiting'), forever(signal)))
      .after(() => say('cleaned up'))
      .run();`),
    'asks.js': handling(
      `async ({ ask }) => JSON.stringify([await ask('Name?'), await ask('Key?', { secret: true }), await ask('Town?')])`,
    ),
  },
  ['@types'],
);

describeWith('argsmith-wineserver', ...NODES)('under Wine', () => {
  beforeAll(async () => {
    // The server is slow to start, so it is to stay for three seconds after each program.
    await runOnFiles(cwd, ['argsmith-wineserver', '-p3']);
    cpSync(join(dirname(example('text')), 'text'), join(cwd, 'text'), { recursive: true });
    runNode([join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', join(cwd, 'text'), '--noCheck']);
  });
  afterAll(() => runOnFiles(cwd, ['argsmith-wineserver', '--wait']));

  describe.each(NODES)('%s', (node) => {
    const start = (words: string[], options = {}) => runOnFiles(cwd, [node, ...words], options);
    const printed = (stdout: unknown, status = 0) => ({ status, stdout, stderr: '' });

    describe('examples', () => {
      test('checksum', async () => {
        const line = [windowsExample('checksum'), '-l', '8', '.\\abc.txt', '-'];
        expect(await start(line, { input: 'abc' })).toEqual(
          printed('ba7816bf  .\\abc.txt\nba7816bf  -\n'),
        );
      });

      test('duplicates', async () => {
        expect(await start([windowsExample('duplicates'), 'photos', '--check'])).toEqual(
          printed(`${JSON.stringify([{ bytes: 4, paths: ['photos\\a', 'photos\\old\\b'] }])}\n`, 3),
        );
      });

      test('retry', async () => {
        const line = [
          windowsExample('retry'),
          '--tries',
          '2',
          '--delay',
          '1ms',
          'cmd',
          '/c',
          'fail',
        ];
        expect(await start(line)).toEqual(printed('tried\r\ntried\r\n', 4));
      });

      test('service', async () => {
        const { child, printed, ended } = startOnFiles(cwd, [
          node,
          windowsExample('service'),
          '-c',
          'settings.json',
        ]);
        try {
          const port = () => /listening on port (\d+)\n/.exec(printed())?.[1];
          while (!port() && child.exitCode === null && !child.killed) await setTimeout(50);
          expect(await (await fetch(`http://127.0.0.1:${port()}/`)).text()).toBe('Grüß dich\n');
        } finally {
          child.kill('SIGKILL');
          await ended;
        }
      });

      test('tasks, while another process reads the file', async () => {
        writeFiles(cwd, { 'held.json': '[]' });
        expect(await start(['holds.js', windowsExample('tasks'), 'held.json'])).toEqual(
          printed(expect.stringContaining('created')),
        );
      });

      test('tasks, with writers at once', async () => {
        const tasks = (...words: string[]) =>
          start([windowsExample('tasks'), '-f', `${node}.json`, ...words]);
        const titles = ['ä', 'b c', 'd"', 'e\\'];
        const added = await Promise.all(titles.map((title) => tasks('add', title)));
        expect(added).toEqual(titles.map(() => printed(expect.stringContaining('created'))));
        expect(await tasks('task:done', '2')).toEqual(printed(expect.stringContaining('updated')));
        const saved = JSON.parse(readFileSync(join(cwd, `${node}.json`), 'utf8'));
        expect(saved.map(({ title }) => title).sort()).toEqual(titles.toSorted());
        expect(saved.map(({ done }) => done)).toEqual([false, true, false, false]);
      });

      test('text, with nested argument files as Windows writes them', async () => {
        const line = ['text\\dist\\main.js', '@args\\sort.args', 'names.txt'];
        expect(await start(line)).toEqual(printed('Cy\nAda\n'));
      });
    });

    describe('pipes', () => testPipes(cwd, node, [], FEW_CASES));

    test('path types', async () => {
      const { stdout } = await start(['paths.js']);
      expect(stdout.trimEnd().split('\n')).toEqual(
        PATHS.map(([, , verdict]) => expect.stringContaining(verdict)),
      );
    });

    test('a path completes in any case', async () => {
      const line = [windowsExample('tasks'), '__complete', '1', 'powershell', ':--file=PHOTOS\\O'];
      expect(await start(line)).toEqual(printed('argsmith 1 nospace\n--file=PHOTOS\\old\\\t\n'));
    });

    test("a variable's name may be in any case", async () => {
      const { stdout } = await start([windowsExample('service'), '--check'], {
        env: { Service_Port: '81' },
      });
      expect(stdout).toContain('port = 81 (env SERVICE_PORT)');
    });

    test("an application's exit codes and logs", async () => {
      expect(await start(['exits.js'], { env: { tool_log_level: 'info' } })).toEqual({
        status: 4,
        stdout: '',
        stderr: expect.stringMatching(/^tool: info: told\ntool: error: no tea\n/),
      });
      expect(await start(['exits.js', '--bad'])).toMatchObject({ status: 2, stdout: '' });
    });

    describeWith('tmux')('on a console', () => {
      let terminal: ReturnType<typeof openTerminal>;
      afterEach(() => terminal.close());
      function open(line: string) {
        const script = `trap : INT; ${node} ${line}; echo "exit $?"; sleep 100`;
        terminal = openTerminal(cwd, ['bash', '--norc', '-c', script], {}, 50);
      }
      const outcome = () => terminal.waitFor(/exit \d+/);

      test('help fits its width, in colour', async () => {
        open('exits.js --help');
        expect(await outcome()).toMatch(/^usage: tool \[-h\][^\n]{0,34}\n[^]*exit 0$/);
        expect(terminal.screen('-e')).toContain('\x1b[36m');
      });

      test('an answer ends at CR or CRLF, and a secret one is not shown', async () => {
        open('asks.js');
        await terminal.waitFor(/Name\?/);
        terminal.type('Zoë\r\n');
        await terminal.waitFor(/Key\?/);
        terminal.type('hush\r');
        await terminal.waitFor(/Town\?/);
        terminal.type('Ulm\r\n');
        expect(await outcome()).toBe('Name? Zoë\nKey?\nTown? Ulm\n["Zoë","hush","Ulm"]\nexit 0');
      });

      test.each([
        ['waits.js', /waiting/, /cleaned up\s+exit 130$/],
        ['asks.js', /Name\?/, /exit 130$/],
      ])('Ctrl-C stops %s', async (line, ready, end) => {
        open(line);
        await terminal.waitFor(ready);
        terminal.press('C-c');
        expect(await outcome()).toMatch(end);
      });
    });
  });
});
