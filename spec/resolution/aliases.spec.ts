import { describe, expect, test } from '@jest/globals';
import { addAll, codesOf, parserOf, problemsOf, valuesOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

describe('aliases', () => {
  const SSL = ['--ssl', { ...ON, dest: 'tls', deprecated: true }];

  test('one counts for the other in relations, either way round', () => {
    const parser = tool(
      ['--tls', { ...ON, requires: ['--cert'] }],
      SSL,
      ['--cert'],
      ['--sni', { requires: ['--tls'] }],
    );
    expect(problemsOf(parser, '--ssl')[0]).toContain('--cert is required with --ssl');
    expect(problemsOf(parser, '--ssl --cert c --sni s')).toEqual([]);
  });

  test('in a group, and a renamed flag does not conflict with itself', () => {
    const parser = tool();
    addAll(parser.addMutuallyExclusiveGroup({ required: true }), [
      ['--tls', ON],
      SSL,
      ['--plain', ON],
    ]);
    expect(['--ssl', '--tls --ssl'].flatMap((line) => problemsOf(parser, line))).toEqual([]);
    expect(codesOf(parser, '--ssl --plain')).toEqual(['conflict']);
  });

  test('two current names that are declared to conflict stay conflicting arguments', () => {
    const parser = tool();
    addAll(parser.addMutuallyExclusiveGroup(), [
      ['--json', { dest: 'input' }],
      ['--yaml', { dest: 'input' }],
    ]);
    expect(codesOf(parser, '--json a --yaml b')).toEqual(['conflict']);
    expect(problemsOf(parser, '--yaml b')).toEqual([]);
  });

  test("each keeps its own group's condition", () => {
    const parser = tool(['--kind']);
    for (const kind of ['a', 'b']) {
      parser
        .addArgumentGroup(kind, { activeWhen: (args) => args.kind === kind })
        .addArgument(`--${kind}`, { dest: 'key' });
    }
    expect(valuesOf(parser, '--kind a --a x').key).toBe('x');
    expect(codesOf(parser, '--kind a --b x')).toEqual(['conflict']);
  });

  test('an old name gives the current argument, but not the reverse', () => {
    const parser = tool(['--tls', ON], SSL);
    const given = (line) =>
      parser.getArguments().map((key) => parser.parseArgs([line]).wasGiven(key));
    expect([given('--ssl'), given('--tls')]).toEqual([
      [true, true],
      [true, false],
    ]);
  });
});

describe('arguments that share a dest', () => {
  const constant = (name, more = {}) => [
    `--${name}`,
    { action: 'storeConst', const: name, dest: 'mode', ...more },
  ];

  test('one with another constant does not stand in for a required one', () => {
    const parser = tool(constant('fast', { required: true }), constant('slow'));
    expect(codesOf(parser, '--slow')).toEqual(['missing-argument']);
    expect(codesOf(parser, '', { env: { A_SLOW: '1' } })).toEqual(['missing-argument']);
  });

  test('an option stands in for a positional, but another positional does not', () => {
    expect(valuesOf(tool(['file'], ['--file']), '--file a').file).toBe('a');
    const files = { action: 'append', dest: 'files' };
    expect(problemsOf(tool(['from', files], ['to', files]), 'a')).toEqual([
      'argument to is required',
    ]);
  });

  test('the copies of a positional at two levels are missed once', () => {
    const parents = [parserOf([['name']])];
    const parser = parserOf([], { parents });
    parser.addSubparsers({ default: 'go' }).addParser('go', { parents });
    expect(problemsOf(parser, '')).toEqual(['argument name is required']);
  });

  test('a variable gives a flag that two levels declare with different actions', () => {
    const parser = tool(['--yes', { action: 'boolean', required: true }]);
    parser.addSubparsers().addParser('go').addArgument('--yes', { action: 'storeTrue' });
    expect(valuesOf(parser, 'go', { env: { A_YES: '1' } }).yes).toBe(true);
  });

  test('a false variable does not rule out an alias that another variable gives', () => {
    const parser = tool(constant('fast'), constant('quick', { const: 'fast' }));
    expect(valuesOf(parser, '', { env: { A_FAST: '0', A_QUICK: '1' } }).mode).toBe('fast');
  });
});
