// Writes the programs whose start is timed, as their authors would write them, into a project that
// has each package installed.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { IDIOMS } from './idioms.js';
import { TOOL_PACKAGES, TOOLS } from './tools.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const COMMANDS = Array.from({ length: 50 }, (_, index) => `command${index}`);

function sourcesFor(library, { name, create, options, parse, command, parseCommand }) {
  const imported = `import { ${name} } from '${library}';`;
  const tool = `const program = ${create}\n${options};\n${parse}`;
  return {
    'import.mjs': `${imported}\n${tool}`,
    // The two lines of the manual's recipe.
    'cached.mjs': `process.getBuiltinModule('module').enableCompileCache?.();\nawait import('./import.mjs');`,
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
  `const program = ${IDIOMS.argsmith.create};`,
  ...COMMANDS.map(
    (name) =>
      `program.withCommand('${name}', { help: 'a command' }, () => import('./commands/${name}.mjs'));`,
  ),
  'globalThis.answer = await program.parseArgsOrFailAsync();',
].join('\n');

/**
 * Fills `folder` and returns it: a folder of programs for each library, and two programs that do
 * nothing. argsmith is installed from the build in `source`.
 */
export function writePrograms(folder, source = ROOT) {
  const write = (path, text) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const copy = (from, to) => cpSync(from, join(folder, 'node_modules', to), { recursive: true });
  const install = (name) => copy(join(ROOT, 'node_modules', name), name);
  write('package.json', '{}');
  write('empty.mjs', '');
  write('empty.cjs', '');
  write('argsmith/lazy-commands.mjs', LAZY_COMMANDS);
  for (const part of ['package.json', 'dist']) copy(join(source, part), `argsmith/${part}`);
  TOOL_PACKAGES.forEach(install);
  for (const [path, text] of Object.entries(TOOLS)) write(path, text);

  for (const [library, idiom] of Object.entries(IDIOMS)) {
    if (library !== 'argsmith') install(library);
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
  return folder;
}
