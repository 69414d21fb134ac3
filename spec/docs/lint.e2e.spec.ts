// Runs `lintParser` over every example, and over every program of the README and docs/.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { ROOT, runNode, writeFiles } from '../support/processes.js';
import { STAGES } from './pages.js';
import { build, WORKSPACE } from './workspace.js';

const RUNNER = join(WORKSPACE, 'lint-program.js');
const REPORT = join(WORKSPACE, 'findings.json');
const EXAMPLES = join(WORKSPACE, 'examples');

/** Whether `source` makes a parser and declares something that could be linted. */
const makesParser = (source: string) =>
  /\bnew ArgumentParser\b/.test(source) && /\.(?:add|with|set)[A-Z]/.test(source);

const examples = readdirSync(join(ROOT, 'examples'), { recursive: true, encoding: 'utf8' });
const scripts = examples.filter(
  (name) =>
    /^[\w-]+\.js$/.test(name) && makesParser(readFileSync(join(ROOT, 'examples', name), 'utf8')),
);
const projects = examples.filter((name) => name.endsWith('/main.ts')).map(dirname);

const samples = STAGES.flatMap(({ page, folder, blocks }) =>
  blocks
    .filter(({ file, content }) => /\.[cm]?[jt]s$/.test(file) && makesParser(content))
    .map(({ title, file }) => ({ page, title, path: join(folder, file.replace(/ts$/, 'js')) })),
);

beforeAll(() => {
  // Other specs check the types.
  build(['--noCheck']);
  cpSync(join(ROOT, 'spec/docs/lint-program.js'), RUNNER);
  cpSync(join(ROOT, 'examples'), EXAMPLES, { recursive: true });
  for (const project of projects) {
    runNode([
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--noCheck',
      '-p',
      join(EXAMPLES, project),
    ]);
  }
});

function findingsOf(program: string): { code: string }[] {
  const result = runNode([RUNNER, program, REPORT], { cwd: dirname(program), input: '' });
  expect(result).toMatchObject({ status: 0 });
  const { parsers, findings } = JSON.parse(readFileSync(REPORT, 'utf8'));
  expect(parsers).toBeGreaterThan(0);
  return findings;
}

const showsCode = (page: string, code: string) =>
  STAGES.some(
    (stage) => stage.page === page && stage.blocks.some(({ content }) => content.includes(code)),
  );

test('a mistake is found, even in a subcommand that the program never loads', () => {
  writeFiles(WORKSPACE, {
    'mistake/run.js': `export default (run) => run.addArgument('folder', { default: '.' });`,
    'mistake/main.js': `import { ArgumentParser } from 'argsmith';
      const parser = new ArgumentParser();
      parser.addSubparsers().addParser('run', {}, () => import('./run.js'));
      await parser.parseArgsOrFailAsync();`,
  });
  expect(findingsOf(join(WORKSPACE, 'mistake/main.js'))).toMatchObject([
    { code: 'unused-default', path: ['run'] },
  ]);
});

test.each([...scripts, ...projects.map((name) => `${name}/dist/main.js`)])(
  'examples/%s has no findings',
  (name) => expect(findingsOf(join(EXAMPLES, name))).toEqual([]),
);

test.each(samples)(
  '$page, $title: has no findings but those that the page shows',
  ({ page, path }) => {
    const findings = findingsOf(join(WORKSPACE, path));
    expect(findings.filter(({ code }) => !showsCode(page, code))).toEqual([]);
  },
);
