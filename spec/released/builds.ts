import { spawnSync } from 'node:child_process';
import { packageAt, RELEASES } from '../../scripts/releases.js';
import { ROOT } from '../support/processes.js';

/** Whether git has every release. A missing one is announced, or with REQUIRE_TOOLS is a failure. */
export function hasHistory() {
  const missing = RELEASES.filter(
    ({ commit }) =>
      spawnSync('git', ['cat-file', '-e', `${commit}^{tree}`], { cwd: ROOT }).status !== 0,
  );
  if (missing.length === 0) return true;
  const message = `no git history for ${missing.map(({ version }) => version).join(' and ')}`;
  if (process.env.REQUIRE_TOOLS) throw new Error(message);
  process.stderr.write(`Skipping some specs: ${message}.\n`);
  return false;
}

/** The folder of the package as it was released under that version. */
export const packageOf = (version: string): string =>
  packageAt(RELEASES.find((release) => release.version === version)!.commit);
