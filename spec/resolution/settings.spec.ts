import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { DefinitionError, types } from '../../lib/index.js';
import {
  addAll,
  codesOf,
  parserOf,
  problemsOf,
  thrownBy,
  valuesOf,
  warningsOf,
  words,
} from '../support/parser.js';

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

  test('on the line, the last word still wins', () => {
    const parser = tool(['--out'], ['--old', { dest: 'out', deprecated: true }]);
    expect(valuesOf(parser, '--out a --old b').out).toBe('b');
  });

  test('a variable named after a long flag is not read for a short one of the same dest', () => {
    const parser = tool(['--mode'], ['-f', { action: 'storeConst', const: 'fast', dest: 'mode' }]);
    expect(valuesOf(parser, '', { env: { A_MODE: 'slow' } }).mode).toBe('slow');
  });
});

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

  test('in a group, and a renamed flag is no rival of itself', () => {
    const parser = tool();
    addAll(parser.addMutuallyExclusiveGroup({ required: true }), [
      ['--tls', ON],
      SSL,
      ['--plain', ON],
    ]);
    expect(['--ssl', '--tls --ssl'].flatMap((line) => problemsOf(parser, line))).toEqual([]);
    expect(codesOf(parser, '--ssl --plain')).toEqual(['conflict']);
  });

  test('two current names that are declared rivals stay rivals', () => {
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

describe('off is not given', () => {
  const spellings = [
    ['--no-tls', {}],
    ['--tls=no', {}],
    ['--tls --no-tls', {}],
    ['', { env: { A_TLS: 'off' } }],
    ['', { config: { tls: false } }],
    ['', { config: { 'no-tls': true } }],
  ] as const;

  test.each(spellings)(
    '"%s" %j triggers nothing, and satisfies only its own required',
    (line, options) => {
      const parser = tool(
        ['--tls', { ...BOOLEAN, required: true, requires: ['--cert'], conflicts: ['-x'] }],
        ['--cert'],
        ['-x', ON],
        ['--sni', { requires: ['--tls'] }],
      );
      expect(parser.parseArgs(words(`${line} -x`), options).wasGiven('tls')).toBe(true);
      expect(codesOf(parser, `${line} --sni s`, options)).toEqual(['missing-argument']);
    },
  );

  test.each(spellings)('"%s" %j is what a relation means by --no-tls', (line, options) => {
    const parser = tool(['--tls', BOOLEAN], ['--proxy', { requires: ['--no-tls'] }]);
    expect(problemsOf(parser, `${line} --proxy p`, options)).toEqual([]);
    expect(problemsOf(parser, '--tls --proxy p')[0]).toContain('--no-tls is required with --proxy');
  });

  test('a later opposite flag undoes a relation, unless the two are declared rivals', () => {
    const definitions = [
      ['--tls', { ...ON, requires: ['--cert'] }],
      ['--no-tls', { ...OFF, dest: 'tls' }],
    ];
    expect(problemsOf(tool(...definitions, ['--cert']), '--tls --no-tls')).toEqual([]);
    const parser = tool(['--cert']);
    addAll(parser.addMutuallyExclusiveGroup(), definitions);
    expect(codesOf(parser, '--tls --no-tls')).toEqual(['conflict']);
  });

  test('a flag that is missed although it was given is said to be off', () => {
    const parser = tool(['--tls', BOOLEAN], ['--sni', { requires: ['--tls'] }]);
    expect(problemsOf(parser, '--no-tls --sni s')[0]).toContain('it is turned off');
  });

  test('a false variable does not confirm a required flag that has no off', () => {
    expect(
      codesOf(tool(['--yes', { ...ON, required: true }]), '', { env: { A_YES: 'no' } }),
    ).toEqual(['missing-argument']);
  });
});

describe('a weaker source yields', () => {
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

describe('across commands', () => {
  function twice(outer: unknown[], inner: unknown[]) {
    const parser = tool(outer);
    const child = addAll(parser.addSubparsers().addParser('go'), [inner]);
    const keys = [...parser.getArguments(), ...child.getArguments()];
    return (line, options?) => {
      const args = parser.parseArgs(words(line), options);
      return [...keys.map((key) => args.get(key)), args.x];
    };
  }
  const LIST = { action: 'append' };

  test.each([
    [['--x', { default: 'a' }], ['--x', { default: 'b' }], '--x 1 go', ['1', '1', '1']],
    [['--x', LIST], ['--x', LIST], '--x 1 go --x 2', Array(3).fill(['1', '2'])],
    [['--x', { type: types.int() }], ['--x', { type: 'int' }], '--x 1 go', [1, 1, 1]],
    [
      ['--x', { type: (text) => [text] }],
      ['--x', { type: (text) => [text] }],
      '--x 1 go',
      Array(3).fill(['1']),
    ],
    [['--x', ON], ['--no-x', { ...OFF, dest: 'x' }], '--x go --no-x', [false, false, false]],
    [['--x', { choices: ['a', 'b'] }], ['--x', { default: 'a' }], '--x b go', ['b', 'a', 'b']],
    [['--x'], ['--x', { negatable: true }], '--x 1 go', ['1', undefined, '1']],
    [['--x', { type: Number }], ['--x', { type: 'float' }], '--x 1 go', [1, 1, 1]],
    [['--x'], ['--x', { type: z.string().min(1) }], '--x 1 go', ['1', '1', '1']],
    [
      ['--x', { type: z.enum(['a']) }],
      ['--x', { type: z.enum(['a']) }],
      '--x a go',
      ['a', 'a', 'a'],
    ],
    [
      ['--x', { type: z.enum(['a']) }],
      ['--x', { type: z.enum(['b']) }],
      '--x a go',
      ['a', undefined, undefined],
    ],
    [
      ['--x', { type: z.string().transform((text) => text.length) }],
      ['--x', { type: z.string().transform((text) => [text]) }],
      '--x ab go',
      [2, undefined, undefined],
    ],
    [['x'], ['x'], '1 go 2', ['1', '2', '2']],
    [['--x'], ['x', { nargs: '?' }], '--x 1 go', ['1', undefined, '1']],
    [['--x', { default: 'a' }], ['x', { nargs: '?' }], 'go', ['a', undefined, 'a']],
    [['--x', { ...LIST, global: true }], ['x'], 'go 2 --x 1', [['1'], '2', '2']],
    [['--x', { type: 'int' }], ['--x'], '--x 1 go', [1, undefined, undefined]],
    [['--x', { choices: ['a'] }], ['--x'], 'go --x b', [undefined, 'b', 'b']],
    [['--x', { action: 'count' }], ['--x', ON], '--x --x go', [2, false, false]],
  ])('%j above %j reads "%s"', (outer, inner, line, values) => {
    expect(twice(outer, inner)(line)).toEqual(values);
  });

  test("a parent's check sees its own value where a command's is of another type", () => {
    const seen: unknown[] = [];
    const parser = tool(['--n', { default: 'text' }]).validate(
      (args) => void seen.push(args.n, args.get('n')),
    );
    const activeWhen = (args) => seen.push(args.n) > 0;
    parser.addSubparsers().addParser('go', { activeWhen }).addArgument('--n', { type: 'int' });
    expect([valuesOf(parser, 'go --n 1').n, seen]).toEqual([1, ['text', 'text', 'text']]);
  });

  test("a parent's flag without its value does not give a command's required one", () => {
    const parser = tool(['--x', { nargs: '?' }]);
    parser.addSubparsers().addParser('go').addArgument('--x', { required: true });
    expect(codesOf(parser, '--x -- go')).toEqual(['missing-argument']);
  });

  test('copies through parents are one argument', () => {
    let checks = 0;
    const common = parserOf([
      ['--key', { required: true }],
      ['--tag', LIST],
    ]).validate(() => void checks++);
    addAll(common.addMutuallyExclusiveGroup(), [
      ['-a', ON],
      ['-b', ON],
    ]);
    const parser = parserOf([], { parents: [common], envPrefix: 'A' });
    parser.addSubparsers().addParser('go', { parents: [common] });
    expect(codesOf(parser, 'go')).toEqual(['missing-argument']);
    expect(codesOf(parser, '-a go -b --key k')).toEqual(['conflict']);
    expect(valuesOf(parser, '-a --key k go -a', { env: { A_TAG: 't' } }).tag).toEqual(['t']);
    expect(checks).toBe(1);
  });

  test('a positional at two levels is required once, and warns of a word that it drops', () => {
    const common = parserOf([['name']]);
    const parser = parserOf([], { parents: [common] }).withCommand('go', (go) =>
      go.withParent(common),
    );
    expect(['a go', 'a go a', 'a go b'].map((line) => warningsOf(parser, line))).toEqual([
      [],
      [],
      ['argument name is given twice, and only the later one counts'],
    ]);
  });

  test('a config option at two levels reads the one file that is named, with the keys of both', () => {
    const common = parserOf([['-c', { action: 'config', default: 'usual' }]]);
    const files = { usual: '{ "outer": "usual" }', other: '{ "inner": "other" }' };
    const parser = parserOf([['--outer']], {
      parents: [common],
      host: { readFile: (path) => files[path] },
    });
    parser
      .addSubparsers()
      .addParser('go', { parents: [common] })
      .addArgument('--inner');
    expect(valuesOf(parser, 'go')).toEqual({ c: 'usual', outer: 'usual' });
    expect(valuesOf(parser, 'go -c other')).toEqual({ c: 'other', inner: 'other' });
  });

  test("only a line that would overwrite the command's name is a DefinitionError", () => {
    const parser = tool();
    parser
      .addSubparsers({ dest: 'command' })
      .addParser('exec')
      .addArgument('command', { nargs: '?' });
    expect(valuesOf(parser, 'exec')).toEqual({ command: 'exec' });
    expect(() => valuesOf(parser, 'exec ls')).toThrow(/overwrite the name.*another 'dest'/);
    expect(() => tool(['--command']).withCommand('a').parseArgs(['a'])).toThrow(DefinitionError);
  });

  test('a command may have a condition', () => {
    const parser = tool(['--beta', ON]);
    parser
      .addSubparsers()
      .addParser('try', { activeWhen: (args) => !!args.beta })
      .addArgument('name');
    expect(problemsOf(parser, 'try')).toEqual(["command 'try' does not apply here"]);
    expect(valuesOf(parser, 'try x', { env: { A_BETA: '1' } })).toEqual({ beta: true, name: 'x' });
  });
});

describe('a condition', () => {
  test.each(['', '--port x u', '--port'])('is not asked while "%s" lacks a value', (line) => {
    const parser = tool(['url'], ['--port', { type: 'int' }]);
    parser
      .addArgumentGroup('TLS', {
        activeWhen: () => {
          throw new Error('asked');
        },
      })
      .addArgument('--cert', { required: true });
    expect(problemsOf(parser, line).join()).toMatch(/url|port/);
  });

  test('cannot be asynchronous', () => {
    const parser = tool();
    parser.addArgumentGroup('g', { activeWhen: (async () => false) as never });
    expect(() => parser.parseArgs([])).toThrow("'activeWhen' cannot be asynchronous");
  });
});

test('a result does not change when its parser does', () => {
  const parser = tool(['--old', { deprecated: true }]);
  const key = parser.addSubparsers().addParser('go').addArgument('--name');
  const args = parser.parseArgs(words('--old 1 go --name n'));
  const view = () => [
    args.get(key),
    args.getAttrs(),
    args.getWarnings(),
    args.getOccurrences().map(({ dest }) => dest),
    args.wasGiven(key),
  ];
  const before = view();
  parser.getArguments()[0]!.deprecated(false);
  key.dest('other');
  parser.withArgument('--new').parseArgs(['go']);
  expect(view()).toEqual(before);
});

describe('a definition that cannot mean what it says', () => {
  test('a required positional in a group is explained on the line that usage allows', () => {
    const parser = tool();
    addAll(parser.addArgumentGroup('g', { policy: 'atLeastOne' }), [['file'], ['--all', ON]]);
    expect(valuesOf(parser, 'a')).toEqual({ file: 'a', all: false });
    expect(() => parser.parseArgs(['--all'])).toThrow("give it nargs '?' or '*'");
  });

  test.each([
    [(key) => key.setDefault('3').type('int'), 3],
    [(key) => key.setDefault(3).type('int'), 3],
    [(key) => key.setDefault('a').nargs('+'), ['a']],
    [(key) => key.setDefault('1,2').delimiter(',').type('float'), [1, 2]],
    [(key) => key.setDefault('abc').type((text) => text.length), 3],
    [(key) => key.setDefault('missing').type(types.path({ exists: true })), 'missing'],
    [(key) => key.type('int').setDefault('as it is'), 'as it is'],
  ])('a default from before a setter follows it: %s', (define, value) => {
    const parser = tool();
    define(parser.addArgument('--x'));
    expect(valuesOf(parser, '').x).toEqual(value);
  });

  test('one that cannot is explained where it would be used', () => {
    const parser = tool();
    parser.addArgument('--x').setDefault('auto').type('int');
    expect(valuesOf(parser, '--x 1').x).toBe(1);
    expect(() => parser.parseArgs([])).toThrow('call setDefault last');
  });
});

describe('unparse', () => {
  const under = (env, ...definitions: unknown[][]) =>
    parserOf(definitions, { envPrefix: 'A', host: { env } });

  test('it throws where a variable would override a value, and names it', () => {
    const parser = under(
      { A_FORCE: '1', A_TAG: 'x' },
      ['--force', ON],
      ['--tag', { action: 'append' }],
    );
    expect(thrownBy(() => parser.unparse({ force: false })).message).toContain('A_FORCE is set');
    expect(thrownBy(() => parser.unparse({ tag: [] })).message).toContain('A_TAG is set');
    expect(parser.unparse({ tag: ['y'] })).toEqual(['--tag=y']);
  });

  test('it prefers the current name, and refuses a count beyond the limit', () => {
    const parser = under(
      {},
      ['--out'],
      ['--old', { dest: 'out', deprecated: true }],
      ['-v', { action: 'count' }],
    );
    expect(parser.unparse({ out: 'x' })).toEqual(['--out=x']);
    expect(thrownBy(() => parser.unparse({ v: 1e12 })).message).toContain('more than 5000000');
  });

  test('it writes a default that a relation demands', () => {
    const parser = under(
      {},
      ['--tls', { ...BOOLEAN, default: false }],
      ['--x', { ...ON, requires: ['--no-tls'] }],
    );
    expect(parser.unparse({ tls: false, x: true })).toEqual(['--no-tls', '--x']);
  });

  test('it keeps two values of one name, and follows a path', () => {
    const parser = under({}, ['name']).withCommand('a', (a) =>
      a.withCommand('b', (b) => b.withArgument('name')),
    );
    expect(parser.unparse(parser.parseArgs(words('1 a b 2')))).toEqual(words('1 a b 2'));
    const nested = under({}).withCommand('a', (a) => a.withCommand('b').withCommand('c'));
    expect(nested.unparse({ command: 'a c' })).toEqual(['a', 'c']);
  });

  test('it ends a list before a command without --, where a delimiter lets it', () => {
    const parser = under({}, ['--at', { nargs: '+', delimiter: ',' }]).withCommand('go', (go) =>
      go.withArgument('--x'),
    );
    expect(parser.unparse({ command: 'go', at: ['1', '2'], x: 'y' })).toEqual([
      '--at=1,2',
      'go',
      '--x=y',
    ]);
  });
});
