import { describe, expect, test } from '@jest/globals';
import { HelpFormatter } from '../../lib/index.js';
import { removeStyles } from '../../lib/text/style.js';
import { errorOf, parserOf, printedFor, recorder } from '../support/parser.js';
import { deploy } from './sample-parser.js';

describe('the terminal', () => {
  function printed(options, env, traits) {
    const writer = recorder(traits);
    parserOf([], { description: 'x '.repeat(300), ...options, host: { env } }).printHelp(writer);
    return writer.text;
  }

  test.each([
    [{ width: 31 }, { COLUMNS: '41' }, 51, 31],
    [{}, { COLUMNS: '201' }, 51, 201],
    [{}, { COLUMNS: 'wide' }, 51, 51],
    [{}, { COLUMNS: '0' }, 51, 51],
    [{}, { COLUMNS: '-41' }, 51, 51],
    [{}, { COLUMNS: '41.5' }, 51, 51],
    [{}, {}, 300, 99],
    [{}, {}, undefined, 79],
  ])('with %j, %j and %j columns, lines reach %i', (options, env, columns, widest) => {
    expect(
      Math.max(
        ...printed(options, env, { columns })
          .split('\n')
          .map((line) => line.length),
      ),
    ).toBe(widest);
  });

  test.each([
    [{}, {}, true, true],
    [{}, {}, false, false],
    [{}, { NO_COLOR: '1' }, true, false],
    [{}, { TERM: 'dumb' }, true, false],
    [{}, { FORCE_COLOR: '1', NO_COLOR: '1' }, false, true],
    [{}, { FORCE_COLOR: '0' }, true, false],
    [{ color: true }, { NO_COLOR: '1' }, false, true],
    [{ color: false, epilog: '\x1b[31mred\x1b[39m' }, { FORCE_COLOR: '1' }, true, false],
  ])('with %j, %j and isTTY %j, colour is %j', (options, env, isTTY, hasColor) => {
    expect(printed(options, env, { isTTY }).includes('\x1b')).toBe(hasColor);
  });

  test('colour changes nothing else, in help or in errors', () => {
    for (const line of ['-h', '--jbos 1']) {
      const coloured = printedFor(deploy(), line, recorder({ isTTY: true }));
      expect(coloured).toContain('\x1b');
      expect(removeStyles(coloured)).toBe(printedFor(deploy(), line));
    }
  });
});

describe('colour', () => {
  const flag = (text) => `\x1b[36m${text}\x1b[39m`;
  const value = (text) => `\x1b[33m${text}\x1b[39m`;
  const linesOf = (definition) =>
    parserOf([definition], { color: true, addHelp: false }).formatHelp().split('\n');

  test('tells flags from placeholders, and leaves punctuation plain', () => {
    const syntax = `${flag('--tag')} ${value('TAG')} [${value('TAG')} ...]`;
    const [usage, , , row] = linesOf(['--tag', { nargs: '+', negatable: true }]);
    expect(usage).toBe(`\x1b[1musage:\x1b[22m tool [${syntax} | ${flag('--no-tag')}]`);
    expect(row).toBe(`  ${syntax}, ${flag('--no-tag')}`);
  });

  test("is not added to a line that has the program's own", () => {
    const metavar = '\x1b[4mTAG\x1b[24m';
    expect(linesOf(['--tag', { metavar }])).toContain(`  --tag ${metavar}`);
  });
});

describe('requested help', () => {
  function counting(stdout) {
    const widths: number[] = [];
    class Counting extends HelpFormatter {
      override formatHelp(page) {
        widths.push(this.context.width);
        return super.formatHelp(page);
      }
    }
    const host = { stdout, exit() {} };
    const parser = parserOf([], { formatter: Counting, description: '\x1b[1mbold\x1b[22m', host });
    return { parser, widths };
  }

  test("is laid out once for a pipe, and loses the program's colours there", () => {
    const stdout = recorder();
    const { parser, widths } = counting(stdout);
    expect(() => parser.parseArgsOrFail(['--help'])).toThrow('\x1b[1mbold');
    expect(widths).toEqual([80]);
    expect(stdout.text).toContain('\n\nbold\n\n');
  });

  test('is laid out again for another width, for colour, and after a change', () => {
    const { parser, widths } = counting(recorder());
    const error = errorOf(parser, '--help');
    const printed = (writer) => (parser.handleError(error, writer), writer.text);
    printed(recorder({ columns: 40 }));
    expect(widths).toEqual([80, 40]);
    expect(printed(recorder({ isTTY: true }))).toContain('\x1b[1musage:');
    parser.addArgument('--later');
    expect(printed(recorder())).toContain('--later');
  });
});
