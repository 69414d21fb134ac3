// Builds earlier commits from git history, with the tools that are installed now.
import { execFileSync, spawnSync } from 'node:child_process';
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
import { ROOT } from '../support/processes.js';
import { RELEASES } from './releases.js';

const CACHE = join(ROOT, 'node_modules/.cache/argsmith-builds');

const git = (args: string[], env = {}) =>
  execFileSync('git', args, { cwd: ROOT, env: { ...process.env, ...env }, encoding: 'utf8' });

/** Whether git has every release. A missing one is announced, or with REQUIRE_TOOLS is a failure. */
export function hasHistory(releases = RELEASES) {
  const missing = releases.filter(
    ({ commit }) =>
      spawnSync('git', ['cat-file', '-e', `${commit}^{tree}`], { cwd: ROOT }).status !== 0,
  );
  if (missing.length === 0) return true;
  const message = `no git history for ${missing.map(({ version }) => version).join(' and ')}`;
  if (process.env.REQUIRE_TOOLS) throw new Error(message);
  process.stderr.write(`Skipping some specs: ${message}.\n`);
  return false;
}

function compile(commit: string, folder: string) {
  // An index of its own leaves the developer's alone.
  const env = { GIT_INDEX_FILE: join(folder, '.index') };
  git(['read-tree', commit], env);
  git(['checkout-index', '--all', `--prefix=${folder}/`], env);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const rollup = join(ROOT, 'node_modules/rollup/dist/bin/rollup');
  execFileSync(process.execPath, [rollup, '--config', '--silent'], { cwd: folder });
}

/** One rename, so that an interrupted or a parallel run never leaves half a package. */
function store(source: string, target: string) {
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

/** The folder of the package as it was built at that revision. */
export function packageAt(revision: string) {
  const commit = git(['rev-parse', '--verify', `${revision}^{commit}`]).trim();
  const target = join(CACHE, commit);
  if (existsSync(target)) return target;

  // Not in the cache itself, as build tools treat sources under node_modules as dependencies.
  const folder = mkdtempSync(join(tmpdir(), 'argsmith-build-'));
  try {
    compile(commit, folder);
    store(folder, target);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return target;
}
