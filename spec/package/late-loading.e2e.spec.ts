// Under `require`, parts are read from disk on first use, when the disk may be out of reach.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { ROOT, run, runNode, scratch } from '../support/processes.js';

/** `attempt` needs the parts for errors, help, wide text and types. */
const TOOL = `const parser = new ArgumentParser({ prog: 'tool', description: '日本語' });
parser.addArgument('--wait', { type: 'duration' });
function attempt() {
  try {
    const { error } = parser.tryParseArgs(['--wiat']);
    return [error.suggestions, parser.formatHelp().includes('日本語'), parser.parseArgs(['--wait=1s']).wait].join();
  } catch (error) {
    return error.message;
  }
}`;
const REQUIRED = `const { ArgumentParser } = require('argsmith');\n${TOOL}`;
const WORKS = '--wait,true,1000';
const failure = (reason: string) =>
  expect.stringMatching(
    new RegExp(`^argsmith could not load .*${reason}.*require\\('argsmith/preload'\\) first`),
  );

const MOCKED = `mock({}); const first = attempt(); mock.restore(); console.log(first); console.log(attempt());`;

const cwd = scratch(
  {
    'mocked.cjs': `${REQUIRED}\nconst mock = require('mock-fs');\n${MOCKED}`,
    'mocked.mjs': `import { ArgumentParser } from 'argsmith'; import mock from 'mock-fs';\n${TOOL}\n${MOCKED}`,
    'no-descriptors.cjs': `${REQUIRED}
      const { openSync, closeSync } = require('node:fs');
      const open = [];
      try { for (;;) open.push(openSync(__filename)); } catch {}
      const first = attempt();
      open.forEach((descriptor) => closeSync(descriptor));
      console.log(first); console.log(attempt());`,
    'one-fails.cjs': `const { Module } = require('node:module');
      const real = Module.prototype.require;
      let failures = 1;
      Module.prototype.require = function (path) {
        if (path.includes(process.argv[2]) && failures-- > 0) throw new Error('out of order');
        return real.call(this, path);
      };
      ${REQUIRED}
      console.log(attempt()); console.log(attempt());`,
    'preloads.mjs': `import 'argsmith/preload'; import { ArgumentParser } from 'argsmith';\n${TOOL}\nconsole.log(attempt());`,
  },
  ['mock-fs'],
);
const linesOf = ({ stdout, stderr }) => (stdout + stderr).trimEnd().split('\n');

/** A project with a copy of the package, as npm installs it. */
function installed(files: Record<string, string>) {
  const project = join(
    scratch(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`project/${name}`, text])),
      ['mock-fs'],
    ),
    'project',
  );
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(project, 'node_modules/argsmith', name), { recursive: true });
  }
  return project;
}

describe('a failed load names the way out, and the next use works', () => {
  test('under mock-fs', () =>
    expect(linesOf(runNode(['mocked.cjs'], { cwd }))).toEqual([failure('part-'), WORKS]));

  test('with no file descriptor left', () => {
    const command = `ulimit -n 64; exec '${process.execPath}' no-descriptors.cjs`;
    expect(linesOf(run('sh', ['-c', command], { cwd }))).toEqual([failure('EMFILE'), WORKS]);
  });

  test.each(['problems', 'text', 'help', 'layout'])('when only the part %s fails', (part) =>
    expect(linesOf(runNode(['one-fails.cjs', `part-${part}`], { cwd }))).toEqual([
      failure('out of order'),
      WORKS,
    ]),
  );
});

test('under import nothing is read late', () =>
  expect(linesOf(runNode(['mocked.mjs'], { cwd }))).toEqual([WORKS, WORKS]));

describe('argsmith/preload', () => {
  test.each(['--require', '--import'])('works with node %s', (flag) =>
    expect(linesOf(runNode([flag, 'argsmith/preload', 'mocked.cjs'], { cwd }))).toEqual([
      WORKS,
      WORKS,
    ]),
  );

  test('lets a program remove its own installation', () => {
    const project = installed({
      'update.cjs': `require('argsmith/preload');
        ${REQUIRED}
        require('node:fs').rmSync('node_modules', { recursive: true });
        console.log(attempt());`,
    });
    expect(linesOf(runNode(['update.cjs'], { cwd: project }))).toEqual([WORKS]);
  });

  test('adds no second copy to a bundle', () => {
    const { metafile, warnings } = buildSync({
      entryPoints: [join(cwd, 'preloads.mjs')],
      outfile: join(cwd, 'bundle.cjs'),
      bundle: true,
      platform: 'node',
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((path) => path.endsWith('.cjs'))).toEqual([]);
    expect([warnings, linesOf(runNode(['bundle.cjs'], { cwd }))]).toEqual([[], [WORKS]]);
  });
});

describe('in a Jest project', () => {
  const jestTest = (setUp: string, body = 'const result = attempt();') =>
    `${setUp}\n${TOOL}\ntest('it', () => { ${body} expect(result).toBe('${WORKS}'); });`;
  const REQUIRE = "const { ArgumentParser } = require('argsmith');";

  test.each([
    [
      'with automock',
      { automock: true },
      {
        'unmock.test.js': jestTest(`jest.unmock('argsmith'); ${REQUIRE}`),
        'actual.test.js': jestTest("const { ArgumentParser } = jest.requireActual('argsmith');"),
      },
    ],
    ["with jest.mock('fs')", {}, { 'fs.test.js': jestTest(`jest.mock('fs'); ${REQUIRE}`) }],
    [
      'with mock-fs, resetModules and argsmith/preload in setupFiles',
      { setupFiles: ['argsmith/preload'] },
      {
        'mock-fs.test.js': jestTest(
          `${REQUIRE} const mock = require('mock-fs');`,
          'jest.resetModules(); mock({}); const result = attempt(); mock.restore();',
        ),
      },
    ],
  ])('it works %s', (_name, config, tests) => {
    const jest = { ...config, transform: {}, cacheDirectory: '<rootDir>/../cache' };
    const project = installed({ 'package.json': JSON.stringify({ jest }), ...tests });
    const { stderr } = runNode([join(ROOT, 'node_modules/jest/bin/jest.js'), '-i'], {
      cwd: project,
    });
    const count = Object.keys(tests).length;
    expect(stderr).toMatch(new RegExp(`Tests: +${count} passed, ${count} total`));
  });
});
