// Compiles and runs the samples of the README and docs/. pages.ts has the conventions.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { hasShell, SHELLS } from '../completion/shells.js';
import { hasTools, ROOT, runNode } from '../support/processes.js';
import { type Block, elide, promisedOutput, readTranscript, type Stage, STAGES } from './pages.js';
import { build, runAndInterrupt, runInPowerShell, runInShell, WORKSPACE } from './workspace.js';

let compilerMessages: string[];
beforeAll(() => {
  compilerMessages = build();
});

test('the samples compile', () => expect(compilerMessages).toEqual([]));

function testProgram({ folder }: Stage, { title, file, content }: Block) {
  test(`${title}: prints what its comments say`, () => {
    const stdout = promisedOutput(content);
    const result = runNode([file.replace(/ts$/, 'js')], { cwd: join(WORKSPACE, folder) });
    expect(result).toEqual({ status: 0, stdout, stderr: '' });
  });
}

function testTranscript(stage: Stage, block: Block) {
  const entries = readTranscript(block);
  const canRun = entries.every(({ isPowerShell, command }) =>
    isPowerShell
      ? hasShell(SHELLS.powershell)
      : !command.startsWith('python3 ') || hasTools('python3'),
  );
  (canRun ? test : test.skip)(`${block.title}: shows the real output`, async () => {
    for (const { isPowerShell, command, output } of entries) {
      const [before, afterCtrlC] = output.split(/^\^C\n/m);
      const actual = await (afterCtrlC === undefined
        ? (isPowerShell ? runInPowerShell : runInShell)(stage, command)
        : runAndInterrupt(stage, command, before!));
      expect(`${command}\n${elide(actual, output)}`).toBe(`${command}\n${output}`);
    }
  });
}

describe.each(STAGES)('$page', (stage) => {
  for (const block of stage.blocks) {
    if (block.language === 'ts' && !block.isNamed) testProgram(stage, block);
    if (block.language === 'console') testTranscript(stage, block);
  }
});

test('the picture is of the current output', () => {
  expect(runNode([join(ROOT, 'scripts/draw-terminal.js')]).stdout).toBe(
    readFileSync(join(ROOT, 'docs/terminal.svg'), 'utf8'),
  );
});
