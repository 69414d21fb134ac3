// The package is minified, yet a stack trace leads to its source.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { ROOT, runNode, scratch } from '../support/processes.js';

const THROWER = `class Broken extends HelpFormatter { formatText() { throw new Error('here'); } }
new ArgumentParser({ formatter: Broken }).parseArgs(['-h']);`;
const NAMES = '{ ArgumentParser, HelpFormatter }';

const cwd = scratch({
  'throws.js': `import ${NAMES} from 'argsmith';\n${THROWER}`,
  'throws.cjs': `const ${NAMES} = require('argsmith');\n${THROWER}`,
});

describe.each(['throws.js', 'throws.cjs'])('the stack of %s', (file) => {
  test('names functions and methods', () =>
    expect(runNode([file], { cwd }).stderr).toMatch(
      /at Broken\.formatHelp [^]*at answerRequest \(/,
    ));

  test.each([
    ['Broken.formatHelp', 'lib/help/formatter.ts', 'this.formatText(page.description)'],
    ['answerRequest', 'lib/parse.ts', '.request(request)'],
  ])('with --enable-source-maps has %s at its line of %s', (name, source, text) => {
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
