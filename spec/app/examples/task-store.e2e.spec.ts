// The example's file, under real processes that compete for it and crash.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { example, runNode, scratch } from '../../support/processes.js';
import { program, start } from '../programs.js';

const TASKS = example('tasks');
const cwd = scratch({
  'holds.js': program(`import { changeTasks } from '${pathToFileURL(example('tasks-store'))}';
    const file = process.argv[2];
    await changeTasks(file, new AbortController().signal, (tasks) => {
      say('holding');
      blockUntil(file + '.go');
      tasks.push({ id: tasks.length + 1, title: 'slow', priority: 'low', tags: [], done: false });
    });`),
});
const at = (name: string) => join(cwd, name);
const add = (file: string, title = 'new') => runNode([TASKS, 'add', title, '-f', file], { cwd });
const stored = (file: string) => JSON.parse(fs.readFileSync(at(file), 'utf8'));
const titles = (file: string) => stored(file).map(({ title }) => title);
const beside = (file: string) => fs.readdirSync(cwd).filter((name) => name.startsWith(`${file}.`));

async function holding(file: string) {
  const holder = start(cwd, 'holds.js', file);
  await holder.said('holding');
  return holder;
}

test('the format is an indented list, and keys of its own are kept', () => {
  const first = { id: 7, title: 'old', priority: 'low', tags: ['a'], done: true, note: 'mine' };
  fs.writeFileSync(at('format'), JSON.stringify([first]));
  add('format');
  const added = { id: 8, title: 'new', priority: 'normal', tags: [], done: false };
  expect(fs.readFileSync(at('format'), 'utf8')).toBe(
    `${JSON.stringify([first, added], null, 2)}\n`,
  );
});

test("20 concurrent adds, by two names and past a crashed writer's lock, all last", async () => {
  const crashed = await holding('busy');
  crashed.child.kill('SIGKILL');
  await crashed.ended;
  fs.symlinkSync('busy', at('alias'));
  const results = await Promise.all(
    Array.from(
      { length: 20 },
      (_, n) => start(cwd, TASKS, 'add', `t${n}`, '-f', n % 2 ? 'busy' : 'alias').ended,
    ),
  );
  expect(results.map(({ status, stderr }) => [status, stderr])).toEqual(Array(20).fill([0, '']));
  const reported = results.map(({ stdout }, n) => [JSON.parse(stdout).id, `t${n}`]);
  expect(stored('busy').map(({ id, title }) => [id, title])).toEqual(
    reported.sort(([a], [b]) => a - b),
  );
  expect(beside('busy')).toEqual([]);
});

test('a writer that hangs loses its lock, and then overwrites nothing', async () => {
  const slow = await holding('hung');
  expect(add('hung', 'quick').status).toBe(0);
  fs.writeFileSync(at('hung.go'), '');
  expect([(await slow.ended).status, titles('hung')]).toEqual([0, ['quick', 'slow']]);
});

test('links stay links, also to a file that is yet to be made', () => {
  fs.mkdirSync(at('far'));
  fs.symlinkSync('real', at('far/link'));
  fs.symlinkSync('far/link', at('near'));
  add('near', 'one');
  add('near', 'two');
  expect([
    fs.readlinkSync(at('near')),
    fs.readlinkSync(at('far/link')),
    titles('far/real'),
  ]).toEqual(['far/link', 'real', ['one', 'two']]);
});

test('a file with hard links is rejected, not parted from them', () => {
  add('first', 'one');
  fs.linkSync(at('first'), at('second'));
  expect(add('second')).toMatchObject({ status: 1, stderr: expect.stringContaining('hard links') });
  expect([fs.statSync(at('first')).nlink, titles('second')]).toEqual([2, ['one']]);
});

test.each(['600', '666'])('the mode %s is kept', (mode) => {
  add(mode);
  fs.chmodSync(at(mode), mode);
  expect(runNode([TASKS, 'task:done', '1', '-f', mode], { cwd }).status).toBe(0);
  expect([fs.statSync(at(mode)).mode.toString(8).slice(-3), stored(mode)[0].done]).toEqual([
    mode,
    true,
  ]);
});

test.each([
  ['cut short', '[{"id":1,'],
  ['empty', ''],
  ['no list', '{"id":1}'],
  ['no tasks', '[null]'],
  ['not UTF-8', '[{"id":1,"title":"caf\xe9","priority":"low","tags":[],"done":false}]'],
])('a file that is %s is rejected and left alone', (name, content) => {
  fs.writeFileSync(at(name), content, 'latin1');
  expect(add(name)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(`^tasks: error: ${name} is damaged[^\n]*\n$`),
  });
  expect([fs.readFileSync(at(name), 'latin1'), beside(name)]).toEqual([content, []]);
});
