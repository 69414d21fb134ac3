// Types into real shells.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { ROOT, runNode, writeFiles } from '../support/processes.js';
import { toolFolder } from './programs.js';
import { LEFT, openSession, TAB, type Session } from './session.js';
import { hasShell, SHELLS, type Shell } from './shells.js';

/** Keys for all shells, or for some by name and for the `others`. `null` leaves a shell out. */
type Keys = string | Record<string, string | null>;

// `~/` in an expected word stands for the home folder.
const CASES: [string, Keys, string[]][] = [
  ['a choice', `--mode s${TAB}`, ['--mode', 'safe']],
  ['a choice in another case', { others: `--mode F${TAB}`, elvish: null }, ['--mode', 'fast']],
  ['a choice after =', `--mode=f${TAB}`, ['--mode=fast']],
  ['a choice after a colon', `-x:f${TAB}`, ['-x:fast']],
  ['a value with a dot after its flag', `-tv${TAB}`, ['-tv1.2']],
  ["a family's prefix, without a space", `--def${TAB}a=1`, ['--define.a=1']],
  ["a family's prefix that ends in a letter", `--fl${TAB}A=1`, ['--flagA=1']],
  ['a command after its colon', `db:m${TAB}`, ['db:migrate']],
  ['an item of a list', `--tags red,b${TAB}`, ['--tags', 'red,blue']],
  ['an item with a space', `--tags=red,s${TAB}`, ['--tags=red,sea green']],
  ['what an asynchronous completer finds', `--slow l${TAB}`, ['--slow', 'late']],
  ['a candidate with a space', `--title tw${TAB}`, ['--title', 'two words']],
  [
    'one past its space',
    {
      others: `--title two\\ w${TAB}`,
      powershell: `--title two\` w${TAB}`,
      nushell: `--title \`two w${TAB}`,
      elvish: null,
    },
    ['--title', 'two words'],
  ],
  ['one inside double quotes', `--title "two w${TAB}`, ['--title', 'two words']],
  ['one with an apostrophe, inside single quotes', `--title 'it${TAB}`, ['--title', "it's"]],
  ['one with double quotes', `--title=sa${TAB}`, ['--title=say "hi"']],
  ['one that ends with the open quote', `--title "sa${TAB}`, ['--title', 'say "hi"']],
  ['one with a backslash', `--title ba${TAB}`, ['--title', 'back\\slash']],
  ['one with wildcards', `--title g${TAB}`, ['--title', 'g*[?]']],
  ['one beyond ASCII', `--title hé${TAB}`, ['--title', 'héllo!']],
  ['one that looks like code', `--title '$${TAB}`, ['--title', '$(touch ran)']],
  ['one in the home folder', `--own ~/d${TAB}`, ['--own', '~/docs/note.txt']],
  ['one there that needs quotes', `--own ~/m${TAB}`, ['--own', '~/my notes/a;b.txt']],
  ['one there from an empty word', `--home ${TAB}`, ['--home', '~/docs/note.txt']],
  ['a path', `--out so${TAB}`, ['--out', 'some file.txt']],
  ['a path in the home folder', `--out ~/nested/in${TAB}`, ['--out', '~/nested/inner.args']],
  [
    'a path there beside candidates',
    `--either ~/nested/in${TAB}`,
    ['--either', '~/nested/inner.args'],
  ],
  [
    'a path under a variable',
    {
      others: `--out $HOME/nested/in${TAB}`,
      nushell: null,
      elvish: `--out $E:HOME/nested/in${TAB}`,
    },
    ['--out', '~/nested/inner.args'],
  ],
  ['a path after =', `--out=so${TAB}`, ['--out=some file.txt']],
  [
    'an argument file',
    { others: `@ne${TAB}i${TAB}`, powershell: `'@ne${TAB}i${TAB}` },
    ['@nested/inner.args'],
  ],
  ['no path for a choice', `--mode so${TAB}`, ['--mode', 'so']],
  [
    'in mid-line',
    `--title é --mode s db:seed${LEFT.repeat(8)}${TAB}`,
    ['--title', 'é', '--mode', 'safe', 'db:seed'],
  ],
  [
    'after redirections',
    {
      others: `<in.txt --mode 2> log s${TAB}`,
      powershell: `--mode 2> log s${TAB}`,
      nushell: `--mode e> log s${TAB}`,
    },
    ['--mode', 'safe'],
  ],
  ['after a word that looks like one', `--title '>' ca${TAB}`, ['--title', '>', 'cache:clear']],
  [
    'after a substitution',
    { others: `--title $(echo a) ca${TAB}`, nushell: `--title (echo a) ca${TAB}`, elvish: null },
    ['--title', 'a', 'cache:clear'],
  ],
];

