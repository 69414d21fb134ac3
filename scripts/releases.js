// The released versions, which the compatibility specs and the benchmark build from git history.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Oldest first. A new release needs a line here, and nothing else. */
export const RELEASES = [
  { version: '0.1.0', commit: '66ab6cfde9f8f90e1107c8bd25e664abd7190c97' },
  { version: '0.2.0', commit: '61a222d2bebb4eac03f4e096e6363b6f80037174' },
  { version: '0.3.0', commit: '5d4fa9f33405f84538976d760e8abb6dcaf91c57' },
];

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const CACHE = join(ROOT, 'node_modules/.cache/argsmith-builds');

const git = (args, env = {}) =>
  execFileSync('git', args, { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8' });

/** Builds `commit` in `folder`, with the tools that are installed now. */
function build(commit, folder) {
  // A temporary git index leaves the developer's own alone.
  const env = { GIT_INDEX_FILE: join(folder, '.index') };
  git(['read-tree', commit], env);
  git(['checkout-index', '--all', `--prefix=${folder}/`], env);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const rollup = join(ROOT, 'node_modules/rollup/dist/bin/rollup');
  execFileSync(process.execPath, [rollup, '--config', '--silent'], { cwd: folder });
}

/** Copies a package with one final rename, so that an interrupted or parallel run leaves no half. */
function store(source, target) {
  mkdirSync(CACHE, { recursive: true });
  const staged = mkdtempSync(`${target}-`);
  for (const name of ['package.json', 'dist']) {
    cpSync(join(source, name), join(staged, name), { recursive: true });
  }
  try {
    renameSync(staged, target);
  } catch (error) {
    rmSync(staged, { recursive: true });
    if (!existsSync(target)) throw error;
  }
}

/** The folder of the package as built at a git revision. Each revision is built only once. */
export function packageAt(revision) {
  const commit = git(['rev-parse', '--verify', `${revision}^{commit}`]).trim();
  const target = join(CACHE, commit);
  if (existsSync(target)) return target;

  // It is not built in the cache, as build tools treat sources under node_modules as dependencies.
  const folder = mkdtempSync(join(tmpdir(), 'argsmith-build-'));
  try {
    build(commit, folder);
    store(folder, target);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return target;
}
