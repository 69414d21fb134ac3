// A project like a reader's: the packed package, the libraries that recipes use, and the samples.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import cmdShim from 'cmd-shim';
import { SHELL_ENV } from '../completion/shells.js';
import { CLEAN_ENV, example, ROOT, run, scratch } from '../support/processes.js';
import { compile } from '../types/compiler.js';
import { installPacked } from './packed.js';
import { type Stage, STAGES } from './pages.js';

const EXAMPLES = ['checksum', 'service', 'tasks'];
const LIBRARIES = [
  ...['.bin', '@types', 'commander', 'find-up', 'mock-fs', 'smol-toml', 'tinyglobby'],
  ...['vitest', 'yaml', 'zod'],
];

const launcher = (script: string) => `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`;

const files: Record<string, string> = {};
for (const name of EXAMPLES) files[`bin/${name}`] = launcher(example(name));
for (const { folder, files: samples } of STAGES) {
  files[`${folder}/package.json`] = '{ "type": "module" }';
  for (const [file, content] of Object.entries(samples)) {
    files[`${folder}/${file}`] = content;
    const name = basename(file, '.ts');
    if (file === `${name}.ts`) files[`${folder}/bin/${name}`] = launcher(`\${0%/*}/../${name}.js`);
  }
}

/** The folder above those of the stages. */
export const WORKSPACE = scratch(files, LIBRARIES);

/** Installs the package and compiles the samples. Returns the compiler's messages. */
export function build(flags: string[] = []): string[] {
  installPacked(WORKSPACE);
  const sources = Object.keys(files).filter((name) => name.endsWith('.ts'));
  return compile('typescript', WORKSPACE, [...flags, ...sources]);
}

function optionsFor({ folder }: Stage) {
  const cwd = join(WORKSPACE, folder);
  const paths = [join(cwd, 'bin'), join(WORKSPACE, 'bin'), join(ROOT, 'node_modules/.bin')];
  const env = {
    PATH: [...paths, CLEAN_ENV.PATH].join(':'),
    HOME: join(WORKSPACE, 'home'),
    // npx must find its program here, and never download one.
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
    ...SHELL_ENV,
  };
  return { cwd, env };
}

/** What a terminal would show for `command`, without colour. */
export const runInShell = (stage: Stage, command: string) =>
  run('sh', ['-c', `exec 2>&1; ${command}`], optionsFor(stage)).stdout;

/** What a terminal would show if the user pressed Ctrl-C as soon as `command` has printed `before`. */
export async function runAndInterrupt(stage: Stage, command: string, before: string) {
  const child = spawn('sh', ['-c', `exec ${command} 2>&1`], {
    ...optionsFor(stage),
    timeout: 100_000,
  });
  let shown = '';
  child.stdout.on('data', (chunk) => {
    shown += chunk;
    if (shown !== before) return;
    shown += '^C\n';
    child.kill('SIGINT');
  });
  await once(child, 'close');
  return shown;
}

/** Starts the program through the shim that npm installs on Windows. */
export async function runInPowerShell(stage: Stage, command: string) {
  const options = optionsFor(stage);
  const [name] = command.split(' ');
  await cmdShim(join(options.cwd, `${name}.js`), join(options.cwd, `shims/${name}`));
  const script = `Set-Alias ${name} ./shims/${name}.ps1; ${command}`;
  const { stdout, stderr } = run('pwsh', ['-NoProfile', '-Command', script], options);
  return stdout + stderr;
}
