import { describe, expect, test } from '@jest/globals';
import { de, nl, ru } from '../../lib/locales/index.js';
import { english } from '../../lib/text/messages.js';
import { errorOf, parserOf, printedFor } from '../support/parser.js';

describe.each(Object.entries({ de, nl, ru }))('%s', (_name, messages) => {
  test('every message is there, and uses all that it is given', () => {
    expect(Object.keys(messages)).toEqual(Object.keys(english));
    for (const [key, original] of Object.entries(english)) {
      if (typeof original === 'string') continue;
      const given = [71, 72].slice(0, original.length);
      for (const value of given) expect(`${key}: ${messages[key](...given)}`).toContain(`${value}`);
    }
  });

  test('no English is left in help or an error', () => {
    const parser = parserOf([['-n', { type: 'int', required: true }], ['--width']], {
      messages,
      version: '1',
    });
    expect(parser.formatHelp() + printedFor(parser, '--widht 1 -n 1,000')).not.toMatch(
      /\b(?:usage|options|show|required|error|mean|expected|write)\b/,
    );
  });
});

test.each([
  [de, 1, 'erwartet einen Wert'],
  [de, 2, 'erwartet 2 Werte'],
  [nl, 1, 'verwacht één waarde'],
  [nl, 3, 'verwacht 3 waarden'],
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

test('single messages can be replaced, and commands inherit the rest', () => {
  const parser = parserOf([], { messages: de });
  parser.addSubparsers().addParser('run', { messages: { unknownOption: (word) => `${word}?!` } });
  expect(printedFor(parser, 'run --zzz')).toBe(
    "Aufruf: tool run [-h]\ntool run: Fehler: '--zzz'?!\n",
  );
});
