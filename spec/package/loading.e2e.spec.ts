// Once argsmith is loaded, it needs none of its own files again.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { ROOT, runNode, scratch } from '../support/processes.js';

/** `attempt` needs the code for errors, help, wide text and types. */
const TOOL = `const parser = new ArgumentParser({ prog: 'tool', description: '日本語' });
parser.addArgument('--wait', { type: 'duration' });
function attempt() {
  const { error } = parser.tryParseArgs(['--wiat']);
  return [error.suggestions, parser.formatHelp().includes('日本語'), parser.parseArgs(['--wait=1s']).wait].join();
}`;
const REQUIRE = "const { ArgumentParser } = require('argsmith');";
const IMPORT = "import { ArgumentParser } from 'argsmith';";
const WORKS = '--wait,true,1000';
const MOCKED = 'mock({}); const result = attempt(); mock.restore(); console.log(result);';

const cwd = scratch(
  {
    'mocked.cjs': `${REQUIRE} const mock = require('mock-fs');\n${TOOL}\n${MOCKED}`,
    'mocked.mjs': `${IMPORT} import mock from 'mock-fs';\n${TOOL}\n${MOCKED}`,
    'preloads.mjs': `import 'argsmith/preload'; ${IMPORT}\n${TOOL}\nconsole.log(attempt());`,
    'language.cjs': `require('argsmith/locales/ja');
      console.log(Object.keys(require.cache).slice(1).map((file) => require('node:path').basename(file)).join());`,
  },
  ['mock-fs'],
);
const outputOf = (words: string[], folder = cwd) => {
  const { stdout, stderr } = runNode(words, { cwd: folder });
  return (stdout + stderr).trimEnd();
};

/** A project with a copy of the package, as npm installs it. */
function installed(files: Record<string, string>) {
  const inProject = Object.entries(files).map(([name, text]) => [`project/${name}`, text]);
  const project = join(scratch(Object.fromEntries(inProject), ['mock-fs']), 'project');
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), join(project, 'node_modules/argsmith', name), { recursive: true });
  }
  return project;
}

test.each(['mocked.cjs', 'mocked.mjs'])('%s works under mock-fs', (file) =>
  expect(outputOf([file])).toBe(WORKS),
);

test('a program can remove its own installation', () => {
  const project = installed({
    'update.cjs': `${REQUIRE}\n${TOOL}
      require('node:fs').rmSync('node_modules', { recursive: true });
      console.log(attempt());`,
  });
  expect(outputOf(['update.cjs'], project)).toBe(WORKS);
});

test('one language is loaded alone', () =>
  expect(outputOf(['language.cjs'])).toBe('locale-ja.cjs'));

describe('argsmith/preload', () => {
  test.each(['--require', '--import'])('works with node %s', (flag) =>
    expect(outputOf([flag, 'argsmith/preload', 'mocked.cjs'])).toBe(WORKS),
  );

  test('adds no second copy to a bundle', () => {
    const { metafile, warnings } = buildSync({
      entryPoints: [join(cwd, 'preloads.mjs')],
      outfile: join(cwd, 'bundle.cjs'),
      bundle: true,
      platform: 'node',
      metafile: true,
    });
    expect(Object.keys(metafile.inputs).filter((path) => path.endsWith('.cjs'))).toEqual([]);
    expect([warnings, outputOf(['bundle.cjs'])]).toEqual([[], WORKS]);
  });
});

describe('in a Jest project', () => {
  const jestTest = (setUp: string, body = 'const result = attempt();') =>
    `${setUp}\n${TOOL}\ntest('it', () => { ${body} expect(result).toBe('${WORKS}'); });`;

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
    const count = Object.keys(tests).length;
    expect(outputOf([join(ROOT, 'node_modules/jest/bin/jest.js'), '-i'], project)).toMatch(
      new RegExp(`Tests: +${count} passed, ${count} total`),
    );
  });
});
