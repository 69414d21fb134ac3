// Writes the programs whose start is timed, as their authors would write them, into a project that
// has each package installed.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { FLAGS, helpFor, INTEGERS, TEXTS } from './workload.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const COMMANDS = Array.from({ length: 50 }, (_, index) => `command${index}`);

const each = (options, write) =>
  options.map(([short, name]) => write(`-${short}`, `--${name}`, `'${helpFor(name)}'`)).join('\n');

const argsmith = {
  name: 'ArgumentParser',
  create: "new ArgumentParser({ prog: 'tool' })",
  options: [
    each(
      FLAGS,
      (s, l, help) => `.withArgument('${s}', '${l}', { action: 'storeTrue', help: ${help} })`,
    ),
    each(TEXTS, (s, l, help) => `.withArgument('${s}', '${l}', { help: ${help} })`),
    each(INTEGERS, (s, l, help) => `.withArgument('${s}', '${l}', { type: 'int', help: ${help} })`),
    `.withArgument('files', { nargs: '*', help: '${helpFor('files')}' })`,
  ].join('\n'),
  parse: 'globalThis.answer = program.parseArgsOrFail();',
  command: (name) => `program.withCommand('${name}', { help: 'a command' }, ${name});`,
  parseCommand: 'globalThis.answer = program.parseArgsOrFail();',
};

const commander = {
  name: 'Command',
  create: "new Command('tool')",
  options: [
    each(FLAGS, (s, l, help) => `.option('${s}, ${l}', ${help})`),
    each(TEXTS, (s, l, help) => `.option('${s}, ${l} <text>', ${help})`),
    each(INTEGERS, (s, l, help) => `.option('${s}, ${l} <n>', ${help}, Number)`),
    `.argument('[files...]', '${helpFor('files')}')`,
  ].join('\n'),
  parse: 'globalThis.answer = { ...program.parse().opts(), files: program.args };',
  command: (name) => `${name}(program.command('${name}').description('a command')).action(keep);`,
  parseCommand: 'program.parse();',
};

const cac = {
  name: 'cac',
  create: "cac('tool').help()",
  options: [
    each(FLAGS, (s, l, help) => `.option('${s}, ${l}', ${help})`),
    each([...TEXTS, ...INTEGERS], (s, l, help) => `.option('${s}, ${l} <value>', ${help})`),
  ].join('\n'),
  parse: 'globalThis.answer = { ...program.parse().options, files: program.args };',
  command: (name) => `${name}(program.command('${name} [...files]', 'a command')).action(keep);`,
  parseCommand: 'program.parse();',
};

/** By the name of each package. */
export const IDIOMS = { argsmith, commander, 'commander-15': commander, cac };

function sourcesFor(library, { name, create, options, parse, command, parseCommand }) {
  const imported = `import { ${name} } from '${library}';`;
  const tool = `const program = ${create}\n${options};\n${parse}`;
  return {
    'import.mjs': `${imported}\n${tool}`,
    'require.cjs': `const { ${name} } = require('${library}');\n${tool}`,
    'commands.mjs': [
      imported,
      ...COMMANDS.map((each) => `import ${each} from './commands/${each}.mjs';`),
      'const keep = (files, options) => (globalThis.answer = { ...options, files });',
      `const program = ${create};`,
      ...COMMANDS.map(command),
      parseCommand,
    ].join('\n'),
    ...Object.fromEntries(
      COMMANDS.map((each) => [
        `commands/${each}.mjs`,
        `export default (command) => command\n${options};`,
      ]),
    ),
  };
}

const LAZY_COMMANDS = [
  "import { ArgumentParser } from 'argsmith';",
  `const program = ${argsmith.create};`,
  ...COMMANDS.map(
    (name) =>
      `program.withCommand('${name}', { help: 'a command' }, () => import('./commands/${name}.mjs'));`,
  ),
  'globalThis.answer = await program.parseArgsOrFailAsync();',
].join('\n');

/** Fills `folder`: a folder of programs for each of `IDIOMS`, and two programs that do nothing. */
export function writePrograms(folder) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const copy = (from, to) => cpSync(join(ROOT, from), join(folder, to), { recursive: true });
  write('package.json', '{}');
  write('empty.mjs', '');
  write('empty.cjs', '');
  write('argsmith/lazy-commands.mjs', LAZY_COMMANDS);
  for (const part of ['package.json', 'dist']) copy(part, `node_modules/argsmith/${part}`);

  for (const [library, idiom] of Object.entries(IDIOMS)) {
    if (library !== 'argsmith') copy(`node_modules/${library}`, `node_modules/${library}`);
    for (const [file, text] of Object.entries(sourcesFor(library, idiom))) {
      write(`${library}/${file}`, text);
    }
    buildSync({
      entryPoints: [join(folder, library, 'import.mjs')],
      outfile: join(folder, library, 'bundle.cjs'),
      bundle: true,
      minify: true,
      platform: 'node',
    });
  }
}
