// Users keep the scripts that a release printed. The files in spec/released/completion never change.
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { ROOT } from '../support/processes.js';
import { toolFolder } from './programs.js';
import { openSession, TAB, type Session } from './session.js';
import { hasShell, SHELLS } from './shells.js';

const RELEASED = [
  [SHELLS.bash, 'source', 'bash'],
  [SHELLS.zsh, 'source', 'zsh'],
  [SHELLS.fish, 'source', 'fish'],
  [SHELLS.powershell, '.', 'ps1'],
] as const;

for (const [shell, source, extension] of RELEASED) {
  (hasShell(shell) ? describe : describe.skip)(`the released script for ${shell.name}`, () => {
    const folder = toolFolder();
    const gap = shell.name === 'powershell' ? ' ' : '';
    let session: Session;

    beforeAll(async () => {
      const script = join(ROOT, `spec/released/completion/my-tool.${extension}`);
      session = await openSession(shell, folder, [`${source} '${script}'`]);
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
