// Types into real shells.
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { CLEAN_ENV, example, hasTools, scratch } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';

const TOOL = `#!/usr/bin/env node
import { ArgumentParser, types } from 'argsmith';
import { addCompletion } from 'argsmith/completion';
const parser = new ArgumentParser({ fromFilePrefix: '@' });
parser.addArgument('--mode', { choices: ['fast', 'safe'], ignoreCase: true, help: 'how to go about it' });
parser.addArgument('--title', { complete: () => ['two words', "it's", 'say "hi"', '$(touch ran)', 'back\\\\slash', 'héllo!'] });
parser.addArgument('--out', { type: types.path() });
const commands = parser.addSubparsers();
for (const name of ['db:migrate', 'db:seed', 'cache:clear']) commands.addParser(name, { help: 'about ' + name });
// Shows the words that the shell made of the completed line.
if (/^(__complete|completion)$/.test(process.argv[2])) addCompletion(parser).parseArgsOrFail();
else console.log('words=' + JSON.stringify(process.argv.slice(2)));
`;

const SHELLS = {
  bash: {
    start: ['bash', '--norc', '--noprofile'],
    load: (name) => `source <(${name} completion bash)`,
  },
  // zsh's usual Tab expands a word before any completion sees it.
  zsh: {
    start: ['zsh', '-f'],
    load: (name) => `source <(${name} completion zsh); bindkey '^I' complete-word`,
  },
  fish: {
    start: ['fish', '--no-config', '-C', 'set fish_autosuggestion_enabled 0'],
    load: (name) => `${name} completion fish | source`,
  },
};

const TAB = '\t';
const LEFT = '\x1b[D';

for (const [shell, { start, load }] of Object.entries(SHELLS)) {
  (hasTools('tmux', shell) ? describe : describe.skip)(shell, () => {
    const folder = scratch({
      'bin/my-tool.js': TOOL,
      'some file.txt': '',
      'nested/inner.args': '',
    });
    symlinkSync(example('tasks'), join(folder, 'bin/tasks'));
    let terminal: ReturnType<typeof openTerminal>;
    let turn = 0;

    async function clear(command = 'true') {
      terminal.press('C-e', 'C-u');
      terminal.type(`${command}; clear; echo ready-${++turn}\r`);
      await terminal.waitFor(new RegExp(`^ready-${turn}\\n.`, 'm'));
    }

    async function wordsAfter(keys: string) {
      await clear();
      terminal.type(`${keys}\r`);
      return JSON.parse(/words=(.*\])/.exec(await terminal.waitFor(/words=.*\]/))![1]!);
    }

    beforeAll(async () => {
      terminal = openTerminal(folder, start, { PATH: `${folder}/bin:${CLEAN_ENV.PATH}` });
      await terminal.waitFor(/[#$%>]$/);
      await clear(`${load('my-tool.js')}; ${load('tasks')}`);
    });
    afterAll(() => terminal.close());

    test.each([
      ['a flag', `--mo${TAB}`, ['--mode']],
      ['a choice', `--mode s${TAB}`, ['--mode', 'safe']],
      ['a choice in another case', `--mode F${TAB}`, ['--mode', 'fast']],
      ['a choice after =', `--mode=f${TAB}`, ['--mode=fast']],
      ['a command', `ca${TAB}`, ['cache:clear']],
      ['a command after its colon', `db:m${TAB}`, ['db:migrate']],
      ['a candidate with a space', `--title tw${TAB}`, ['--title', 'two words']],
      ['one past its space', `--title two\\ w${TAB}`, ['--title', 'two words']],
      ['one inside double quotes', `--title "two w${TAB}`, ['--title', 'two words']],
      ['one inside single quotes', `--title 'tw${TAB}`, ['--title', 'two words']],
      ['one with an apostrophe', `--title it${TAB}`, ['--title', "it's"]],
      ['one with double quotes', `--title=sa${TAB}`, ['--title=say "hi"']],
      ['one with a backslash', `--title ba${TAB}`, ['--title', 'back\\slash']],
      ['one beyond ASCII', `--title hé${TAB}`, ['--title', 'héllo!']],
      ['one that looks like code', `--title \\$${TAB}`, ['--title', '$(touch ran)']],
      ['a path', `--out so${TAB}`, ['--out', 'some file.txt']],
      [
        'a path under a variable',
        `--out $HOME/nested/in${TAB}`,
        ['--out', `${folder}/nested/inner.args`],
      ],
      ['a path after =', `--out=so${TAB}`, ['--out=some file.txt']],
      ['an argument file', `@ne${TAB}${TAB}`, ['@nested/inner.args']],
      ['no path for a choice', `--mode so${TAB}`, ['--mode', 'so']],
      ['in mid-line', `--mode s db:seed${LEFT.repeat(8)}${TAB}`, ['--mode', 'safe', 'db:seed']],
    ])('completes %s', async (_name, keys, words) => {
      expect(await wordsAfter(`my-tool.js ${keys}`)).toEqual(words);
    });

    test('lists the commands of a namespace, with descriptions where the shell has them', async () => {
      await clear();
      terminal.type(`my-tool.js db:${TAB}${shell === 'bash' ? TAB : ''}`);
      const screen = await terminal.waitFor(/migrate[^]*seed/);
      expect(screen).not.toContain('cache');
      expect(screen.includes('about db:seed')).toBe(shell !== 'bash');
    });

    test.each(['"$(touch ran)/', '$(touch ran)/', '"`touch ran`/', '${x:-$(touch ran)}/'])(
      'never runs the typed text %s',
      async (typed) => {
        await clear();
        terminal.type(`my-tool.js --title "$(touch ran)" --out ${typed}${TAB}`);
        // Keys are handled in order, so once this has completed, so has the line before.
        expect(await wordsAfter(`my-tool.js --mo${TAB}`)).toEqual(['--mode']);
        expect(existsSync(join(folder, 'ran'))).toBe(false);
      },
    );

    if (shell === 'zsh') {
      test('works from a file in fpath', async () => {
        await clear(
          'mkdir fn; my-tool.js completion zsh > fn/_my-tool; unfunction -m "_argsmith_my*"; fpath=(fn $fpath); compdef -d my-tool.js; compinit -D -u',
        );
        expect(await wordsAfter(`my-tool.js db:m${TAB}`)).toEqual(['db:migrate']);
      });
    }

    test('completes the example application', async () => {
      await clear();
      terminal.type(`tasks task:a${TAB}--pri${TAB}h${TAB}Water\r`);
      expect(await terminal.waitFor(/Added the task/)).toContain('task:add --priority high Water');
    });
  });
}
