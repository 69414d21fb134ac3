// Commands in modules of their own, in real processes: as written, and bundled.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { type BuildOptions, buildSync } from 'esbuild';
import { runNode, scratch, writeFiles } from '../support/processes.js';

/** A module that says on standard error when it is evaluated. */
const announced = (name: string, code: string) => `console.error('loaded ${name}');\n${code}`;

const folder = scratch({
  'tool.js': `
    import { ArgumentParser } from 'argsmith';
    import { addCompletion } from 'argsmith/completion';
    import { formatMarkdown } from 'argsmith/manual';

    const parser = addCompletion(new ArgumentParser({ prog: 'tool' }))
      .withCommand('list')
      .withCommand('export', { help: 'write a PDF' }, () => import('./export.js'))
      .withCommand('remote', () => import('./remote.js'));

    if (process.env.MANUAL) parser.load().then(() => console.log(formatMarkdown(parser)));
    else parser.parseArgsOrFailAsync().then((args) => console.log(JSON.stringify(args, ['command', 'out', 'url'])));`,
  'export.js': announced('export', "export default (parser) => parser.withArgument('--out');"),
  'remote.js': announced(
    'remote',
    "export default (parser) => parser.withCommand('list').withCommand('add', () => import('./add.cjs'));",
  ),
  'add.cjs': announced('add', "module.exports = (parser) => parser.withArgument('url');"),

  'faulty.js': `
    import { ArgumentParser } from 'argsmith';

    const parser = new ArgumentParser({ prog: 'tool' }).withCommand('sound');
    for (const name of ['missing', 'throwing', 'unparsable', 'named', 'constant', 'empty']) {
      parser.withCommand(name, () => import(\`./\${name}.js\`));
    }
    parser.parseArgsAsync().then(
      (args) => console.log(args.command),
      (error) => console.log(\`\${error.name}: \${error.message}\`),
    );`,
  'throwing.js': "throw new Error('no printer');",
  'unparsable.js': 'export default (',
  'named.js': 'export const define = (parser) => parser;',
  'constant.js': 'export default 3;',
  'empty.js': '',
});

const BUILDS: [string, string, BuildOptions?][] = [
  ['as written', 'tool.js'],
  ['bundled to ESM', 'esm/tool.js', { format: 'esm' }],
  ['bundled to ESM with code splitting', 'split/tool.js', { format: 'esm', splitting: true }],
  ['bundled to CommonJS', 'cjs/tool.js', { format: 'cjs' }],
];

describe.each(BUILDS.map(([name, script, options]) => ({ name, script, options })))(
  '$name',
  ({ script, options }) => {
    beforeAll(() => {
      if (!options) return;
      const outdir = join(folder, script, '..');
      const entryPoints = [join(folder, 'tool.js')];
      buildSync({ entryPoints, outdir, bundle: true, minify: true, platform: 'node', ...options });
      if (options.format === 'cjs') {
        writeFiles(outdir, { 'package.json': '{ "type": "commonjs" }' });
      }
    });

    test.each([
      ['list', [], '{"command":"list"}'],
      ['export --out a', ['export'], '{"command":"export","out":"a"}'],
      ['remote list', ['remote'], '{"command":"remote list"}'],
      ['remote add u', ['remote', 'add'], '{"command":"remote add","url":"u"}'],
      ['--help', [], 'write a PDF'],
      ['export --help', ['export'], '--out OUT'],
      ['remote --help', ['remote'], 'add'],
      ['__complete 1 zsh :ex', [], 'export\twrite a PDF'],
      ['__complete 1 zsh export :--o', ['export'], '--out'],
    ])("'%s' loads %j", (line, loaded, text) =>
      expect(runNode([script, ...line.split(' ')], { cwd: folder })).toEqual({
        status: 0,
        stdout: expect.stringContaining(text),
        stderr: loaded.map((name) => `loaded ${name}\n`).join(''),
      }),
    );

    test('load() loads each once, for a manual', () => {
      const { stdout, stderr } = runNode([script], { cwd: folder, env: { MANUAL: '1' } });
      expect(stderr.trim().split('\n').sort()).toEqual([
        'loaded add',
        'loaded export',
        'loaded remote',
      ]);
      expect(stdout).toMatch(/--out[^]*remote add .*url/);
    });
  },
);

describe('a faulty module', () => {
  const outputFor = (name: string) => runNode(['faulty.js', name], { cwd: folder }).stdout;

  test.each([
    ['missing', 'Cannot find module'],
    ['throwing', 'no printer'],
    ['unparsable', 'Unexpected end of input'],
    ['named', 'default export must be a function'],
    ['constant', 'default export must be a function'],
    ['empty', 'default export must be a function'],
  ])('%s gives an error that names the command', (name, reason) =>
    expect(outputFor(name)).toMatch(
      new RegExp(`^DefinitionError: the command 'tool ${name}' could not be loaded: .*${reason}`),
    ),
  );

  test('does the other commands no harm', () => expect(outputFor('sound')).toBe('sound\n'));
});
