import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import { isNarrow, measure } from '../../lib/text/measure.js';
import { removeStyles } from '../../lib/text/style.js';
import { wrapLine } from '../../lib/text/wrap.js';
import { addAll, parserOf } from '../support/parser.js';
import { runs } from './generators.js';

test('the short path measures every character it takes as string-width does', () => {
  const narrow = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
    isNarrow,
  );
  expect(narrow.length).toBeGreaterThan(600);
  expect(
    narrow.filter((character) => measure(`a${character}`) !== stringWidth(`a${character}`)),
  ).toEqual([]);
});

test('the short path wraps as wrap-ansi does', () => {
  const text = fc.string({ unit: fc.constantFrom(...'  ab-.,/éЖ'), maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(text, fc.integer({ min: 1, max: 30 }), (line, width) => {
      expect(wrapLine(line, width).join('\n')).toBe(wrapAnsi(line, width));
    }),
    runs(1500),
  );
});

const word = fc.constantFrom(
  'a',
  'word',
  'somewhat-longer',
  '日本語の長い説明文です。',
  '「引用」',
  '👩‍👩‍👧',
  'e\u0301e\u0301',
  '\x1b[31mred and\x1b[39m',
  'https://example.com/a/very/long/path/to/a/page',
  '\n',
  '\n\n',
  '\n    indented',
  '\n- item',
  '(aside)',
);
const prose = fc.array(word, { maxLength: 20 }).map((list) => list.join(' '));
const option = fc.record(
  {
    help: prose,
    metavar: fc.constantFrom('X', 'ファイル', 'A_RATHER_LONG_PLACEHOLDER'),
    nargs: fc.constantFrom(3, '+', '?'),
    choices: fc.array(fc.constantFrom('one', 'two', 'seventeen', '三'), {
      minLength: 1,
      maxLength: 12,
    }),
    env: fc.constant('SOME_VARIABLE'),
    default: prose,
  },
  { requiredKeys: [] },
);

test('no line of help is wider than asked, unless it holds one unbreakable word', () => {
  const names = [
    ['-a'],
    ['-b', '--beta'],
    ['--a-flag-of-considerable-length', '--or-this'],
    ['--名前'],
    ['place'],
  ];
  fc.assert(
    fc.property(
      fc.integer({ min: 20, max: 200 }),
      prose,
      fc.array(option, { maxLength: 5 }),
      fc.boolean(),
      fc.constantFrom('t', 'a tool with a long path'),
      (width, description, options, color, prog) => {
        const parser = parserOf([], { width, description, color, prog, defaultHelp: true });
        addAll(
          parser.addArgumentGroup('a group with a title', { description }),
          options.map((each, index) => [...names[index]!, each]),
        );
        parser.addSubparsers().addParser('command', { help: description, aliases: ['other'] });

        const tooWide = parser
          .formatHelp()
          .split('\n')
          .map(removeStyles)
          .filter((line) => stringWidth(line) > width);
        const content = tooWide.map((line) => line.replace(/^usage:|^ *- /, '').trim());
        expect(content.filter((text) => text.includes(' ') || /の長い説/.test(text))).toEqual([]);
      },
    ),
    runs(200),
  );
});
