import { describe, expect, test } from '@jest/globals';
import stringWidth from 'string-width';
import { HelpFormatter, RawDescriptionHelpFormatter } from '../../lib/index.js';
import { parserOf, printedFor } from '../support/parser.js';
import { deploy } from './sample-parser.js';

describe('text', () => {
  const wrapped = (description, options = {}) =>
    parserOf([], { description, width: 24, addHelp: false, ...options })
      .formatHelp()
      .trimEnd()
      .split('\n')
      .slice(2);

  test.each([
    [
      'paragraphs are refilled',
      'one\ntwo three four five six seven\n\nnext',
      ['one two three four five', 'six seven', '', 'next'],
    ],
    [
      'indented lines and lists survive',
      'Run:\n  a   b\n- an item that has to wrap\n- next',
      ['Run:', '  a   b', '- an item that has to', '  wrap', '- next'],
    ],
    [
      'a template literal loses its margin',
      '\n    one\n    two\n      code\n  ',
      ['one two', '  code'],
    ],
    [
      'URLs stay whole',
      'see https://example.com/a/long-path/page now',
      ['see', 'https://example.com/a/long-path/page', 'now'],
    ],
    [
      'Japanese breaks without spaces, not before punctuation',
      '日本語の文章は空白なしで、折り返されます。',
      ['日本語の文章は空白なし', 'で、折り返されます。'],
    ],
    ['controls are shown, not obeyed', 'a\x1b[2Jb\x07', ['a\\x1b[2Jb\\x07']],
    [
      "a program's colour is closed at each break",
      '\x1b[31mred text that runs over two lines\x1b[39m',
      ['\x1b[31mred text that runs over\x1b[39m', '\x1b[31mtwo lines\x1b[39m'],
    ],
  ])('%s', (_name, text, lines) => expect(wrapped(text)).toEqual(lines));

  test('a URL too long for its column moves under the flag, and left', () => {
    const help = 'https://example.com/a/very/long/path/to/a/page';
    const parser = parserOf([['--see', { help }]], { width: 56, addHelp: false });
    expect(parser.formatHelp()).toContain(`  --see SEE\n${' '.repeat(10)}${help}\n`);
  });

  test('Korean keeps its spaces, and breaks in a word only if no line could hold it', () => {
    expect(wrapped('파일을 읽고\n결과를 표시하고 종료합니다')).toEqual([
      '파일을 읽고 결과를',
      '표시하고 종료합니다',
    ]);
    expect(wrapped('가'.repeat(15))).toEqual(['가'.repeat(12), '가'.repeat(3)]);
  });

  test('breakChars adds places to break, outside URLs', () => {
    expect(
      wrapped('alpha/beta/gamma/delta/epsilon https://example.com/a/long/path', {
        breakChars: '/',
      }),
    ).toEqual(['alpha/beta/gamma/delta/', 'epsilon', 'https://example.com/a/long/path']);
  });

  test('wide, joined and coloured text is aligned by columns', () => {
    const parser = parserOf(
      ['名前', '👩‍👩‍👧', 'e\u0301', '\x1b[1mX\x1b[22m'].map((metavar, index) => [
        `--o${index}`,
        { metavar, help: '|' },
      ]),
      { addHelp: false },
    );
    const columns = parser
      .formatHelp()
      .split('\n')
      .filter((line) => line.endsWith('|'))
      .map((line) => stringWidth(line));
    expect(columns).toEqual([14, 14, 14, 14]);
  });

  test('a raw description keeps the indentation of a template literal', () => {
    expect(wrapped('\n  a\n    b\n', { formatter: RawDescriptionHelpFormatter })).toEqual([
      '  a',
      '    b',
    ]);
  });

  test('a formatter can keep descriptions raw, or change any part', () => {
    expect(
      wrapped('a   b\nc d e f g h i j k l m n o p', { formatter: RawDescriptionHelpFormatter }),
    ).toEqual(['a   b', 'c d e f g h i j k l m n o p']);
    class Loud extends HelpFormatter {
      override formatRow(row, column) {
        return super.formatRow({ ...row, help: row.help.toUpperCase() }, column);
      }
    }
    expect(printedFor(deploy({ formatter: Loud }), 'eu push -h')).toContain('SHOW THIS HELP');
  });
});
