// Users keep the scripts that a release printed. The files in spec/released/completion never change.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { ROOT } from '../support/processes.js';
import { toolFolder } from './programs.js';
import { openSession, TAB, type Session } from './session.js';
import { hasShell, SHELLS } from './shells.js';

const source = (path: string) => `source '${path}'`;
const dot = (path: string) => `. '${path}'`;

// Those of 0.1.0 are at the top of the folder.
const RELEASED = [
  [SHELLS.bash, source, 'my-tool.bash'],
  [SHELLS.zsh, source, 'my-tool.zsh'],
  [SHELLS.fish, source, 'my-tool.fish'],
  [SHELLS.powershell, dot, 'my-tool.ps1'],
  [SHELLS.bash, source, '0.2.0/my-tool.bash'],
  [SHELLS.zsh, source, '0.2.0/my-tool.zsh'],
  [SHELLS.fish, source, '0.2.0/my-tool.fish'],
  [SHELLS.powershell, dot, '0.2.0/my-tool.ps1'],
  [SHELLS.nushell, source, '0.2.0/my-tool.nu'],
  [SHELLS.elvish, (path: string) => `eval (slurp < '${path}')`, '0.2.0/my-tool.elv'],
] as const;

for (const [shell, load, file] of RELEASED) {
  (hasShell(shell) ? describe : describe.skip)(`the released script ${file}`, () => {
    const folder = toolFolder();
    // PowerShell adds no space, and Elvish leaves its menu open until Ctrl-G accepts.
    const gap = { powershell: ' ', elvish: '\x07' }[shell.name] ?? '';
    let session: Session;

    beforeAll(async () => {
      const script = join(ROOT, 'spec/released/completion', file);
      session = await openSession(shell, folder, [load(script)]);
    });
    afterAll(() => session?.terminal.close());

    test.each([
      ['words', ['--mo', 's', 'db:m'], ['--mode', 'safe', 'db:migrate']],
      ['quoted values', ['--title tw', '--title=sa'], ['--title', 'two words', '--title=say "hi"']],
      [
        'paths',
        ['--out=so', '--out nested/i'],
        ['--out=some file.txt', '--out', 'nested/inner.args'],
      ],
      ['what an asynchronous completer finds', ['--slow l'], ['--slow', 'late']],
    ])('completes %s', async (_name, starts, words) => {
      const found = await session.wordsAfter(`my-tool.js ${starts.join(TAB + gap)}${TAB}`);
      expect(found.map((word) => word!.replace(/^\.\//, ''))).toEqual(words);
    });
  });
}
