import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { DefinitionError, types } from '../../../../lib/index.js';
import { runHandler } from '../../../app/programs.js';
import { errorOf, parserOf, problemsOf, valuesOf, warningsOf } from '../../../support/parser.js';

/** A file is its text, or data to be written as JSON. */
function service(files, options = {}, more: unknown[][] = []) {
  const readFile = (path) =>
    typeof files[path] === 'object' ? JSON.stringify(files[path]) : files[path];
  return parserOf([['-c', { action: 'config', ...options }], ['--port'], ['--host'], ...more], {
    defaultHelp: true,
    host: { env: { HOME: '/home/u' }, readFile },
  });
}

describe('a list of defaults', () => {
  const files = { '/etc/t': { port: 1, host: 'a' }, '/home/u/.t': { port: 2 }, own: {} };
  const paths = ['/etc/t', '~/.t', 'absent'];

  test('reads each file that exists, and the later wins', () => {
    const args = service(files, { default: paths }).parseArgs([]);
    expect({ ...args }).toEqual({ c: paths, port: '2', host: 'a' });
    expect(args.getSource('port')).toEqual({ kind: 'config', file: '/home/u/.t' });
  });

  test('gives way to a file that is named', () => {
    expect(valuesOf(service(files, { default: paths }), '-c own')).toEqual({ c: 'own' });
  });

  test('shows in help', () => {
    expect(service({}, { default: paths }).formatHelp()).toContain(
      '(default: /etc/t, ~/.t, absent)',
    );
  });
});

describe('~/', () => {
  test('is the home directory, unless the path exists as written', () => {
    expect(valuesOf(service({ '/home/u/t': { port: 1 } }), '-c=~/t').port).toBe('1');
    expect(valuesOf(service({ '/home/u/t': { port: 1 }, '~/t': { port: 2 } }), '-c=~/t').port).toBe(
      '2',
    );
    expect(
      valuesOf(service({ '/x/t': { port: 3 } }), '-c=~/t', { env: { HOME: '/x/' } }).port,
    ).toBe('3');
  });

  test('stays in the error for a missing file', () => {
    expect(problemsOf(service({}), '-c=~/t')).toEqual([
      "cannot read config file '~/t': no such file or directory",
    ]);
  });
});

describe('load', () => {
  const files = { 't.js': '7', 'u.js': '8' };
  const slowly = async (path, text) => ({ host: path, port: text });

  test('gets the absolute path and the text, once for each file', async () => {
    const calls: string[] = [];
    const load = (path, text) => (calls.push(path), slowly(path, text));
    const converted: string[] = [];
    const parser = service(files, { load }, [['-n', { type: (text) => converted.push(text) }]]);
    const args = await parser.parseArgsAsync('-n x -c u.js -c t.js -c u.js -c t.js'.split(' '));
    expect(args).toMatchObject({ host: resolve('t.js'), port: '7' });
    expect([calls, converted]).toEqual([[resolve('t.js'), resolve('u.js')], ['x']]);
  });

  test('is awaited by an application', async () => {
    const parser = service(files, { load: slowly });
    expect((await runHandler(parser, ({ args }) => Number(args.port), '-c t.js')).stdout).toBe(
      '7\n',
    );
  });

  test('may be asynchronous only where it is awaited', () => {
    expect(() => service(files, { load: slowly }).parseArgs(['-c', 't.js'])).toThrow(
      /-c: its 'load' is asynchronous; use parseArgsAsync/,
    );
  });

  test('does not keep unparse from working', async () => {
    const parser = service(files, { load: slowly, default: 't.js' });
    expect(parser.unparse(await parser.parseArgsAsync([]))).toContain('--port=7');
    expect(parser.unparse({ port: '9' })).toEqual(['--port=9']);
  });

  const cause = new Error('bad syntax');
  const fail = () => {
    throw cause;
  };
  test.each([fail, async () => fail()])('what it throws names the file (%#)', (load) =>
    expect(service(files, { load }).parseArgsAsync(['-c', 't.js'])).rejects.toMatchObject({
      code: 'config-file',
      message: "cannot read config file 't.js': bad syntax",
      cause,
    }),
  );

  test('may give nothing only for a file that says nothing', () => {
    const parser = service(
      { empty: '# none\n', 't.js': 'export const port = 1' },
      { load: () => undefined },
    );
    expect(problemsOf(parser, '-c empty')).toEqual([]);
    expect(errorOf(parser, '-c t.js').message).toContain('expected an object of settings');
  });
});

