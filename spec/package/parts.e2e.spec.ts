// What the build does to the core: parts that wait until they are needed, and source maps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { ROOT, runNode, scratch } from '../support/processes.js';

const TOOL = `const parser = new ArgumentParser({ prog: 'tool', version: '1' })
  .withArgument('-v', { action: 'storeTrue' })
  .withArgument('-j', '--jobs', { type: 'int', choices: [1, 2] })
  .withCommand('copy', (copy) => copy.withArgument('file').withArgument('--to', { required: true }));`;
const THROWER = `class Broken extends HelpFormatter { formatText() { throw new Error('here'); } }
new ArgumentParser({ formatter: Broken }).parseArgs(['-h']);`;
const NAMES = '{ ArgumentParser, HelpFormatter }';

const cwd = scratch({
  'loaded.cjs': `const ${NAMES} = require('argsmith');
    ${TOOL}
    parser.tryParseArgs();
    console.log(Object.keys(require.cache).flatMap((file) => /part-(\\w+)/.exec(file)?.[1] ?? []).sort().join());`,
  'throws.js': `import ${NAMES} from 'argsmith';\n${THROWER}`,
  'throws.cjs': `const ${NAMES} = require('argsmith');\n${THROWER}`,
  'language.cjs': `require('argsmith/locales/ja');
    console.log(Object.keys(require.cache).slice(1).map((file) => file.split(/[\\\\/]/).pop()).join());`,
});

test.each([
  ['-vj2 copy a --t=b', ''],
  ['copy --help', 'help,messages,text'],
  ['--jbos', 'messages,problems,rules,text'],
])('under require, the line %j loads the parts %j', (line, parts) => {
  expect(runNode(['loaded.cjs', ...line.split(' ')], { cwd }).stdout).toBe(`${parts}\n`);
});

test('one language is loaded alone', () => {
  expect(runNode(['language.cjs'], { cwd }).stdout).toBe('locale-ja.cjs\n');
});

describe.each(['throws.js', 'throws.cjs'])('with --enable-source-maps, the stack of %s', (file) => {
  test.each([
    ['Printer.page', 'lib/help/printer.ts', 'formatter.formatHelp('],
    ['answerRequest', 'lib/parse.ts', '.request(request)'],
  ])('has %s at its line of %s', (name, source, text) => {
    const lines = readFileSync(join(ROOT, source), 'utf8').split('\n');
    const line = lines.findIndex((each) => each.includes(text)) + 1;
    expect(runNode(['--enable-source-maps', file], { cwd }).stderr).toContain(
      `at ${name} (${join(ROOT, source)}:${line}:`,
    );
  });
});

test('a `require` program that is bundled with a source map has each source in it once', () => {
  const entryPoints = [join(cwd, 'throws.cjs')];
  const outfile = join(cwd, 'bundle.cjs');
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', sourcemap: true });
  const { sources, sourcesContent } = JSON.parse(readFileSync(`${outfile}.map`, 'utf8'));
  expect(sources).toEqual([...new Set(sources)]);
  expect(sourcesContent).toContain(readFileSync(join(ROOT, 'lib/parse.ts'), 'utf8'));
});
