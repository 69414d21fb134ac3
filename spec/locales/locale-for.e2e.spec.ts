import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { describeWith } from '../platforms/runtimes.js';
import { run, runNode, scratch } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';

const cwd = scratch({
  'label.js': `import { localeFor } from 'argsmith/locales';
    console.log('label ' + localeFor(process.env)?.usage);`,
});
const DENO_ENV = { DENO_DIR: join(cwd, '.deno'), DENO_NO_UPDATE_CHECK: '1', LANG: 'de_DE.UTF-8' };

test('the built package reads process.env', () => {
  expect(runNode(['label.js'], { cwd, env: { LANG: 'de_DE' } }).stdout).toBe('label Aufruf:\n');
});

describeWith('deno')('on Deno', () => {
  test.each([
    [[], 'undefined'],
    [['--allow-env=LANG'], 'Aufruf:'],
    [['--allow-env'], 'Aufruf:'],
  ])('with %j the label is %s', (flags, label) => {
    expect(run('deno', ['run', ...flags, 'label.js'], { cwd, env: DENO_ENV })).toEqual({
      status: 0,
      stdout: `label ${label}\n`,
      stderr: '',
    });
  });
});

describeWith('deno', 'tmux')('on Deno, on a terminal', () => {
  test('no permission is asked for', async () => {
    const script = 'deno run label.js; sleep 100';
    const terminal = openTerminal(cwd, ['sh', '-c', script], DENO_ENV);
    try {
      expect(await terminal.waitFor(/label \w+|Allow\?/)).toBe('label undefined');
    } finally {
      terminal.close();
    }
  });
});
