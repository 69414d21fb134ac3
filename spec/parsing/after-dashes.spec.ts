import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { addAll, codesOf, parserOf, valuesOf } from '../support/parser.js';
const offered = (parser, line) => complete(parser, line).candidates.map(({ value }) => value);

describe("nargs: '--'", () => {
  const definitions = [
    ['rest', { nargs: '--', complete: () => ['--inspect'] }],
    ['files', { nargs: '*' }],
    ['--tag', { nargs: '+' }],
  ];
  const parser = parserOf(definitions);

  test.each([
    ['a b', { files: ['a', 'b'], rest: [] }],
    ['a -- b --tag -- @f', { files: ['a'], rest: ['b', '--tag', '--', '@f'] }],
    ['a --tag x y -- z', { files: ['a'], tag: ['x', 'y'], rest: ['z'] }],
    ['--', { files: [], rest: [] }],
  ])('"%s"', (line, values) => {
    expect(valuesOf(parser, line)).toEqual(values);
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('a required positional takes none of them, and they are not forwarded', () => {
    const strict = parserOf([['app'], ['rest', { nargs: '--' }]]);
    expect(codesOf(strict, '-- a')).toEqual(['missing-argument']);
    expect(strict.parseKnownArgs(['a', '-x', '--', '-y'])[1]).toEqual(['-x']);
  });

  test.each(['go -- stop', '-- stop', '-- go stop'])(
    'in a default command, "%s" has only words after --',
    (line) => {
      const tool = parserOf();
      addAll(tool.addSubparsers({ default: 'go' }).addParser('go'), definitions);
      tool.addSubparsers().addParser('stop');
      expect(valuesOf(tool, line)).toEqual({ files: [], rest: line.split('-- ')[1]!.split(' ') });
    },
  );

  test("a parent's serves its commands", () => {
    const tool = parserOf([['rest', { nargs: '--' }]]).withCommand('go', (go) =>
      go.withArgument('file', { nargs: '?' }),
    );
    const values = { command: 'go', rest: ['x'] };
    expect([valuesOf(tool, 'go -- x'), tool.unparse(values)]).toEqual([values, ['go', '--', 'x']]);
  });

  test('a subcommand that is named after the -- takes the words after its name', () => {
    const tool = parserOf().withCommand('go', (go) => addAll(go, definitions));
    expect(valuesOf(tool, '-- go a')).toMatchObject({ files: [], rest: ['a'] });
  });

  test('its source is the first word after the --', () => {
    expect(parser.parseArgs(['a', '--', 'b']).getSource('rest')).toEqual({
      kind: 'argv',
      index: 2,
    });
  });

  test('config, usage and completion', () => {
    expect(valuesOf(parser, '', { config: { rest: ['-a'] } }).rest).toEqual(['-a']);
    expect(parser.formatUsage()).toContain('[files ...] [-- rest ...]');
    expect(offered(parser, '-- --')).toEqual(['--inspect']);
  });
});
