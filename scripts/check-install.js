// Installs the package as users do, outside the checkout, and uses it. Needs the registry.
//   node scripts/check-install.js
import { equal, match } from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'argsmith-install-'));

const run = (cwd, command, words, env) =>
  execFileSync(command, words, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });

function step(name, work) {
  work();
  console.log(`ok: ${name}`);
}

function install(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run(folder, 'npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', ...packages]);
  return folder;
}

// Uses every entry point, a suggestion, and text that needs the layout packages.
const PROGRAM = `
const parser = addCompletion(new ArgumentParser({ prog: 'tool', messages: de, description: '日本語' }));
parser.addArgument('--width', { type: 'int' });
createApp(parser).on(parser, ({ args }) => {
  const { error } = parser.tryParseArgs(['--widht']);
  return [args.width, error instanceof ArgumentParserError, error.suggestions, parser.formatHelp().includes('日本語'), formatMarkdown(parser)[0], lintParser(parser)];
}).run();`;
const IMPORTS = [
  ['ArgumentParser, ArgumentParserError', ''],
  ['createApp', '/app'],
  ['addCompletion', '/completion'],
  ['lintParser', '/inspect'],
  ['de', '/locales'],
  ['formatMarkdown', '/manual'],
];

function writePrograms(folder) {
  writeFileSync(
    join(folder, 'tool.mjs'),
    IMPORTS.map(([names, path]) => `import { ${names} } from 'argsmith${path}';`).join('\n') +
      PROGRAM,
  );
  writeFileSync(
    join(folder, 'tool.cjs'),
    IMPORTS.map(([names, path]) => `const { ${names} } = require('argsmith${path}');`).join('\n') +
      PROGRAM,
  );
}

function checkProgram(folder, file, [runtime, ...flags] = [process.execPath]) {
  equal(
    run(folder, runtime, [...flags, file, '--width', '7']),
    '[7,true,["--width"],true,"#",[]]\n',
  );
}

/** Copies the TypeScript example out of the install, and compiles it against that install. */
function compileTextExample(folder) {
  const project = join(folder, 'text');
  cpSync(join(folder, 'node_modules/argsmith/examples/text'), project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  run(ROOT, 'npx', ['tsc', '-p', project, '--typeRoots', join(ROOT, 'node_modules/@types')]);
  writeFileSync(join(folder, 'names.txt'), 'b\na\n');
  writeFileSync(join(folder, 'sort.args'), 'lines sort');
}

function checkTextExample(folder, [runtime, ...flags] = [process.execPath]) {
  equal(run(folder, runtime, [...flags, 'text/dist/main.js', '@sort.args', 'names.txt']), 'a\nb\n');
}

/** The commands that .ci/runtimes puts on PATH. */
const RUNTIMES = [
  ['node20'],
  ['node22'],
  ['node24'],
  ['bun'],
  ['deno', 'run', '--allow-read', '--no-lock'],
];

function checkRuntime(folder, runtime) {
  const [command, ...flags] = runtime;
  if (spawnSync(command, ['--version']).error && !process.env.REQUIRE_TOOLS) {
    return console.log(`skipped: ${command}, which \`source .ci/runtimes\` installs`);
  }
  step(`runs on ${command}`, () => {
    const checksum = 'node_modules/argsmith/examples/checksum.js';
    match(
      run(folder, command, [...flags, checksum, '--help']),
      /^usage: checksum [^]*first N digits/,
    );
    checkTextExample(folder, runtime);
    checkProgram(folder, 'tool.mjs', runtime);
  });
}

try {
  run(ROOT, 'npm', ['pack', '--loglevel=error', '--pack-destination', scratch]);
  const tarball = join(
    scratch,
    `argsmith-${JSON.parse(run(ROOT, 'npm', ['pkg', 'get', 'version']))}.tgz`,
  );
  step('publint', () => run(ROOT, 'npx', ['publint', '--strict', tarball]));
  step('arethetypeswrong', () => run(ROOT, 'npx', ['attw', tarball]));

  const packed = install('packed', tarball);
  for (const [source, folder] of [
    ['npm pack', packed],
    ['a git URL', install('git', `git+${pathToFileURL(ROOT)}`)],
  ]) {
    writePrograms(folder);
    step(`import from ${source}`, () => checkProgram(folder, 'tool.mjs'));
    step(`require from ${source}`, () => checkProgram(folder, 'tool.cjs'));
  }

  for (const [program, format, file] of [
    ['tool.mjs', 'esm', 'bundle.mjs'],
    ['tool.mjs', 'cjs', 'bundle.cjs'],
    ['tool.cjs', 'cjs', 'required.cjs'],
  ]) {
    step(`${program} bundled and minified to ${format}`, () => {
      buildSync({
        entryPoints: [join(packed, program)],
        bundle: true,
        minify: true,
        platform: 'node',
        format,
        outfile: join(scratch, file),
      });
      checkProgram(scratch, file);
    });
  }

  step('the TypeScript example', () => {
    compileTextExample(packed);
    checkTextExample(packed);
  });

  step('the installed examples, with Tab in real shells', () =>
    run(
      ROOT,
      'npm',
      [
        'run',
        'jest',
        '--silent',
        '--',
        'package/examples',
        'completion/shells',
        '-t',
        '^(checksum|retry|service|text) |completes the example',
      ],
      { INSTALLED_EXAMPLES: join(packed, 'node_modules/argsmith/examples') },
    ),
  );

  for (const runtime of RUNTIMES) checkRuntime(packed, runtime);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
