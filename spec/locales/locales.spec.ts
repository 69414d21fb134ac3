import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { de, es, fr, ko, nl, pt, ru } from '../../lib/locales/index.js';
import { measure } from '../../lib/text/measure.js';
import { english, type Messages } from '../../lib/text/messages.js';
import { runHandler } from '../app/programs.js';
import { errorOf, parserOf, printedFor } from '../support/parser.js';
import { ROOT } from '../support/processes.js';
import { LANGUAGES, MISTAKES, sampleParser } from './languages.js';

const FOLDER = join(ROOT, 'lib/locales');
const KEYS = Object.keys(english);
const GIVEN = [71, 72];

/** The entries that a language rightly spells as English does. */
const SAME_AS_ENGLISH = {
  es: ['error', 'answerNo'],
  fr: ['optionsTitle', 'optionsPlaceholder', 'manualSynopsis', 'manualDescription', 'manualNotes'],
  nl: ['aboutArgument'],
};
/** What a user has to type or look up, and so no language may change. */
const LITERAL =
  /--|-vvv|\\"|' '|'shell'|\bms\b|true|false|\w+\/\w+|1h30m|2024[\w:-]+|https\S+|8-4-4-4-12|8601|UTF-\d+|IPv\d|\b(?:JSON|UUID|URL|Deno|Tab|Z)\b/g;
const ENGLISH_WORD = /\b(?:the|and|with|this|that|not|cannot|expected|required|unknown|write)\b/;

const textOf = (messages: Messages, key: string): string =>
  typeof messages[key] === 'string' ? messages[key] : messages[key](...GIVEN);
const tooWide = (text: string, width: number) =>
  text.split('\n').filter((line) => measure(line) > width);

test('every catalogue in the folder is exported', () => {
  const files = readdirSync(FOLDER).filter((name) => /^\w\w\.ts$/.test(name));
  expect(LANGUAGES.map(([name]) => `${name}.ts`)).toEqual(files);
});

describe.each(LANGUAGES)('%s', (name, messages) => {
  test('its file needs no other at run time, and says who wrote it', () => {
    const source = readFileSync(join(FOLDER, `${name}.ts`), 'utf8');
    expect(source).not.toMatch(/^import (?!type )/m);
    expect(source).toContain('Model-written');
  });

  test('every message is there, and uses all that it is given', () => {
    expect(Object.keys(messages)).toEqual(KEYS);
    const lacking = KEYS.filter((key) =>
      GIVEN.some(
        (n) => textOf(english, key).includes(`${n}`) !== textOf(messages, key).includes(`${n}`),
      ),
    );
    expect(lacking).toEqual([]);
  });

  test('no message is left in English', () => {
    const same = KEYS.filter((key) => textOf(messages, key) === textOf(english, key));
    expect(same).toEqual(SAME_AS_ENGLISH[name] ?? []);
    expect(KEYS.filter((key) => ENGLISH_WORD.test(textOf(messages, key)))).toEqual([]);
  });

  test('what has to be typed is kept as it is', () => {
    const lost = KEYS.flatMap((key) =>
      (textOf(english, key).match(LITERAL) ?? [])
        .filter((literal) => !textOf(messages, key).includes(literal))
        .map((literal) => `${key}: ${literal}`),
    );
    expect(lost).toEqual([]);
  });

  test.each([40, 60, 80])('help fits %i columns, and loses nothing to wrapping', (width) => {
    const parser = sampleParser(messages, width);
    const help = parser.formatHelp() + errorOf(parser, 'push --help').message;
    expect(tooWide(help, width)).toEqual([]);
    expect(help).not.toMatch(ENGLISH_WORD);
    const unspaced = (text: string) => text.replace(/\s/g, '');
    for (const text of [
      `--help${messages.helpOption}`,
      `--jobs JOBS(${messages.noteRange('1', '8')})(${messages.noteVariable('JOBS')})`,
      `(${messages.noteConflicts('--size')})`,
      `--key KEY(${messages.noteRequired})`,
    ]) {
      expect(unspaced(help)).toContain(unspaced(text));
    }
  });

  test('an error names its flags and values, under a usage that fits', () => {
    for (const [line, ...named] of MISTAKES) {
      const printed = printedFor(sampleParser(messages, 50), line);
      const start = printed.search(new RegExp(`^tool(?: push)?: ${messages.error} `, 'm'));
      expect(start).toBeGreaterThan(0);
      expect(tooWide(printed.slice(0, start), 50)).toEqual([]);
      for (const word of named) expect(printed.slice(start)).toContain(word);
      expect(printed).not.toMatch(ENGLISH_WORD);
    }
  });
});

