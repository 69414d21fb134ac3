import { afterEach, describe, expect, test } from '@jest/globals';
import { example, hasTools, runNode, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';
import { handling } from '../programs.js';

const ending = (last: string) =>
  handling(
    `async ({ progress, signal }) => { progress('Copying', { total: 4 }); await sleep(150); ${last}; }`,
  );
const cwd = scratch({
  'passes.js': handling(`async ({ progress, log, output, ask, signal }) => {
    const bar = progress('Copying 日本語 files to a place far away', { total: 4 });
    progress('Waiting');
    bar.advance(2);
    log.warn('one');
    output.raw('par');
    await sleep(250);
    output.raw('tial\\n');
    const answer = ask('Which of all these names?');
    await sleep(50);
    log.warn('two');
    output.value(await answer);
    await forever(signal);
  }`),
  'busy.js': handling(`({ progress }) => {
    const bar = progress('Sync', { total: 4 });
    for (bar.advance(); !existsSync('never'); ) bar.advance(0);
  }`),
  'throws.js': ending("throw new Error('broke')"),
  'exits.js': ending('process.exit(7)'),
  'files/a': 'same',
  'files/deep/b': 'same',
  'files/c': 'else',
});

test('piped, the example writes its results and nothing else', () => {
  expect(runNode([example('duplicates'), 'files', '--check'], { cwd })).toEqual({
    status: 3,
    stdout: '[{"bytes":4,"paths":["files/a","files/deep/b"]}]\n',
    stderr: '',
  });
});

(hasTools('tmux') ? describe : describe.skip)('in a terminal', () => {
  let terminal: ReturnType<typeof openTerminal>;
  const start = (words: string[], columns?: number) => {
    const script = 'trap : INT; node "$@"; echo "exit $?"; sleep 60';
    terminal = openTerminal(cwd, ['bash', '-c', script, '-', ...words], {}, columns);
  };
  afterEach(() => terminal.close());

  test('logs, results and a prompt pass through it in a narrow window, and Ctrl-C clears it', async () => {
    start(['passes.js'], 20);
    const asked = 'tool: warning: one\npartial\ntool: warning: two\nWhich of all these names?';
    expect(await terminal.waitFor(/two\nWhich.*\?$/)).toBe(asked);
    terminal.type('Ada\r');
    const above = `${asked} Ada\nAda\n`;
    expect((await terminal.waitFor(/Ada\nAda\n[^]*Waiting$/)).replace(/. Waiting$/, '')).toBe(
      `${above}Copying 日...  50%\n`,
    );
    terminal.resize(80);
    await terminal.waitFor(/far away \[#+-+\] {2}50% 2\/4\n. Waiting$/);
    terminal.press('C-c');
    expect([await terminal.waitFor(/exit \d+/), terminal.showsCursor()]).toEqual([
      `${above}exit 130`,
      true,
    ]);
  });

  test.each([
    ['throws.js', 'tool: error: broke\nexit 1'],
    ['exits.js', 'exit 7'],
  ])('%s leaves no bar, and the cursor on', async (file, screen) => {
    start([file]);
    expect([await terminal.waitFor(/exit \d+/), terminal.showsCursor()]).toEqual([screen, true]);
  });

  test('it moves in a handler that never awaits, which Ctrl-\\ ends', async () => {
    const script = 'trap : QUIT; ulimit -c 0; node busy.js; echo "exit $?"; sleep 60';
    terminal = openTerminal(cwd, ['bash', '-c', script]);
    await terminal.waitFor(/25% 1\/4/);
    terminal.press('C-\\');
    await terminal.waitFor(/exit 131/);
    expect(terminal.showsCursor()).toBe(true);
  });

  test("the example's log and table are left clean", async () => {
    start([example('duplicates'), 'files', '-v']);
    expect(await terminal.waitFor(/exit \d+/)).toMatch(
      /^(duplicates: info: reading path=\S+\n){3}bytes {2}paths\n {4}4 {2}files\/a, files\/deep\/b\nexit 0$/,
    );
  });
});
