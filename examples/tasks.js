#!/usr/bin/env node
// A task list kept in a JSON file. Shows argsmith/app, with typed commands, a prompt, completion
// and a man page.
import { setTimeout } from 'node:timers/promises';
import { ArgumentParser, types } from 'argsmith';
import { createApp, UsageError } from 'argsmith/app';
import { addCompletion } from 'argsmith/completion';
import { formatManPage } from 'argsmith/manual';
import { changeTasks, loadTasks } from './tasks-store.js';

/** @type {import('argsmith').Completer} */
const knownTags = (_prefix, args) =>
  new Set(loadTasks(String(args.file)).flatMap(({ tags }) => tags));

/** @type {import('argsmith').Completer} */
const openTasks = (_prefix, args) =>
  loadTasks(String(args.file))
    .filter(({ done }) => !done)
    .map(({ id, title }) => ({ value: String(id), description: title }));

const parser = new ArgumentParser({
  prog: 'tasks',
  description: 'Keep a list of tasks in a JSON file.',
  version: '1.0.0',
  envPrefix: 'TASKS',
  defaultHelp: true,
})
  .withArgument('-f', '--file', {
    type: types.path({ kind: 'file', creatable: true }),
    default: 'tasks.json',
    global: true,
    help: 'where the tasks are kept',
  })
  .withCommand('task:add', { help: 'add a task', aliases: ['add'] }, (add) =>
    add
      .epilog("Example:\n  ${command} 'Water the plants' --tag home")
      .withArgument('title', { prompt: 'What needs doing?', help: 'what needs doing' })
      .withArgument('-p', '--priority', {
        choices: ['low', 'normal', 'high'],
        default: 'normal',
        help: 'how urgent it is',
      })
      .withArgument('-t', '--tag', { action: 'append', complete: knownTags, help: 'a label' }),
  )
  .withCommand('task:list', { help: 'show the open tasks' }, (list) =>
    list
      .withArgument('-a', '--all', { action: 'storeTrue', help: 'show finished tasks too' })
      .withArgument('-t', '--tag', {
        complete: knownTags,
        help: 'show only tasks with this label',
      }),
  )
  .withCommand('task:done', { help: 'mark a task as finished' }, (done) =>
    done.withArgument('id', {
      type: 'int',
      prompt: 'Which task?',
      complete: openTasks,
      help: 'its number',
    }),
  )
  .withCommand('task:watch', { help: 'count the open tasks until Ctrl-C' })
  .withCommand('tag:list', { help: 'count the tasks with each label' })
  .withCommand('manual', { help: 'print the man page' });

await createApp(addCompletion(parser), { metadata: { license: 'MIT' } })
  .on('task:add', async ({ args, output, log, signal }) => {
    const id = await changeTasks(args.file, signal, (tasks) => {
      const id = tasks.reduce((highest, task) => Math.max(highest, task.id), 0) + 1;
      tasks.push({ id, title: args.title, priority: args.priority, tags: args.tag, done: false });
      return id;
    });
    log.info('saved', { file: args.file });
    output.result({ status: 'created', message: 'Added the task', id });
  })
  .on('task:list', ({ args }) =>
    loadTasks(args.file).filter(
      (task) =>
        (args.all || !task.done) && (args.tag === undefined || task.tags.includes(args.tag)),
    ),
  )
  .on('task:done', async ({ args, output, signal }) => {
    await changeTasks(args.file, signal, (tasks) => {
      const task = tasks.find(({ id }) => id === args.id);
      if (!task) throw new UsageError(`there is no task ${args.id}`);
      task.done = true;
    });
    output.result({ status: 'updated', message: 'Finished the task', id: args.id });
  })
  .on('task:watch', async ({ args, output, signal }) => {
    for (let shown; ; await setTimeout(250, undefined, { signal })) {
      const open = loadTasks(args.file).filter(({ done }) => !done).length;
      if (open !== shown) output.value(open, { text: (count) => `${count} open` });
      shown = open;
    }
  })
  .on('tag:list', ({ args }) => {
    const counts = new Map();
    for (const tag of loadTasks(args.file).flatMap((task) => task.tags)) {
      counts.set(tag, (counts.get(tag) ?? 0) + 1);
    }
    return counts;
  })
  .on('manual', ({ output }) => output.raw(formatManPage(parser)))
  .run();
