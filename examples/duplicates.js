#!/usr/bin/env node
// Finds files with the same content. Shows progress, styles and exit codes in argsmith/app.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ArgumentParser, types } from 'argsmith';
import { createApp, ExitError } from 'argsmith/app';

/** @typedef {{ path: string, size: number }} File */
/** @typedef {Pick<import('argsmith/app').Context, 'log' | 'progress' | 'signal'>} Tools */

const FOUND_DUPLICATES = 3;

const parser = new ArgumentParser({
  prog: 'duplicates',
  description: 'Find files with the same content.',
})
  .withArgument('folder', {
    type: types.path({ kind: 'directory' }),
    prompt: 'Which folder?',
    help: 'where to look',
  })
  .withArgument('--check', {
    action: 'storeTrue',
    help: `exit with ${FOUND_DUPLICATES} if there are any`,
  });

/** @type {(folder: string) => AsyncGenerator<File>} */
async function* filesIn(folder) {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path);
    else if (entry.isFile()) yield { path, size: (await stat(path)).size };
  }
}

/**
 * The files that share their key with another, in groups.
 * @type {(files: File[], keyOf: (file: File) => unknown) => Promise<File[][]>}
 */
async function alike(files, keyOf) {
  const groups = new Map();
  for (const file of files) {
    const key = await keyOf(file);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(file);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** @type {(folder: string, tools: Tools) => Promise<File[]>} */
async function findCandidates(folder, { progress, signal }) {
  const spinner = progress('Looking for files');
  const files = [];
  for await (const file of filesIn(folder)) {
    signal.throwIfAborted();
    files.push(file);
    spinner.advance();
  }
  spinner.done();
  return (await alike(files, ({ size }) => size)).flat();
}

/** @type {(files: File[], tools: Tools) => Promise<File[][]>} */
async function compare(files, { log, progress, signal }) {
  const bar = progress('Comparing', { total: files.reduce((sum, { size }) => sum + size, 0) });
  const groups = await alike(files, async ({ path }) => {
    log.info('reading', { path });
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path, { signal })) {
      hash.update(chunk);
      bar.advance(chunk.length);
    }
    return hash.digest('hex');
  });
  bar.done();
  return groups;
}

await createApp(parser, { progress: true })
  .on(parser, async (context) => {
    const { args, output, style } = context;
    const groups = await compare(await findCandidates(args.folder, context), context);
    const rows = groups.map((group) => ({
      bytes: group[0].size,
      paths: group.map(({ path }) => path).sort(),
    }));
    output.list(rows, rows.length > 0 ? {} : { text: () => style.green('No duplicates') });
    if (args.check && rows.length > 0) throw new ExitError('', FOUND_DUPLICATES);
  })
  .run();
