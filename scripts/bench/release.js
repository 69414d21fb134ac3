// Builds an earlier release from git history, to be timed beside the working tree.
import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.js';

export const RELEASE = { version: '0.2.0', commit: '61a222d' };

/** Leaves the release's `package.json` and `dist` in `folder`. */
export function buildRelease(folder) {
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', RELEASE.commit], { cwd: ROOT, maxBuffer: 1e8 });
  execFileSync('tar', ['-x'], { cwd: folder, input });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: folder });
}
