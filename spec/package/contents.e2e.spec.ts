// What is shipped besides the code: the manual, and the notices of the inlined packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { minify } from 'terser';
import { ROOT, run, scratch } from '../support/processes.js';

const INLINED = ['fastest-levenshtein', 'string-width', 'wrap-ansi', 'ansi-styles'];

const cwd = scratch({
  'tool.mjs': "import { ArgumentParser } from 'argsmith'; new ArgumentParser().parseArgs();",
  'tool.cjs': "new (require('argsmith').ArgumentParser)().parseArgs();",
});

test('the package has the manual and the licence', () => {
  const { stdout } = run('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: ROOT });
  expect(JSON.parse(stdout)[0].files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['LICENSE', 'docs/tutorial.md']),
  );
});

describe.each(['tool.mjs', 'tool.cjs'])('the legal comment in a bundle of %s', (program) => {
  test('survives esbuild and then terser', async () => {
    const { outputFiles } = buildSync({
      entryPoints: [join(cwd, program)],
      bundle: true,
      minify: true,
      platform: 'node',
      write: false,
    });
    const { code } = await minify(outputFiles[0]!.text, { compress: false, mangle: false });
    const comment = /@license argsmith[^]*?\*\//.exec(code!)?.[0];
    for (const text of [...INLINED, 'Copyright (c) Sindre Sorhus']) expect(comment).toContain(text);
  });
});

test.each(INLINED)('LICENSE names %s', (name) =>
  expect(readFileSync(join(ROOT, 'LICENSE'), 'utf8')).toContain(name),
);
