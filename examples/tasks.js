#!/usr/bin/env node
// A task list kept in a JSON file. Shows argsmith/app, with a prompt, completion and a man page.
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { ArgumentParser, types } from 'argsmith';
import { createApp, UsageError } from 'argsmith/app';
import { addCompletion } from 'argsmith/completion';
import { formatManPage } from 'argsmith/manual';

/** @typedef {{ id: number, title: string, priority: string, tags: string[], done: boolean }} Task */

const parser = new ArgumentParser({
  prog: 'tasks',
  description: 'Keep a list of tasks in a JSON file.',
  version: '1.0.0',
  envPrefix: 'TASKS',
  defaultHelp: true,
});
const file = parser.addArgument('-f', '--file', {
  type: types.path({ kind: 'file', creatable: true }),
  default: 'tasks.json',
  global: true,
  help: 'where the tasks are kept',
});

/** @type {(path: string) => Task[]} */
const load = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : []);

/** @type {(path: string, tasks: Task[]) => void} */
const save = (path, tasks) => {
  // Renamed into place, so that an interrupted write cannot lose the list.
  writeFileSync(`${path}.new`, `${JSON.stringify(tasks, null, 2)}\n`);
  renameSync(`${path}.new`, path);
};

/** @type {import('argsmith').Completer} */
const knownTags = (_prefix, args) => new Set(load(args.get(file)).flatMap(({ tags }) => tags));

/** @type {import('argsmith').Completer} */
const openTasks = (_prefix, args) =>
  load(args.get(file))
    .filter(({ done }) => !done)
    .map(({ id, title }) => ({ value: String(id), description: title }));

const commands = parser.addSubparsers();
const add = commands
  .addParser('task:add', {
    help: 'add a task',
    aliases: ['add'],
    epilog: "Example:\n  ${command} 'Water the plants' --tag home",
  })
  .withArgument('title', { prompt: 'What needs doing?', help: 'what needs doing' })
  .withArgument('-p', '--priority', {
    choices: ['low', 'normal', 'high'],
    default: 'normal',
    help: 'how urgent it is',
  })
  .withArgument('-t', '--tag', { action: 'append', complete: knownTags, help: 'a label' });
const show = commands
  .addParser('task:list', { help: 'show the open tasks' })
  .withArgument('-a', '--all', { action: 'storeTrue', help: 'show finished tasks too' })
  .withArgument('-t', '--tag', { complete: knownTags, help: 'show only tasks with this label' });
const finish = commands
  .addParser('task:done', { help: 'mark a task as finished' })
  .withArgument('id', {
    type: 'int',
    prompt: 'Which task?',
    complete: openTasks,
    help: 'its number',
  });
const watch = commands.addParser('task:watch', { help: 'count the open tasks until Ctrl-C' });
const tags = commands.addParser('tag:list', { help: 'count the tasks with each label' });
const manual = commands.addParser('manual', { help: 'print the man page' });

await createApp(addCompletion(parser), { metadata: { license: 'MIT' } })
  .on(add, ({ args, output, log }) => {
    const tasks = load(args.get(file));
    const id = (tasks.at(-1)?.id ?? 0) + 1;
    save(args.get(file), [
      ...tasks,
      { id, title: args.title, priority: args.priority, tags: args.tag, done: false },
    ]);
    log.info('saved', { file: args.get(file) });
    output.result({ status: 'created', message: 'Added the task', id });
  })
  .on(show, ({ args }) =>
    load(args.get(file)).filter(
      (task) =>
        (args.all || !task.done) && (args.tag === undefined || task.tags.includes(args.tag)),
    ),
  )
  .on(finish, ({ args, output }) => {
    const tasks = load(args.get(file));
    const task = tasks.find(({ id }) => id === args.id);
    if (!task) throw new UsageError(`there is no task ${args.id}`);
    task.done = true;
    save(args.get(file), tasks);
    output.result({ status: 'updated', message: 'Finished the task', id: task.id });
  })
  .on(watch, async ({ args, output, signal }) => {
    for (let shown; ; await setTimeout(250, undefined, { signal })) {
      const open = load(args.get(file)).filter(({ done }) => !done).length;
      if (open !== shown) output.value(open, { text: (count) => `${count} open` });
      shown = open;
    }
  })
  .on(tags, ({ args }) => {
    const counts = new Map();
    for (const tag of load(args.get(file)).flatMap((task) => task.tags)) {
      counts.set(tag, (counts.get(tag) ?? 0) + 1);
    }
    return counts;
  })
  .on(manual, ({ output }) => output.raw(formatManPage(parser)))
  .run();
