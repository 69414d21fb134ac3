import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../support/processes.js';

/** Puts what `npm pack` ships in place of a scratch folder's link to the repository. */
export function installPacked(folder: string): string {
  const target = join(folder, 'node_modules/argsmith');
  rmSync(target);
  mkdirSync(target);
  const pack = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
  const [{ filename }] = JSON.parse(run('npm', pack, { cwd: ROOT }).stdout);
  run('tar', ['-xzf', join(folder, filename), '-C', target, '--strip-components=1']);
  return target;
}
