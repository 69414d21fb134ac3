import { describe, expect, test } from '@jest/globals';
import { addAll, codesOf, parserOf, valuesOf, warningsOf } from '../../support/parser.js';

const ON = { action: 'storeTrue' };
const OFF = { action: 'storeFalse' };
const BOOLEAN = { action: 'boolean' };
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

describe('the strongest source that says anything decides', () => {
  const pair = () =>
    tool(['--cache', { ...ON, default: true }], ['--no-cache', { ...OFF, dest: 'cache' }]);

  test.each([
    [{ A_CACHE: 'false' }, {}, false, 'env'],
    [{ A_CACHE: 'false' }, { cache: true }, false, 'env'],
    [{ A_NO_CACHE: 'false' }, { cache: false }, true, 'env'],
    [{ A_CACHE: '0', A_NO_CACHE: '1' }, {}, false, 'env'],
    [{}, { '--cache': false }, false, 'config'],
  ])('a pair under %j and %j', (env, config, value, kind) => {
    const args = pair().parseArgs([], { env, config });
    expect([args.cache, args.getSource('cache').kind]).toEqual([value, kind]);
  });

  test('a false variable for one constant leaves the others to weaker sources', () => {
    const constant = (name) => [`--${name}`, { action: 'storeConst', const: name, dest: 'mode' }];
    const modeOf = (mode) =>
      valuesOf(tool(constant('fast'), constant('slow')), '', {
        env: { A_FAST: '0' },
        config: { mode },
      }).mode;
    expect([modeOf('fast'), modeOf('slow')]).toEqual([undefined, 'slow']);
  });

  test.each([
    [{}, { A_OUT: 'new', A_OLD: 'old' }, 'new'],
    [{ action: 'append' }, { A_OUT: 'new', A_OLD: 'old' }, ['new']],
    [ON, { A_OUT: 'no', A_OLD: 'yes' }, false],
  ])('a current name beats a deprecated one, which still warns: %j', (options, env, value) => {
    const [current, old] = [
      ['--out', options],
      ['--old', { ...options, dest: 'out', deprecated: true }],
    ];
    for (const parser of [tool(current, old), tool(old, current)]) {
      expect(valuesOf(parser, '', { env }).out).toEqual(value);
      expect(valuesOf(parser, '', { config: { old: env.A_OLD, out: env.A_OUT } }).out).toEqual(
        value,
      );
      expect(warningsOf(parser, '', { env })).toEqual([expect.stringContaining('A_OLD')]);
    }
  });

  const COUNT = { action: 'count' };
  const INT = { type: 'int' };
  const FIVE = { action: 'storeConst', const: 5 };
  test.each([
    [INT, INT, { A_OLD: '3' }, 3],
    [INT, FIVE, { A_OUT: '2', A_OLD: 'yes' }, 2],
    [COUNT, INT, { A_OUT: '2', A_OLD: '3' }, 2],
    [COUNT, INT, { A_OUT: '0', A_OLD: '3' }, 3],
    [COUNT, FIVE, { A_OUT: '0', A_OLD: 'yes' }, 0],
    [
      { action: 'append' },
      { action: 'appendConst', const: 'b' },
      { A_OUT: 'a', A_OLD: '1' },
      ['a', 'b'],
    ],
  ])('a current %j beside a deprecated %j reads %j as %j', (current, old, env, value) => {
    const parser = tool(['--out', current], ['--old', { ...old, dest: 'out', deprecated: true }]);
    expect(valuesOf(parser, '', { env }).out).toEqual(value);
  });

  test('an empty text for a list with a delimiter is an empty list', () => {
    const parser = tool(['--tags', { nargs: '*', delimiter: ',', default: ['a'] }]);
    expect(valuesOf(parser, '', { config: { tags: '' } }).tags).toEqual([]);
  });

  test('on the line, the last word still wins', () => {
    const parser = tool(['--out'], ['--old', { dest: 'out', deprecated: true }]);
    expect(valuesOf(parser, '--out a --old b').out).toBe('b');
  });

  test('a variable named after a long flag is not read for a short one of the same dest', () => {
    const parser = tool(['--mode'], ['-f', { action: 'storeConst', const: 'fast', dest: 'mode' }]);
    expect(valuesOf(parser, '', { env: { A_MODE: 'slow' } }).mode).toBe('slow');
  });
});

describe('a weaker source is overridden', () => {
  const secured = (activeWhen) => {
    const parser = tool(['--tls', BOOLEAN], ['--port']);
    parser.addArgumentGroup('TLS', { activeWhen }).addArgument('--cert', { choices: ['c'] });
    return parser;
  };

  test.each([
    (args) => args.tls,
    (args) => args.get('--tls'),
    ({ tls }) => tls,
    (args) => args.getAttrs().tls,
  ])('to what makes a group inactive, faults and all: %s', (activeWhen) => {
    const parser = secured(activeWhen);
    expect(valuesOf(parser, '--no-tls', { config: { tls: true, cert: 'bad' } })).toEqual({
      tls: false,
    });
    expect(valuesOf(parser, '', { env: { A_TLS: '0' }, config: { cert: 'c' } })).toEqual({
      tls: false,
    });
    expect(codesOf(parser, '', { config: { tls: false, cert: 'c' } })).toEqual(['conflict']);
  });

  test('but not to a word that the condition never reads', () => {
    expect(
      codesOf(
        secured((args) => args.tls),
        '--port 1',
        { config: { cert: 'c' } },
      ),
    ).toEqual(['conflict']);
  });

  test('under conflicts, on whichever side it is declared; an off value stays', () => {
    const parser = tool(
      ['-a', '--aa', { ...BOOLEAN, default: true, conflicts: ['--bb'] }],
      ['--bb'],
    );
    expect(valuesOf(parser, '-a', { config: { bb: 'x' } })).toEqual({ aa: true });
    expect(valuesOf(parser, '--bb x', { env: { A_AA: 'no' } })).toEqual({ aa: false, bb: 'x' });
  });

  test("a config's sections are one source under conflicts", () => {
    const parser = tool(['--aa', ON]);
    addAll(parser.addSubparsers().addParser('run'), [['--bb', { ...ON, conflicts: ['--aa'] }]]);
    expect(codesOf(parser, 'run', { config: { aa: true, run: { bb: true } } })).toEqual([
      'conflict',
    ]);
  });
});
