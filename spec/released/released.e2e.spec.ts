// What was written for, and stored with, the first release has to work with this one.
// expected.json is what program.ts printed in files/ with a build of commit 66ab6cf.
// completion/ has that commit's scripts, which spec/completion types Tab into.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../support/processes.js';
import { compile, COMPILERS } from '../types/compiler.js';

const here = (name: string) => join(ROOT, 'spec/released', name);
const read = (name: string) => readFileSync(here(name), 'utf8');

const folder = scratch({ 'program.ts': read('program.ts') }, ['@types']);

test.each(COMPILERS)('its program compiles with %s, and gives what it gave', (compiler) => {
  expect(compile(compiler, folder, ['program.ts'])).toEqual([]);

  const { stdout, stderr } = runNode([join(folder, 'program.js')], { cwd: here('files') });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(JSON.parse(read('expected.json')));
});