describe('extends', () => {
  const extending = (files, options = {}) =>
    service(files, { extends: true, ...options }, [['--tag']]);

  test('overrides its bases key by key, and a later base an earlier one', () => {
    const args = extending({
      'app/t.json': { extends: ['../a.json', '~/b.json'], port: 3 },
      'a.json': { port: 1, host: 'a', tag: 'a' },
      '/home/u/b.json': { extends: 'c.json', port: 2 },
      '/home/u/c.json': { host: 'c' },
    }).parseArgs(['-c', 'app/t.json']);
    expect(['port', 'host', 'tag'].map((key) => [args[key], args.getSource(key)])).toEqual([
      ['3', { kind: 'config', file: 'app/t.json' }],
      ['c', { kind: 'config', file: '/home/u/c.json' }],
      ['a', { kind: 'config', file: 'a.json' }],
    ]);
  });

  test('reads and reports a shared base once, at its strongest place', () => {
    const reads: string[] = [];
    const files = {
      t: { extends: ['a', 'x/b'] },
      a: { extends: 'base', port: 1 },
      'x/b': { extends: '../base', host: 'b' },
      base: { port: 0, host: 'base', other: 1 },
    };
    const watched = new Proxy(files, { get: (all, path: string) => (reads.push(path), all[path]) });
    const args = extending(watched, { unknownKeys: 'warn' }).parseArgs(['-c', 'a', '-c', 't']);
    expect(args).toMatchObject({ port: '0', host: 'b' });
    expect(args.getWarnings()).toEqual(["base:1: unknown key 'other'"]);
    expect(reads.filter((path, index) => path !== reads[index - 1])).toEqual([
      't',
      'x/b',
      'base',
      'a',
    ]);
  });

  test('shares a base between two options only if they read it alike', () => {
    const files = { a: { extends: 'base' }, b: { extends: 'base' }, base: { other: 1 } };
    const problems = (unknownKeys) =>
      problemsOf(
        service(files, { extends: true }, [
          ['-d', { action: 'config', extends: true, unknownKeys }],
        ]),
        '-c a -d b',
      );
    expect([problems(undefined), problems('ignore')]).toEqual([
      ["base:1: unknown key 'other'"],
      ["base:1: unknown key 'other'"],
    ]);
  });

  test('reports a missing base once, also if a default has missed it first', () => {
    const parser = extending(
      { a: { extends: 'gone' }, b: { extends: 'gone' } },
      { default: ['a', 'b', 'gone'] },
    );
    expect(problemsOf(parser, '')).toEqual([expect.stringContaining("file 'gone'")]);
  });

  test('keeps the limit for a file that is named again and again', () => {
    const line = [...new Array(10_001).fill('-c=a'), '-c=b'];
    expect(problemsOf(extending({ a: {}, b: {} }), line)).toEqual([
      expect.stringContaining('more than 10000 files'),
    ]);
  });

  test('is an unknown key without the option', () => {
    expect(problemsOf(service({ t: { extends: 'a' } }), '-c t')).toEqual([
      "t:1: unknown key 'extends'",
    ]);
  });

  test('a missing base is an error, also for a default file', () => {
    expect(problemsOf(extending({ t: { extends: 'gone' } }, { default: 't' }), '')).toEqual([
      "t: cannot read config file 'gone': no such file or directory",
    ]);
  });

  test.each([
    [
      { t: { extends: 'u' }, u: { extends: './t' }, './t': {} },
      'it includes itself: t -> u -> ./t',
    ],
    [{ t: { extends: 1 } }, "'extends' must be a path or a list of paths"],
    [{ t: { extends: [''] } }, "'extends' must be a path or a list of paths"],
    [new Proxy({}, { get: (_, path: string) => ({ extends: `${path}t` }) }), 'more than 32 levels'],
    [
      new Proxy(
        {},
        {
          get: (_, path: string) => ({ extends: path.length < 20 ? [`${path}a`, `${path}b`] : [] }),
        },
      ),
      'more than 10000 files',
    ],
  ])('rejects case %#', (files, message) => {
    expect(problemsOf(extending(files), '-c t')).toEqual([expect.stringContaining(message)]);
  });
});

