import { expect, test } from '@jest/globals';
import { localeFor } from '../../lib/locales/index.js';
import { parserOf } from '../support/parser.js';
import { LANGUAGES } from './languages.js';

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
