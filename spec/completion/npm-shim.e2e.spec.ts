// On Windows, npm starts a tool through a `.ps1` shim, and PowerShell reads a script's arguments
// differently from a program's. What Tab inserts has to arrive intact by both routes.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import cmdShim from 'cmd-shim';
import { ROOT, scratch } from '../support/processes.js';
import { openSession, TAB, type Session } from './session.js';
import { hasShell, SHELLS } from './shells.js';

const CANDIDATES = [
  ...['a,b', '[id].tsx', '$HOME', '@at', '#hash', "it's", 'say "hi"', '\u2018curly\u2019', 'a b'],
  ...['back`tick', 'a;b', 'a|b', 'a&b', '(a)', '{a}', '2>a', 'end\\', 'a b\\', '\u2013dash'],
  ...['007', '1kb', '0x10', '1e3', '1.10', '-1.50', '+1', '1..3', '--a.b', '--a:b'],
];
// The script of 0.1.0 decides on quotes by itself, and leaves these bare.
const DASHED = ['-a.b', '-a:b', '-a=b:c', '-a:', '--'];

const PROGRAM = `#!/usr/bin/env node
import { ArgumentParser, types } from 'argsmith';
import { addCompletion } from 'argsmith/completion';
const argv = process.argv.slice(2);
if (!['__complete', '--completion'].includes(argv[0])) {
  console.log('words=' + argv.map((each) => '«' + each + '»').join('') + ' end');
  process.exit();
}
const all = ${JSON.stringify([...CANDIDATES, ...DASHED])};
const parser = new ArgumentParser({ prog: 'my-tool.js', valueSeparators: '=:' });
parser.addArgument('--tags', { action: 'append', delimiter: ',', choices: ['red', 'green', 'sea blue'] });
parser.addArgument('-t', { choices: ['v1.2'] });
parser.addArgument('--out', { type: types.path() });
parser.addArgument('--none', { complete: () => [] });
all.forEach((value, index) => parser.addArgument('--n' + index, { complete: () => [value] }));
addCompletion(parser).parseArgsOrFail();
`;

type Case = [name: string, keys: string, argv: string[]];

/** One line that completes each of `values` from nothing. */
function completing(name: string, values: string[]): Case {
  const pairs = values.map((value) => [`--n${[...CANDIDATES, ...DASHED].indexOf(value)}`, value]);
  return [name, pairs.map(([flag]) => `${flag} ${TAB}`).join(' '), pairs.flat()];
}

const SINCE_0_1: Case[] = [
  completing('punctuation', CANDIDATES.slice(0, 19)),
  completing('what looks like a number or a long flag', CANDIDATES.slice(19)),
  ['a path with brackets', `--out app/${TAB}`, ['--out', 'app/[id].tsx']],
  ['a path from its bracket', `--out [s${TAB}${TAB}`, ['--out', '[slug]/page.tsx']],
  ['a path with a backtick', `--out ti${TAB}`, ['--out', 'tick`s.txt']],
  ['a quoted list', `--tags 'red,g'${TAB}`, ['--tags', 'red,green']],
];
const SINCE_0_2 = [...SINCE_0_1, completing('what looks like a parameter', DASHED)];
const CURRENT: Case[] = [
  ...SINCE_0_2,
  ['a bare list', `--tags red,g${TAB}`, ['--tags', 'red,green']],
  ['one after =, with a space', `--tags=red,green,s${TAB}`, ['--tags=red,green,sea blue']],
  ['a value after a colon', `-t:v${TAB}`, ['-t:v1.2']],
  ['a value from its dot', `-tv1.${TAB}`, ['-tv1.2']],
  ['a path from its comma', `--out one,t${TAB}`, ['--out', 'one,two.txt']],
  ['a path with brackets under a variable', `--out $HOME/app/${TAB}`, ['--out', '~/app/[id].tsx']],
];

const released = (file: string) => `. '${join(ROOT, 'spec/released/completion', file)}'`;
const PRINTED = 'my-tool.js --completion powershell | Out-String | Invoke-Expression';

(hasShell(SHELLS.powershell) ? describe : describe.skip).each([
  ['the current script', PRINTED, CURRENT],
  ['the script of 0.2.0', released('0.2.0/my-tool.ps1'), SINCE_0_2],
  ['the script of 0.1.0', released('my-tool.ps1'), SINCE_0_1],
])('%s', (_script, load, cases) => {
  const folder = scratch({
    'program.js': PROGRAM,
    'app/[id].tsx': '',
    '[slug]/page.tsx': '',
    'tick`s.txt': '',
    'one,two.txt': '',
  });
  let session: Session;

  beforeAll(async () => {
    mkdirSync(join(folder, 'bin'));
    symlinkSync(join(folder, 'program.js'), join(folder, 'bin/my-tool.js'));
    await cmdShim(join(folder, 'program.js'), join(folder, 'npm/my-tool.js'));
    session = await openSession(SHELLS.powershell, folder, [load]);
  });
  afterAll(() => session?.terminal.close());

  // On Windows, PowerShell finds the shim under the program's own name.
  describe.each([
    ['directly', 'bin/my-tool.js'],
    ["through npm's shim", 'npm/my-tool.js.ps1'],
  ])('%s', (_route, path) => {
    beforeAll(() => session.run(`Set-Alias my-tool.js "$HOME/${path}"`));

    test.each(cases)('%s arrives intact', async (_name, keys, argv) => {
      expect(await session.wordsAfter(`my-tool.js ${keys}`)).toEqual(
        argv.map((each) => each.replace(/^~/, folder)),
      );
    });

    if (load !== PRINTED) return;
    test('an empty argument without candidates gets no path, and adds no error', async () => {
      await session.run('$Error.Clear()');
      expect(await session.wordsAfter(`my-tool.js --none ${TAB}x`)).toEqual(['--none', 'x']);
      expect(await session.screenAfter('"errors: $($Error.Count)"\r', /errors: \d/)).toContain(
        'errors: 0',
      );
    });
  });
});