describe.each([
  ['de', 'ja/nein', ['ja', 'J'], ['nein', 'n']],
  ['es', 'sí/no', ['sí', 'SÍ', 'si', 's'], ['no', 'n']],
  ['fr', 'oui/non', ['oui', 'O'], ['non', 'n']],
  ['ja', 'はい/いいえ', ['はい', 'は'], ['いいえ', 'い']],
  ['ko', '예/아니요', ['예'], ['아니요', '아']],
  ['nl', 'ja/nee', ['ja', 'j'], ['nee', 'N']],
  ['pt', 'sim/não', ['sim', 'S'], ['não', 'NÃO', 'nao', 'n']],
  ['ru', 'да/нет', ['да', 'Д'], ['нет', 'н']],
  ['zh', '是/否', ['是'], ['否']],
])('a yes/no prompt in %s', (name, shown, yeses, noes) => {
  const messages = Object.fromEntries(LANGUAGES)[name];
  const flag = ['--force', { action: 'boolean', required: true, prompt: 'OK?' }];

  test.each([
    [true, [...yeses, 'y']],
    [false, [...noes, 'no']],
  ])('is %s for %j', async (value, answers) => {
    for (const typed of answers) {
      const parser = parserOf([flag], { messages });
      expect(await runHandler(parser, ({ args }) => args.force, '', { typed })).toEqual({
        code: 0,
        stdout: `${value}\n`,
        stderr: `OK? [${shown}]: `,
      });
    }
  });
});

test.each([
  [de, 1, 'erwartet einen Wert'],
  [de, 2, 'erwartet 2 Werte'],
  [es, 1, 'se esperaba un valor'],
  [es, 2, 'se esperaban 2 valores'],
  [es, { min: 1 }, 'se esperaba al menos un valor'],
  [es, { min: 2 }, 'se esperaban al menos 2 valores'],
  [fr, 1, 'une valeur attendue'],
  [fr, { min: 2 }, 'au moins 2 valeurs attendues'],
  [nl, 1, 'verwacht één waarde'],
  [nl, 3, 'verwacht 3 waarden'],
  [pt, 1, 'requer um valor'],
  [pt, 2, 'requer 2 valores'],
  [ru, 1, '1 значение'],
  [ru, 2, '2 значения'],
  [ru, 5, '5 значений'],
  [ru, 11, '11 значений'],
  [ru, 21, '21 значение'],
  [ru, 112, '112 значений'],
  [ru, { min: 1 }, 'не менее 1 значения'],
  [ru, { min: 2 }, 'не менее 2 значений'],
])('plural %#', (messages, nargs, text) => {
  expect(errorOf(parserOf([['-x', { nargs }]], { messages }), '-x').message).toContain(text);
});

test.each([
  [11, "'9' et 1 autre)"],
  [12, "'9' et 2 autres)"],
])('French counts what a list of %i leaves out', (length, text) => {
  const choices = Array.from({ length }, (_, index) => `${index}`);
  expect(errorOf(parserOf([['x', { choices }]], { messages: fr }), 'z').message).toContain(text);
});

test('no Korean particle depends on the last sound of an inserted word', () => {
  const particle = /7[12](?:[은는이가을를과와로으나라여예]| [은는가을를과와로] )/;
  expect(KEYS.filter((key) => particle.test(textOf(ko, key)))).toEqual([]);
});

test('single messages can be replaced, and commands inherit the rest', () => {
  const parser = parserOf([], { messages: de });
  parser.addSubparsers().addParser('run', { messages: { unknownOption: (word) => `${word}?!` } });
  expect(printedFor(parser, 'run --zzz')).toBe(
    "Aufruf: tool run [-h]\ntool run: Fehler: '--zzz'?!\n",
  );
});