const MISBEHAVIOURS = {
  'reads its input and prints nothing': 'cat; exit 0',
  'prints garbage': String.raw`printf 'noise\tnoise\n\033[31mnoise\0\377\nnoise'; exit 0`,
  'fails loudly': "echo 'argsmith 1 unsupported'; echo noise; echo noise >&2; exit 3",
};

const forProgram = (line: string, name: string) => line.replace(/(?<![a-z])tool\b/g, name);

function keysFor({ name }: Shell, keys: Keys) {
  if (typeof keys === 'string') return keys;
  return name in keys ? keys[name] : keys.others;
}

/** Three Tabs on one line. PowerShell adds no space after a word. */
function threeTabs({ name }: Shell, ...starts: string[]) {
  return starts.map((start) => start + TAB).join(name === 'powershell' ? ' ' : '');
}

test.each(Object.entries(SHELLS))(
  'the manual has the lines that set up %s',
  (_title, shell: Shell) => {
    const manual = readFileSync(join(ROOT, 'docs/completion.md'), 'utf8').replaceAll('\\|', '|');
    const lines = [shell.load, shell.save, shell.afterSave ?? shell.save];
    expect(lines.filter((line) => !manual.includes(line))).toEqual([]);
  },
);

for (const [title, shell] of Object.entries<Shell>(SHELLS)) {
  const describeShell = hasShell(shell) ? describe : describe.skip;
  const programs = ['my-tool.js', 'tasks'];

  async function expectThreeTabs(session: Session, program = 'my-tool.js') {
    const keys = `${program} ${threeTabs(shell, '--mo', 's', 'ca')}`;
    expect(await session.wordsAfter(keys)).toEqual(['--mode', 'safe', 'cache:clear']);
  }

  describeShell(`${title}, with the script sourced,`, () => {
    const folder = toolFolder();
    let session: Session;

    beforeAll(async () => {
      const lines = programs.map((name) => forProgram(shell.load, name));
      const isFromFile = shell.name === 'nushell';
      session = await openSession(shell, folder, isFromFile ? [] : lines);
      if (!isFromFile) return;
      for (const name of programs) {
        await session.run(`${name} completion nushell | save ${name}.nu`);
      }
      await session.run(lines.join('; '));
    });
    afterAll(() => session?.terminal.close());
    afterEach(() => rmSync(join(folder, 'instead'), { force: true }));

    test('completes at each of three Tabs', () => expectThreeTabs(session));

    // Elvish looks for a completer under the very word that is typed.
    if (shell.name !== 'elvish') {
      test('completes a program given by its path', () =>
        expectThreeTabs(session, '~/linked/my-tool.js'));
    }

    for (const [name, keys, words] of CASES) {
      const typed = keysFor(shell, keys);
      if (!typed) continue;
      test(`completes ${name}`, async () => {
        const found = await session.wordsAfter(`my-tool.js ${typed}`);
        // PowerShell's own paths start with `./`.
        expect(found.map((word) => word!.replace(/^\.\//, ''))).toEqual(
          words.map((word) => word.replace(/^~(?=\/)/, folder)),
        );
      });
    }

    test("completes a redirection's target as a path", async () => {
      const operator = shell.name === 'nushell' ? 'e>' : '2>';
      const screen = await session.screenAfter(`my-tool.js --mode ${operator} in${TAB}`, /in\.txt/);
      expect(screen).toMatch(/> (\.\/)?in\.txt$/);
    });

    test('lists the commands of a namespace, with descriptions where the shell has them', async () => {
      const isDescribed = !['bash', 'powershell'].includes(shell.name);
      const keys = `my-tool.js db:${isDescribed ? TAB : TAB + TAB}`;
      const last = isDescribed ? /migrate[^]*about db:seed/ : /migrate[^]*seed/;
      const screen = await session.screenAfter(keys, last);
      expect(screen).not.toContain('cache');
    });

    test('never runs typed text', async () => {
      for (const typed of [
        '"$(touch ran)/',
        '(touch ran)/',
        '"`touch ran`/',
        '${x:-$(touch ran)}/',
      ]) {
        await session.run();
        session.terminal.type(`my-tool.js --title "$(touch ran)" --out ${typed}${TAB}`);
      }
      // Keys are handled in order, so once this has completed, so have the lines before.
      await expectThreeTabs(session);
      expect(existsSync(join(folder, 'ran'))).toBe(false);
    });

    async function expectCleanPrompt(option: string) {
      const screen = await session.screenAfter(`my-tool.js ${option} n${TAB}x`, /x$|x\n/);
      expect(screen.replace(shell.emptyNotice ?? '', '')).toMatch(
        new RegExp(`^turn-\\d+\\nready[>|] my-tool.js ${option} nx$`),
      );
    }

    test.each(['throws', 'rejects', 'hangs'])(
      'leaves the prompt clean when a completer %s',
      (fault) => expectCleanPrompt(`--${fault}`),
    );

    test.each(Object.entries(MISBEHAVIOURS))(
      'leaves the prompt clean when the program %s',
      async (_name, instead) => {
        writeFiles(folder, { instead });
        await expectCleanPrompt('--mode');
      },
    );

    test("takes a program's name as text", async () => {
      const name = `a'b"$(touch ran)(touch ran)\`c;d\u2019e`;
      const { stdout } = runNode(['parser.js', 'completion', shell.name], {
        cwd: folder,
        env: { PROG: name },
      });
      writeFiles(folder, { 'odd.ps1': stdout });
      const load =
        { powershell: '. ./odd.ps1', elvish: 'eval (slurp < odd.ps1)' }[shell.name] ??
        'source odd.ps1';
      const screen = await session.screenAfter(`${load}\r`, /\n[^]*\nready>$/);
      expect([screen.split('\n').slice(1), existsSync(join(folder, 'ran'))]).toEqual([
        [`ready> ${load}`, 'ready>'],
        false,
      ]);
    });

    if (shell.name === 'nushell') {
      test('passes other programs on to the completer from before', async () => {
        expect(await session.screenAfter(`other e${TAB}`, /earlier/)).toMatch(/> other earlier$/);
      });
    }

    test('completes the example application', async () => {
      const keys = `tasks ${threeTabs(shell, 'task:a', '--pri', 'h')} Water\r`;
      expect(await session.screenAfter(keys, /Added the task/)).toMatch(
        /task:add --priority high +Water/,
      );
    });
  });

  describeShell(`${title}, with the script installed,`, () => {
    const folder = toolFolder();
    let session: Session | undefined;
    afterAll(() => session?.terminal.close());

    test('completes at each of three Tabs in a new shell', async () => {
      // A module of Elvish cannot have a dot in its name.
      const named = (line = '') =>
        forProgram(line.replace('tool-completion', 'my-completion'), 'my-tool.js');
      session = await openSession(shell, folder);
      await session.run(named(shell.save));
      session.terminal.close();
      session = await openSession(shell, folder, [named(shell.afterSave)]);
      await expectThreeTabs(session);
    });
  });
}
