// Installs and builds whatever is missing or stale, so that a fresh clone needs no other step.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Progress goes to standard error, to keep the output of `npm start` clean.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});
const { packages } = readJson('package-lock.json');
const isInstalled = (name) =>
  readJson(`node_modules/${name}/package.json`).version ===
  packages[`node_modules/${name}`].version;

if (!Object.keys(packages[''].devDependencies).every(isInstalled)) {
  // On Node 20 npm would warn of commander 15, which only the benchmark uses.
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error');
}

const sources = ['lib', 'scripts/build'].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`),
);
const newest = Math.max(...[...sources, 'rollup.config.mjs', 'package-lock.json'].map(modified));
// The declarations are the last thing that a build writes.
if (modified('dist/index.d.cts') < newest) run('npm run --silent build');
