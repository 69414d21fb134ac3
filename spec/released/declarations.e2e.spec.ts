// A program that implements, constructs, extends or calls what a release exports still compiles.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { RELEASES } from '../../scripts/releases.js';
import { ROOT, scratch, writeFiles } from '../support/processes.js';
import { compile } from '../types/compiler.js';
import { hasHistory, packageOf } from './builds.js';
import { programFor } from './declarations/program.js';

/** The compiler's errors, each after the use that it is about. `edit` changes the declarations. */
function errorsOf(program: Record<string, string>, built: string, edit = (text: string) => text) {
  const folder = join(scratch({}, ['@types']), 'program');
  const installed = join(folder, 'node_modules/argsmith');
  writeFiles(folder, program);
  for (const name of ['package.json', 'dist']) {
    cpSync(join(built, name), join(installed, name), { recursive: true });
  }
  for (const name of readdirSync(join(installed, 'dist')).filter((name) =>
    name.endsWith('.d.cts'),
  )) {
    const path = join(installed, 'dist', name);
    writeFileSync(path, edit(readFileSync(path, 'utf8')));
  }
  return compile('typescript', folder, ['--noEmit', ...Object.keys(program)]).map((error) => {
    const [, file = '', line] = /^(.+?)\((\d+),/.exec(error) ?? [];
    const use = program[file]?.split('\n')[Number(line) - 1]?.split(' // ').at(-1);
    return { use, error };
  });
}

(hasHistory() ? describe : describe.skip)('the declarations', () => {
  test('compile a program for the latest release', () => {
    const latest = packageOf(RELEASES.at(-1)!.version);
    expect(errorsOf(programFor(latest), ROOT)).toEqual([]);
  });

  test('of 0.2.0 would not have passed', () => {
    const errors = errorsOf(programFor(packageOf('0.1.0')), packageOf('0.2.0'));
    expect(errors).toContainEqual({
      use: 'implement Context',
      error: expect.stringContaining('isInteractive, style, progress'),
    });
  });

  /** The uses of 0.2.0 that no longer compile once its declarations have these replacements. */
  function brokenBy(...replacements: [RegExp, string][]) {
    const unused = new Set(replacements);
    const edit = (original: string) =>
      replacements.reduce((text, each) => {
        if (each[0].test(text)) unused.delete(each);
        return text.replace(...each);
      }, original);
    const errors = errorsOf(programFor(packageOf('0.2.0')), packageOf('0.2.0'), edit);
    expect([...unused]).toEqual([]);
    return [...new Set(errors.map(({ use }) => use))].sort();
  }

  test('may gain methods, overloads and optional options', () => {
    const broken = brokenBy(
      [/^declare class ArgumentParser<.*/m, '$& exit(status?: number): never;'],
      [/^declare class NamespaceBase<.*/m, '$& get(keys: Record<string, Argument>): object;'],
      [/^interface ParserOptions .*/m, '$& helpOnError?: boolean;'],
    );
    expect(broken).toEqual([]);
  });

  test('may not gain a required member, lose a member or narrow a parameter', () => {
    const broken = brokenBy(
      [/^interface Progress \{/m, '$& pause(): void;'],
      [/allowDash\?: boolean;/, ''],
      [/raw\(text: string/, "raw(text: 'a'"],
      [/(run\(argv\?: )readonly /, '$1'],
    );
    expect(broken).toEqual([
      'call App.run',
      'call Output.raw',
      'implement Progress',
      'override App.run',
      'read PathOptions.allowDash',
    ]);
  });
});
