import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { localeFor } from '../../lib/locales/index.js';
import { describeWith } from '../platforms/runtimes.js';
import { parserOf } from '../support/parser.js';
import { run, runNode, scratch } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';
import { LANGUAGES } from './languages.js';

const cwd = scratch({
  'label.js': `import { localeFor } from 'argsmith/locales';
    console.log('label ' + localeFor(process.env)?.usage);`,
});
const DENO_ENV = { DENO_DIR: join(cwd, '.deno'), DENO_NO_UPDATE_CHECK: '1', LANG: 'de_DE.UTF-8' };

function chosen(env: Record<string, string | undefined>) {
  const messages = localeFor(env);
  return LANGUAGES.find(([, each]) => each === messages)?.[0] ?? messages;
}

test.each(LANGUAGES)('%s is found by its code', (LANG, messages) => {
  expect(localeFor({ LANG })).toBe(messages);
});

test.each([
  ['de_AT.UTF-8', 'de'],
  ['de_DE@euro', 'de'],
  ['de@euro', 'de'],
  ['ja.UTF-8', 'ja'],
  ['FR_ca', 'fr'],
  ['es_419', 'es'],
  ['pt-BR', 'pt'],
  ['pt_PT', 'pt'],
  ['ko_KR.eucKR', 'ko'],
  ['nl_HK', 'nl'],
  ['zh_CN.UTF-8', 'zh'],
  ['zh_SG', 'zh'],
  ['zh_Hans_CN', 'zh'],
  ['zh-Hans-HK', 'zh'],
])('%s is %s', (LANG, name) => expect(chosen({ LANG })).toBe(name));

test.each([
  ...['', 'C', 'C.UTF-8', 'POSIX', 'en', 'en_DE.UTF-8', 'it_IT', '_DE', '.de', '/usr/locale/de'],
  ...['constructor', '__proto__', 'toString', 'localeFor', 'fry', 'kok_IN', 'de1'],
  ...['zh_TW', 'zh_TW.UTF-8', 'ZH-hk', 'zh_MO', 'zh_HK@radical', 'zh_Hant', 'zh-Hant-CN'],
])('%j has no catalogue', (LANG) => expect(localeFor({ LANG })).toBeUndefined());

test.each([
  [{ LC_ALL: 'fr', LC_MESSAGES: 'es', LANG: 'de' }, 'fr'],
  [{ LC_MESSAGES: 'es', LANG: 'de' }, 'es'],
  [{ LC_ALL: '', LC_MESSAGES: undefined, LANG: 'de' }, 'de'],
  [{ LC_ALL: 'C', LANG: 'de_DE' }, undefined],
  [{ LC_MESSAGES: 'it_IT', LANG: 'de_DE' }, undefined],
  [{ LANGUAGE: 'fr', LC_CTYPE: 'fr', LANG: 'de' }, 'de'],
  [{}, undefined],
])('the first variable that is set decides: %j', (env, name) => expect(chosen(env)).toBe(name));

test.each([
  ['es_MX', 'uso: tool [-h]\n'],
  ['C', 'usage: tool [-h]\n'],
])('a parser takes the result for %s', (LANG, usage) => {
  expect(parserOf([], { messages: localeFor({ LANG }) }).formatUsage()).toBe(usage);
});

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
