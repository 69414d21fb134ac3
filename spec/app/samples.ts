// Two sample tools, for the specs that run in process.
import { PassThrough } from 'node:stream';
import { createApp } from '../../lib/app/index.js';
import type { ArgumentParser } from '../../lib/index.js';
import { addAll, parserOf, recorder, words } from '../support/parser.js';

/** Runs a tool whose subcommand `do` has `handler`. With `typed`, it has a terminal on which that is typed. */
export async function run(
  line,
  handler,
  { definitions = [], isTTY = false, env = {}, typed, options, parserOptions } = {},
) {
  const stdin = Object.assign(new PassThrough().end(typed), { isTTY: typed !== undefined });
  const host = {
    stdin,
    stdout: recorder({ isTTY }),
    stderr: recorder({ isTTY: stdin.isTTY }),
    env: { NO_COLOR: '1', ...env },
    exit: () => {},
  };
  const parser = parserOf([], { host, version: '2.0', ...parserOptions });
  const commands = parser.addSubparsers();
  const command = addAll(commands.addParser('do', { help: 'do it with ${command}' }), definitions);
  commands.addParser('db:seed', { aliases: ['seed'], help: 'fill it' });
  commands.addParser('remote').addSubparsers().addParser('add');
  const code = await createApp(parser, options).on(command, handler).run(words(line));
  return { code, stdout: host.stdout.text, stderr: host.stderr.text };
}

/** A tool whose `cloud` has to be loaded. `defined` records each lazy command that is. */
export function notes(defined: string[] = []): ArgumentParser {
  return parserOf()
    .withCommand('remote', (remote) => {
      defined.push('remote');
      return remote.withCommand('add', { aliases: ['new'] }).withCommand('list');
    })
    .withCommand('cloud', async () => {
      defined.push('cloud');
      return { default: (cloud: ArgumentParser) => cloud.withCommand('push', { help: 'send it' }) };
    });
}
