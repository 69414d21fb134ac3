import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../support/processes.js';

const source = readFileSync(join(ROOT, 'spec/app/typed-app.ts'), 'utf8');
const cwd = scratch({ 'typed-app.ts': source });
const FLAGS =
  '--strict --declaration --outDir out --skipLibCheck --module nodenext --target es2023';

test.each(['typescript', 'typescript-5.9'])('%s narrows handlers by their path', (compiler) => {
  const tsc = join(ROOT, 'node_modules', compiler, 'bin/tsc');
  expect(runNode([tsc, ...FLAGS.split(' '), 'typed-app.ts'], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});