describe('unknownKeys', () => {
  const files = { t: '{\n"prot": 1, "host": "a" }' };

  test.each([
    ['warn', ["t:2: unknown key 'prot'; did you mean 'port'?"]],
    ['ignore', []],
  ])('%s', (unknownKeys, warnings) => {
    expect(valuesOf(service(files, { unknownKeys }), '-c t').host).toBe('a');
    expect(warningsOf(service(files, { unknownKeys }), '-c t')).toEqual(warnings);
  });

  test('holds in sections and bases, but not for wrong values', () => {
    const all = { t: { extends: 'u', run: { x: 1 } }, u: { y: 1 }, bad: { port: [] } };
    const parser = service(all, { unknownKeys: 'ignore', extends: true }).withCommand('run');
    expect(problemsOf(parser, '-c t run')).toEqual([]);
    expect(errorOf(parser, '-c bad run').code).toBe('invalid-value');
  });
});

describe('types.path({ resolve: true })', () => {
  const path = types.path({ resolve: true, allowDash: true });
  const files = {
    '/p/app/t': { extends: '../base', map: 'k=v' },
    '/p/base': { out: ['dist', '~/x', '/abs'] },
    '/dev/stdin': { out: ['piped'] },
  };
  const parser = service(files, { extends: true }, [
    ['--out', { type: path, action: 'append' }],
    ['--map', { type: types.keyValue({ value: path }) }],
  ]);

  test('starts at the config file that has the path', () => {
    expect(valuesOf(parser, '-c /p/app/t')).toMatchObject({
      out: [resolve('/p/dist'), resolve('/home/u/x'), resolve('/abs')],
      map: ['k', resolve('/p/app/v')],
    });
  });

  test('starts elsewhere at the working directory', () => {
    expect(valuesOf(parser, '--out a --out ~ --out - --out ~b').out).toEqual([
      resolve('a'),
      resolve('/home/u'),
      '-',
      resolve('~b'),
    ]);
    expect(valuesOf(parser, '-c /dev/stdin').out).toEqual([resolve('piped')]);
  });

  test('checks the result', () => {
    const type = types.path({ resolve: true, kind: 'file' });
    const checking = service(
      { 'spec/t': { out: 'tsconfig.json' }, 'lib/t': { out: 'tsconfig.json' } },
      {},
      [['--out', { type }]],
    );
    expect(valuesOf(checking, '-c spec/t').out).toBe(resolve('spec/tsconfig.json'));
    expect(errorOf(checking, '-c lib/t').message).toContain('no such file');
  });

  test('a type function still gets one parameter', () => {
    const counting = service({ t: { n: 'x' } }, {}, [['-n', { type: (...all) => all.length }]]);
    expect(valuesOf(counting, '-c t').n).toBe(1);
  });
});

test.each([
  [['--x', { extends: true }], "'extends' is for the action 'config'"],
  [['--x', { action: 'config', load: () => ({}), type: 'json' }], 'remove one'],
  [['--x', { action: 'config', unknownKeys: 'wran' }], "did you mean 'warn'?"],
])('%j is a mistake', (definition, message) => {
  const work = () => parserOf([definition]).parseArgs([]);
  expect(work).toThrow(DefinitionError);
  expect(work).toThrow(message);
});
