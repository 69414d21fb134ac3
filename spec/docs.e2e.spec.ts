// Compiles and runs the samples of the README and docs/. docs/development.md has the conventions.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { CLEAN_ENV, example, ROOT, run, runNode, scratch } from './support/processes.js';

const pageNames = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const pages = pageNames.map((name) => {
  const text = readFileSync(join(ROOT, name), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+)(?: file=(\S+))?\n([^]*?)^```$/gm)].map(
    ([, language, file, content], index) => ({
      language,
      content: content!,
      isNamed: file !== undefined,
      file: file ?? `sample${index}.${language}`,
    }),
  );
  return { name, text, blocks, folder: name.replace(/\W/g, '-') };
});

const launcher = (script: string) => `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`;

const files: Record<string, string> = {};
for (const name of ['checksum', 'service', 'tasks']) files[`bin/${name}`] = launcher(example(name));
for (const { folder, blocks } of pages) {
  for (const { file, content, isNamed } of blocks) {
    files[`${folder}/${file}`] = content;
    if (isNamed && file.endsWith('.ts')) {
      files[`${folder}/bin/${file.slice(0, -3)}`] = launcher(file.replace(/ts$/, 'js'));
    }
  }
}
const root = scratch(files, ['zod', '@types']);

let compilation: ReturnType<typeof runNode>;
beforeAll(() => {
  const flags = '--strict --skipLibCheck --module nodenext --target es2023 --types node'.split(' ');
  const sources = Object.keys(files).filter((name) => name.endsWith('.ts'));
  compilation = runNode([join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags, ...sources], {
    cwd: root,
  });
});

test('the samples compile', () =>
  expect(compilation).toEqual({ status: 0, stdout: '', stderr: '' }));

describe.each(pages)('$name', ({ name, text, blocks, folder }) => {
  const cwd = join(root, folder);

  for (const { file, content } of blocks.filter(
    ({ language, isNamed }) => language === 'ts' && !isNamed,
  )) {
    test(`${file} prints what its comments say`, () => {
      const stdout = [...content.matchAll(/\/\/ => (.*\n)/g)].map(([, line]) => line).join('');
      expect(runNode([file.replace(/ts$/, 'js')], { cwd })).toEqual({
        status: 0,
        stdout,
        stderr: '',
      });
    });
  }

  const transcripts = blocks
    .filter(({ language }) => language === 'console')
    .flatMap(({ content }) => content.split(/^\$ /m).slice(1));
  for (const [command, ...output] of transcripts.map((transcript) => transcript.split('\n'))) {
    test(`$ ${command}`, () => {
      const env = { PATH: `${cwd}/bin:${root}/bin:${CLEAN_ENV.PATH}` };
      expect(run('sh', ['-c', `exec 2>&1; ${command}`], { cwd, env }).stdout).toBe(
        output.join('\n'),
      );
    });
  }

  test('its links lead somewhere', () => {
    const broken = [...text.matchAll(/\]\(([^)#]+)(?:#([\w-]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const target = join(ROOT, dirname(name), path!);
        const heading = anchor && new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im');
        return !existsSync(target) || (heading && !heading.test(readFileSync(target, 'utf8')));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the picture is of the current output', () => {
  expect(runNode([join(ROOT, 'scripts/draw-terminal.js')]).stdout).toBe(
    readFileSync(join(ROOT, 'docs/terminal.svg'), 'utf8'),
  );
});
